/** What `compileAll` refuses, its limits, and what it must not hold on to. */
import { suite } from "uvu";
import * as assert from "uvu/assert";
import { compileAll } from "../../generated";

const test = suite("the arguments of compileAll");

const words = compileAll(["he", "she"]);
const bytes = Buffer.from("he");

const REFUSED = [
  [() => compileAll("he"), 'TypeError: the patterns must be an array, not "he"'],
  [() => compileAll(new Set(["he"])), "TypeError: the patterns must be an array"],
  [() => compileAll(["he", 1]), "TypeError: the pattern at index 1 must be a string"],
  [() => compileAll(Array(3)), "TypeError: the pattern at index 0 must be a string"],
  [() => compileAll(["he", ""]), "RangeError: the pattern at index 1 is empty"],
  [() => compileAll([new Uint8Array()]), "RangeError: the pattern at index 0 is empty"],
  [() => compileAll([], null), "TypeError: the options must be an object"],
  [() => compileAll([], { algorithm: "kmp" }), "TypeError: unknown option algorithm"],
  [() => compileAll([], { overlap: 0 }), "TypeError: overlap must be one of"],
  [() => compileAll([]).count(7), "TypeError: the text must be a string"],
  [() => compileAll(["he", bytes]).count("he"), "TypeError: the pattern must be a string when"],
  [() => words.replaceAll("he", ["x"]), "RangeError: there are 2 patterns, but 1 replacements"],
  [() => words.replaceAll("", ["x", null]), "TypeError: the replacement must be a string"],
  [() => words.replaceAll("he", bytes), "TypeError: the replacement must be a string when"],
  [() => compileAll([], { overlap: false }).stream(), "RangeError: a stream of several patterns"],
  [() => compileAll(["a\ud801"], { ignoreCase: true }).stream(), "RangeError: with ignoreCase"],
] as const;

test("each mistake is named", () => {
  for (const [mistake, complaint] of REFUSED) {
    assert.throws(mistake, (thrown) => String(thrown).startsWith(complaint), complaint);
  }
});

test("an empty list matches nothing", () => {
  const none = compileAll([]);
  assert.equal([none.findAll("he"), none.count(bytes), none.stream().push("he")], [[], 0, []]);
  assert.is(none.replaceAll("he", []), "he");
});

test("too many units are refused before anything is built", () => {
  const half = "a".repeat(2 ** 23);
  assert.not.throws(() => compileAll([half, half]));
  assert.throws(() => compileAll([half, half, "a"]), /more than 16777216 units/);
});

test("too many matches are refused by a list, and still counted", () => {
  const searcher = compileAll(Array(1000).fill("a"));
  const text = "a".repeat(10_001);
  const isRefusal = (thrown) => thrown instanceof RangeError && /10000000/.test(thrown.message);
  assert.throws(() => searcher.findAll(text), isRefusal);
  assert.is(searcher.count(text), 10_001_000);
});

test("a stream goes on after a piece of the wrong kind", () => {
  const stream = words.stream();
  stream.push("sh");
  assert.throws(() => stream.push(bytes), /all strings or all bytes/);
  assert.equal(stream.push("e"), [
    { at: 0, pattern: 1 },
    { at: 1, pattern: 0 },
  ]);
});

test("the caller may change the list, a pattern's bytes and a piece afterwards", () => {
  const [pattern, piece] = [Buffer.from("she"), Buffer.from("ush")];
  const list = [pattern, "hers"];
  const stream = compileAll(list).stream();
  pattern.fill(0);
  list.pop();
  stream.push(piece);
  piece.write("ers");
  assert.equal(stream.push(piece), [
    { at: 1, pattern: 0 },
    { at: 2, pattern: 1 },
  ]);
});

test("bytes may be replaced by strings or bytes, taken literally", () => {
  const replaced = words.replaceAll(Buffer.from("she, he"), [Uint8Array.of(0xff), "$&é"]);
  assert.is(Buffer.from(replaced).toString("latin1"), "$&\xc3\xa9, \xff");
});

test.run();
