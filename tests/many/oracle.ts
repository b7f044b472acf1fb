/** What `compileAll` should find, worked out by the platform one pattern at a time. */
import * as assert from "uvu/assert";
import { platformMatches, regExpMatches } from "../search/support";

/** Latin-1 gives one unit for each byte, so that the string methods can be the oracle. */
const unitsOf = (text) => (typeof text === "string" ? text : Buffer.from(text).toString("latin1"));
const lowerAscii = (units: string) => units.replace(/[A-Z]/g, (letter) => letter.toLowerCase());

function startsOf(pattern: string, units: string, isBytes: boolean, ignoreCase: boolean) {
  if (!ignoreCase) return platformMatches(pattern, units);
  if (isBytes) return platformMatches(lowerAscii(pattern), lowerAscii(units));
  return regExpMatches(pattern, units);
}

/** Every match, and those that win when overlaps are not allowed. */
export function expectedOf(words: string[], text, ignoreCase = false) {
  const [units, isBytes] = [unitsOf(text), typeof text !== "string"];
  const all = words.flatMap((word, pattern) => {
    const needle = isBytes ? unitsOf(Buffer.from(word)) : word;
    const starts = startsOf(needle, units, isBytes, ignoreCase);
    return starts.map((at) => ({ at, pattern, end: at + needle.length }));
  });
  all.sort((a, b) => a.at - b.at || a.pattern - b.pattern);
  const winners: typeof all = [];
  for (const match of all.toSorted((a, b) => a.at - b.at || b.end - a.end)) {
    if (match.at >= (winners.at(-1)?.end ?? 0)) winners.push(match);
  }
  return { all, winners };
}

/** A difference between two long lists takes uvu minutes to draw, so this shows only the first. */
export function assertMatches(found, expected): void {
  const name = (match) => match && `pattern ${match.pattern} at ${match.at}`;
  const wrong = expected.findIndex((match, k) => name(found[k]) !== name(match));
  const k = wrong < 0 ? expected.length : wrong;
  assert.is(name(found[k]), name(expected[k]), `entry ${k} of the list`);
}

/** Holds each method to the oracle. Returns the number of matches. */
export function checkAll(compileAll, words: string[], text, ignoreCase = false, pieces?): number {
  const { all, winners } = expectedOf(words, text, ignoreCase);
  const searcher = compileAll(words, { ignoreCase });
  const apart = compileAll(words, { ignoreCase, overlap: false });
  assertMatches(searcher.findAll(text), all);
  assert.is(searcher.count(text), all.length);
  assertMatches(apart.findAll(text), winners);
  assert.is(apart.count(text), winners.length);

  const units = unitsOf(text);
  const kept = (k: number) => units.slice(winners[k - 1]?.end ?? 0, winners[k]?.at);
  const edited = winners.map(({ pattern }, k) => `${kept(k)}<${pattern}>`).join("");
  const labels = words.map((_, k) => `<${k}>`);
  assert.ok(unitsOf(searcher.replaceAll(text, labels)) === edited + kept(winners.length));

  const stream = pieces && searcher.stream();
  let seen = 0;
  for (const piece of pieces ?? []) {
    const due = all.filter(({ end }) => end > seen && end <= seen + piece.length);
    assertMatches(stream.push(piece), due);
    seen += piece.length;
  }
  return all.length;
}
