/** Every algorithm and method against the platform's own, on seeded random input. */
import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { algorithms, compile, SuffixTree, trace } from "../../generated";
import { CASED, check, cut, literal, pieceSizes, PLAIN } from "./support";
import { platformMatches, regExpMatches, searches } from "./support";

const position = fc.oneof(
  fc.integer({ min: -3, max: 200 }),
  fc.constantFrom(undefined, NaN, Infinity, -Infinity, 2.7, -0.5),
);

/** Checks that each push returns exactly the matches that end in its piece. */
function checkStream(searcher, m, pieces, expected) {
  const stream = searcher.stream();
  let end = 0;
  for (const piece of pieces) {
    const start = end;
    end += piece.length;
    const due = expected.filter((at) => at + m > start && at + m <= end);
    assert.equal(stream.push(piece), due);
  }
}

for (const algorithm of algorithms) {
  test(`${algorithm} on strings`, () => {
    const property = ([pattern, text], overlap, from, sizes) => {
      const searcher = compile(pattern, { algorithm, overlap });
      const expected = platformMatches(pattern, text, overlap);
      assert.equal(searcher.findAll(text), expected);
      assert.is(searcher.count(text), expected.length);
      assert.is(searcher.indexOf(text, from), text.indexOf(pattern, from));
      assert.is(searcher.lastIndexOf(text, from), text.lastIndexOf(pattern, from));
      assert.is(searcher.replaceAll(text, "$&"), text.replaceAll(pattern, "$$&"));
      if (pattern) checkStream(searcher, pattern.length, cut(text, sizes), expected);
    };
    check(fc.property(searches(PLAIN), fc.boolean(), position, pieceSizes, property));
  });

  test(`${algorithm} on bytes`, () => {
    const property = ([word, string], overlap, from, sizes, asBytes) => {
      const [pattern, text] = [Buffer.from(word), Buffer.from(string)];
      // Latin-1 gives one unit for each byte, so that the string methods can be the oracle.
      const [sought, hay] = [pattern.toString("latin1"), text.toString("latin1")];
      const searcher = compile(asBytes ? pattern : word, { algorithm, overlap });
      const expected = platformMatches(sought, hay, overlap);
      assert.equal(searcher.findAll(new Uint8Array(text)), expected);
      assert.is(searcher.count(text), expected.length);
      assert.is(searcher.indexOf(text, from), hay.indexOf(sought, from));
      assert.is(searcher.lastIndexOf(text, from), hay.lastIndexOf(sought, from));
      const replaced = Buffer.from(searcher.replaceAll(text, "é")).toString("latin1");
      assert.is(replaced, hay.replaceAll(sought, "\xc3\xa9"));
      if (word) checkStream(searcher, pattern.length, cut(text, sizes), expected);
    };
    const inputs = [searches(PLAIN), fc.boolean(), position, pieceSizes, fc.boolean()] as const;
    check(fc.property(...inputs, property));
  });

  test(`${algorithm} ignores case as a RegExp with iu does`, () => {
    const property = ([word, text], shout, from, sizes) => {
      const pattern = shout ? word.toUpperCase() : word;
      const searcher = compile(pattern, { algorithm, ignoreCase: true });
      const expected = regExpMatches(pattern, text);
      assert.equal(searcher.findAll(text), expected);
      assert.is(searcher.indexOf(text, from), expected.find((at) => at >= from) ?? -1);
      assert.is(searcher.lastIndexOf(text, from), expected.findLast((at) => at <= from) ?? -1);
      const replaced = text.replace(new RegExp(literal(pattern), "giu"), "-");
      assert.is(searcher.replaceAll(text, "-"), replaced);
      if (pattern.isWellFormed()) checkStream(searcher, pattern.length, cut(text, sizes), expected);
    };
    check(fc.property(searches(CASED, 1), fc.boolean(), fc.nat(150), pieceSizes, property));
  });

  test(`${algorithm} folds only ASCII in bytes`, () => {
    const lower = (word) =>
      Buffer.from(word.replace(/[A-Z]/g, (letter) => letter.toLowerCase())).toString("latin1");
    const property = ([pattern, text]) => {
      const found = compile(pattern, { algorithm, ignoreCase: true }).findAll(Buffer.from(text));
      assert.equal(found, platformMatches(lower(pattern), lower(text)));
    };
    check(fc.property(searches([[..."aAéÉ"], [..."zZ[{@`"]]), property), 100);
  });

  if (algorithm === "auto") continue;

  test(`${algorithm} leaves a trace that is true to the text`, () => {
    const property = ([pattern, text]) => {
      const { matches, attempts } = trace(pattern, text, { algorithm });
      assert.equal(matches, platformMatches(pattern, text));
      for (const { alignedAt, comparisons, reads, shift } of attempts) {
        assert.ok(shift >= 1 && reads.every((at) => at >= alignedAt && at < text.length));
        for (const { textIndex, patternIndex, equal } of comparisons) {
          assert.is(textIndex - patternIndex, alignedAt);
          assert.is(equal, text[textIndex] === pattern[patternIndex]);
        }
      }
    };
    check(fc.property(searches(PLAIN), property), 100);
  });
}

test("a suffix tree agrees with indexOf, on strings and on bytes", () => {
  const property = ([pattern, string], asBytes) => {
    const text = asBytes ? Buffer.from(string) : string;
    const tree = new SuffixTree(text);
    const expected = platformMatches(pattern, text);
    assert.equal(tree.findAll(pattern), expected);
    assert.is(tree.count(pattern), expected.length);
    assert.is(tree.includes(pattern), expected.length > 0);
  };
  check(fc.property(searches([...PLAIN, [..."$#\0"]]), fc.boolean(), property), 1000);
});

test("every cased character is folded with exactly its RegExp family", () => {
  const all = Array.from({ length: 0x110000 }, (_, code) => String.fromCodePoint(code));
  const cased = all.filter((c) => /\p{Cased}/u.test(c) || c.toLowerCase() !== c.toUpperCase());
  const text = cased.join("");
  for (const letter of cased) {
    const expected = [...text.matchAll(new RegExp(literal(letter), "giu"))];
    const found = compile(letter, { ignoreCase: true }).findAll(text);
    assert.is(found.join(), expected.map(({ index }) => index).join(), letter);
  }
});

test.run();
