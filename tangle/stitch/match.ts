/** Finds the lines that two versions of a file have in common, in time that follows their length. */
import { diffArrays } from "diff";

/** A line's index in the old version, and in the new. */
export type Match = readonly [before: number, after: number];

interface Line {
  readonly index: number;
  readonly key: string;
}

/** A diff takes time in the square of its edits, so one that needs more than this is given up. */
const MAX_EDITS = 256;

/** In order. Indentation is ignored if that matches more lines, as it does after a formatter. */
export function matchLines(before: readonly string[], after: readonly string[]): Match[] {
  const [exact, loose] = [(text: string) => text, (text: string) => text.trimStart()].map(
    (keyOf) => {
      const [old, fresh] = [before, after].map((texts) =>
        texts.map((text, index) => ({ index, key: keyOf(text) })),
      );
      return diff(old, fresh) ?? diffBetweenAnchors(old, fresh);
    },
  );
  return loose.length > exact.length ? loose : exact;
}

function diff(before: readonly Line[], after: readonly Line[]): Match[] | undefined {
  // A line that the other side lacks can match nothing, so it need not count as an edit.
  const [old, fresh] = [sharedWith(before, after), sharedWith(after, before)];
  const parts = diffArrays(keysOf(old), keysOf(fresh), { maxEditLength: MAX_EDITS });
  if (!parts) return undefined;
  const matches: Match[] = [];
  let [i, j] = [0, 0];
  for (const { added, removed, count } of parts) {
    if (removed) i += count;
    else if (added) j += count;
    else for (let n = 0; n < count; n++) matches.push([old[i++].index, fresh[j++].index]);
  }
  return matches;
}

/** Patience diff: lines that occur once on each side cut a long diff into many short ones. */
function diffBetweenAnchors(before: readonly Line[], after: readonly Line[]): Match[] {
  const [old, fresh] = [uniqueLines(before), uniqueLines(after)];
  const shared = [...old].filter(([key]) => fresh.has(key));
  const anchors = longestRise(shared.map(([key, index]) => [index, fresh.get(key)!]));
  const end: Match = [before.length, after.length];
  return [...anchors, end].flatMap((anchor, n) => {
    const [i, j] = anchors[n - 1] ?? [-1, -1];
    const sides = [before.slice(i + 1, anchor[0]), after.slice(j + 1, anchor[1])] as const;
    const gap = diff(...sides) ?? commonEnds(...sides);
    return anchor === end ? gap : [...gap, anchor];
  });
}

/** The last resort, for a long stretch of repeated lines: those at its start and end that agree. */
function commonEnds(before: readonly Line[], after: readonly Line[]): Match[] {
  const most = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < most && before[head].key === after[head].key) head++;
  while (head + tail < most && before.at(-1 - tail)!.key === after.at(-1 - tail)!.key) tail++;
  const [old, fresh] = [before, after].map((lines) =>
    lines.toSpliced(head, lines.length - head - tail),
  );
  return old.map(({ index }, n) => [index, fresh[n].index]);
}

/** The most matches that are in order on the new side too. They come in order on the old side. */
function longestRise(matches: readonly Match[]): Match[] {
  type Chain = { readonly last: Match; readonly rest: Chain | undefined };
  // Of the chains with n + 1 matches, best[n] ends the earliest.
  const best: Chain[] = [];
  for (const last of matches) {
    let [low, high] = [0, best.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (best[middle].last[1] < last[1]) low = middle + 1;
      else high = middle;
    }
    best[low] = { last, rest: best[low - 1] };
  }
  const rise: Match[] = [];
  for (let chain = best.at(-1); chain; chain = chain.rest) rise.push(chain.last);
  return rise.reverse();
}

function uniqueLines(lines: readonly Line[]): Map<string, number> {
  const indexes = new Map<string, number>();
  for (const { key, index } of lines) indexes.set(key, indexes.has(key) ? -1 : index);
  return new Map([...indexes].filter(([, index]) => index >= 0));
}

function sharedWith(lines: readonly Line[], others: readonly Line[]): Line[] {
  const keys = new Set(keysOf(others));
  return lines.filter(({ key }) => keys.has(key));
}

function keysOf(lines: readonly Line[]): string[] {
  return lines.map(({ key }) => key);
}
