/** What each algorithm works out from the pattern, and which entry a shift was taken from. */
import { trace } from "../../../generated/library/trace";
import { rightmostOccurrences } from "../../../generated/search/bad-character";
import { goodSuffixShifts } from "../../../generated/search/good-suffix";
import type { Attempt } from "../../../generated/search/recorder";
import { skipsFor } from "../../../generated/search/skip-table";
import { toPattern } from "../../../generated/search/units";
import type { Strip } from "../shared/strip";
import type { Timeline } from "./timeline";

export interface Table {
  title: string;
  entries: { key: string; value: string | number; isDefault?: boolean }[];
  /** The index of the entry that this attempt looked up. */
  entryFor(attempt: Attempt): number | undefined;
}

export function tablesFor(timeline: Timeline): Table[] {
  const units = toPattern(timeline.pattern.source);
  const m = units.length;
  const skips = (title: string, count: number): Table => {
    const table = skipsFor(units, count);
    return byUnit(timeline, title, m, (unit) => table.get(unit));
  };
  switch (timeline.algorithm) {
    case "naive":
    case "rabin-karp":
      return [];
    case "bad-character": {
      const rightmost = rightmostOccurrences(units);
      return [byUnit(timeline, "Rightmost occurrence", "none", (unit) => rightmost.get(unit))];
    }
    case "extended-bad-character": {
      const chain = (unit: number): string =>
        units
          .flatMap((other, j) => (other === unit ? j : []))
          .reverse()
          .join(", ");
      return [byUnit(timeline, "Occurrences, from the right", "none", chain)];
    }
    case "skip-table":
      return [skips("Skip", m)];
    case "horspool":
      return [skips("Skip", m - 1)];
    case "boyer-moore":
    case "galil":
      return [skips("Bad-character skip", m - 1), goodSuffix(timeline.pattern)];
    case "q-gram":
      return [grams(timeline)];
  }
}

function keyOf(pattern: Strip, j: number): string {
  return pattern.source[j] === " " ? "␣" : pattern.nameOf(j).replace("U+", "");
}

function byUnit(
  { pattern, text }: Timeline,
  title: string,
  fallback: string | number,
  valueOf: (unit: number) => string | number | undefined,
): Table {
  const value = (unit: string): string | number => valueOf(unit.charCodeAt(0)) ?? fallback;
  const units = [...new Set(pattern.source.split(""))].filter((unit) => value(unit) !== fallback);
  const entries = units.map((unit) => ({
    key: keyOf(pattern, pattern.source.indexOf(unit)),
    value: value(unit),
  }));
  return {
    title,
    entries: [...entries, { key: "other", value: fallback, isDefault: true }],
    entryFor: ({ reads }) => (reads.length > 0 ? slot(units, text.source[reads[0]]) : undefined),
  };
}

/** The default comes after the keys. */
function slot(keys: string[], key: string): number {
  return keys.includes(key) ? keys.indexOf(key) : keys.length;
}

function goodSuffix(pattern: Strip): Table {
  const shifts = [...goodSuffixShifts(toPattern(pattern.source))];
  return {
    title: "Good-suffix shift, by place of mismatch",
    entries: shifts.map((value, j) => ({ key: keyOf(pattern, j), value })),
    // The period, which is the shift after a match, is the first entry.
    entryFor: ({ rule, comparisons }) => (rule === "match" ? 0 : comparisons.at(-1)?.patternIndex),
  };
}

/** The real table is thousands of hash slots. This asks the search what it holds for each q-gram. */
function grams({ pattern }: Timeline): Table {
  const { source, length: m } = pattern;
  const attemptOn = (ending: string): Attempt =>
    trace(source, ending.padStart(m), { algorithm: "q-gram" }).attempts[0];
  const q = attemptOn(source).reads.length;
  const keys = [...new Set(Array.from({ length: m - q }, (_, j) => source.slice(j, j + q)))];
  const entries = keys.map((gram) => ({
    key: pattern.excerpt(source.indexOf(gram), source.indexOf(gram) + q),
    value: attemptOn(gram).shift,
  }));
  return {
    title: `Shift for each ${q}-gram`,
    entries: [...entries, { key: "other", value: m - q + 1, isDefault: true }],
    // Going by the q-gram that the shift lines up finds the right entry after a collision too.
    entryFor: ({ shift }) =>
      slot(keys, shift > m - q ? "" : source.slice(m - q - shift, m - shift)),
  };
}
