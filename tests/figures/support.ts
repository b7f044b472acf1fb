/** What the tests of the figures' accounts share. */
import fc from "fast-check";
import * as assert from "uvu/assert";
import type { Picture } from "../../book/drawing/parts/svg";
import type { Phrase } from "../../book/interactive/shared/wording";

export const SEEDED = { seed: 1977, numRuns: 200 };

const AWKWARD = ["a", "a", "b", " ", "<", "き", "😀", "\u0301", "\ud83d"];

/** Of two letters, so that there are repeats, or of units that are hard to draw. */
export function word(maxLength: number) {
  const of = (units) =>
    fc.string({ unit: fc.constantFrom(...units), minLength: 1, maxLength, size: "max" });
  return fc.oneof(of("ab"), of(AWKWARD));
}

/** With each quoted part in square brackets. */
export function spoken(phrase: Phrase): string {
  return phrase.map((part) => (typeof part === "string" ? part : `[${part.quoted}]`)).join("");
}

export function assertSentence(phrase: Phrase): string {
  const said = spoken(phrase);
  assert.match(said, /^[A-Z].*[.?]$/);
  assert.not.match(said, /undefined|NaN|\[\]|\p{Cs}| {2}/u);
  return said;
}

/** Its only elements are the shapes of a figure, and every number in it is one. */
export function assertPicture({ width, height, parts }: Picture): void {
  assert.not.match(`${width} ${height} ${parts}`, /NaN|undefined|Infinity|\p{Cs}/u);
  assert.not.match(parts.join(""), /<(?!\/?(?:text|rect|path|circle)\b)/);
}

/** Each picks some number in a recording, and says what to add to it. */
export const slips = fc.array(fc.tuple(fc.nat(), fc.constantFrom(-99, -2, -1, 1, 2, 99)), {
  minLength: 1,
  maxLength: 6,
});

/** A copy of a recording with a few numbers changed, as broken code might have made it. */
export function spoiled<Data>(recording: Data, changes: [number, number][]): Data {
  const pieces = JSON.stringify(recording).split(/(-?\d+)/);
  for (const [which, by] of changes) {
    const k = 2 * (which % (pieces.length >> 1)) + 1;
    pieces[k] = String(Number(pieces[k]) + by);
  }
  return JSON.parse(pieces.join(""));
}
