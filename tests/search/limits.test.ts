/** Results with more matches than a list can hold. Real ones take gigabytes, so lists pretend. */
import { test } from "uvu";
import * as assert from "uvu/assert";
import { compile } from "../../generated";
import { MATCH_LIMIT } from "../../generated/library/matches";

/** Runs a job while lists seem to be `head` longer than they are. Returns the longest of them. */
function withLongerLists(head: number, job: () => void): number {
  const { push } = Array.prototype;
  let longest = 0;
  Array.prototype.push = function (...items) {
    longest = Math.max(longest, this.length + items.length);
    return head + push.apply(this, items);
  };
  try {
    job();
  } finally {
    Array.prototype.push = push;
  }
  return longest;
}

const isAtLimit = (error) => error instanceof RangeError && /at most 100000000/.test(error.message);

test("findAll throws at the limit, which is short of where V8 gives up", () => {
  assert.ok(MATCH_LIMIT < 112_813_858);
  for (const text of ["a".repeat(10), "a".repeat(5000), Buffer.alloc(5000, "a")]) {
    const searcher = compile("a");
    const findAll = (head) => withLongerLists(head, () => searcher.findAll(text));
    findAll(MATCH_LIMIT - text.length);
    assert.throws(() => findAll(MATCH_LIMIT - text.length + 1), isAtLimit);
  }
});

test("a push that has too many matches throws, and the stream can go on in smaller pieces", () => {
  const stream = compile("aa", { overlap: false }).stream();
  assert.equal(stream.push("aaa"), [0]);
  const push = () => withLongerLists(MATCH_LIMIT - 10, () => stream.push("a".repeat(100)));
  assert.throws(push, isAtLimit);
  assert.equal(stream.push("aaaa"), [2, 4]);
});

test("replaceAll builds no list that grows with the matches", () => {
  const text = "ab".repeat(100_000);
  for (const kind of [text, Buffer.from(text)]) {
    let result;
    const longest = withLongerLists(
      0,
      () => (result = compile("a").replaceAll(kind as string, "xy")),
    );
    assert.ok(Buffer.from(result).toString() === "xyb".repeat(100_000));
    assert.ok(longest < 10_000, `${longest}`);
  }
});

test("replaceAll copies long and short parts of bytes alike", () => {
  const text = Array.from({ length: 200 }, (_, k) => "x".repeat(k)).join("-");
  for (const by of ["", "y".repeat(100)]) {
    const result = compile("-").replaceAll(Buffer.from(text), by);
    assert.is(Buffer.from(result).toString(), text.replaceAll("-", by));
  }
});

test.run();
