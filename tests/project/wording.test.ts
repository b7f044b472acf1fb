import { suite } from "uvu";
import * as assert from "uvu/assert";
import { failureOf, misprintOf } from "../../tangle/model/failure";

const test = suite("a failure as a sentence");

function sentenceOf(act: () => void): string {
  try {
    act();
  } catch (thrown) {
    return failureOf(thrown);
  }
}

test("an assertion gives its values, after the test's own message if it has one", () => {
  const circle = { n: 1n, self: {} };
  circle.self = circle;
  const cases: [() => void, string][] = [
    [() => assert.is("1", 1), 'found "1", expected 1'],
    [() => assert.equal([], [1], '"b" in "ab"'), '"b" in "ab": found [], expected [1]'],
    [() => assert.is(Uint8Array.of(7), undefined), "found Uint8Array [7], expected undefined"],
    [() => assert.is([], []), "found [], expected another value that looks the same"],
    [() => assert.is("a\nb\nc", "a\nB\nc"), 'line 2: found "b", expected "B"'],
    [() => assert.match("ab", "c"), 'Expected value to include "c" substring, in "ab"'],
    [() => assert.ok(false, "it is sorted"), "it is sorted"],
    [() => assert.is(circle, null), "found { n: 1n, self: … }, expected null"],
  ];
  for (const [act, sentence] of cases) assert.is(sentenceOf(act), sentence);
});

test("long values are shown where they differ", () => {
  const many = Array.from({ length: 1000 }, (_, i) => i);
  const sentence = sentenceOf(() => assert.equal(many.with(700, -1), many));
  assert.match(sentence, /^found ….* 699, -1, 701.*…, expected ….* 699, 700, 701.*…$/);
  assert.ok(sentence.length < 500, sentence);
});

test("an example may differ only in the blank space at its end", () => {
  assert.is(misprintOf("a\nb\n\n", "a\nb"), undefined);
  assert.is(misprintOf("a\n", "a\nb\n"), 'line 2: printed no more, expected "b"');
  assert.is(misprintOf(" a", "a"), 'printed " a", expected "a"');
});

test.run();
