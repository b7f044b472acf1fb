/** What each algorithm works out from the pattern, and which entry each shift was taken from. */
import { trace, type TraceOptions } from "../../../generated/library/trace";
import { rightmostOccurrences } from "../../../generated/search/bad-character";
import { goodSuffixShifts } from "../../../generated/search/good-suffix";
import { bordersOf } from "../../../generated/search/kmp";
import type { Attempt } from "../../../generated/search/recorder";
import { skipsFor } from "../../../generated/search/skip-table";
import { criticalCut } from "../../../generated/search/two-way";
import { toPattern } from "../../../generated/search/units";
import { matchedFromLeft } from "../../drawing/parts/known";

export interface Table {
  title: string;
  /** A key is a piece of the pattern, unless it is a word such as "other". */
  entries: { key: string; value: string; isWord?: boolean }[];
  /** For each attempt, the index of the entry that it looked up. */
  used: (number | undefined)[];
}

interface Facts extends TraceOptions {
  attempts: Attempt[];
  pattern: string;
  text: string;
}

export function tablesFor(facts: Facts): Table[] {
  const units = toPattern(facts.pattern);
  const m = units.length;
  const skips = (title: string, count: number): Table => {
    const table = skipsFor(units, count);
    return byUnit(facts, title, m, (unit) => table.get(unit));
  };
  switch (facts.algorithm) {
    case "bad-character": {
      const rightmost = rightmostOccurrences(units);
      return [byUnit(facts, "Rightmost occurrence", "none", (unit) => rightmost.get(unit))];
    }
    case "extended-bad-character": {
      const chain = (unit: number): string =>
        units
          .flatMap((other, j) => (other === unit ? j : []))
          .reverse()
          .join(", ");
      return [byUnit(facts, "Occurrences, from the right", "none", chain)];
    }
    case "skip-table":
      return [skips("Skip table", m)];
    case "horspool":
      return [skips("Skip table", m - 1)];
    case "boyer-moore":
    case "galil":
      return [skips("Skip table", m - 1), goodSuffix(facts)];
    case "q-gram":
      return [grams(facts)];
    case "kmp":
      return [borders(facts)];
    case "two-way": {
      const numbers = Object.entries(criticalCut(units));
      const entries = numbers.map(([key, value]) => ({ key, value: String(value), isWord: true }));
      return [{ title: "The cut, and the period of the right part", entries, used: [] }];
    }
    default:
      return [];
  }
}

function byUnit(
  { pattern, text, attempts }: Facts,
  title: string,
  fallback: string | number,
  valueOf: (unit: number) => string | number | undefined,
): Table {
  const value = (unit: string): string => String(valueOf(unit.charCodeAt(0)) ?? fallback);
  const units = [...new Set(pattern.split(""))].filter((unit) => value(unit) !== String(fallback));
  return {
    title,
    entries: [...units.map((key) => ({ key, value: value(key) })), other(fallback)],
    used: attempts.map(({ reads }) => (reads.length > 0 ? slot(units, text[reads[0]]) : undefined)),
  };
}

function other(value: string | number): Table["entries"][number] {
  return { key: "other", value: String(value), isWord: true };
}

/** The default comes after the keys. */
function slot(keys: string[], key: string): number {
  return keys.includes(key) ? keys.indexOf(key) : keys.length;
}

function goodSuffix({ pattern, attempts }: Facts): Table {
  const shifts = goodSuffixShifts(toPattern(pattern));
  return {
    title: "Good-suffix shift, by place of mismatch",
    entries: pattern.split("").map((key, j) => ({ key, value: String(shifts[j]) })),
    // The period, which is the shift after a match, is the first entry.
    used: attempts.map(({ rule, comparisons }) =>
      rule === "match" ? 0 : comparisons.at(-1)?.patternIndex,
    ),
  };
}

function borders({ pattern, attempts }: Facts): Table {
  const lengths = bordersOf(toPattern(pattern));
  return {
    title: "Longest border of the pattern up to each letter",
    entries: pattern.split("").map((key, j) => ({ key, value: String(lengths[j + 1]) })),
    used: attempts.map(({ rule, comparisons }) =>
      rule === "border" ? matchedFromLeft(comparisons) - 1 : undefined,
    ),
  };
}

/** The real table is thousands of hash slots. This asks the search what it holds for each q-gram. */
function grams({ pattern, attempts }: Facts): Table {
  const m = pattern.length;
  const attemptOn = (ending: string): Attempt =>
    trace(pattern, ending.padStart(m), { algorithm: "q-gram" }).attempts[0];
  const q = attemptOn(pattern).reads.length;
  const keys = [...new Set(Array.from({ length: m - q }, (_, j) => pattern.slice(j, j + q)))];
  return {
    title: `Shift for each ${q}-gram`,
    entries: [
      ...keys.map((key) => ({ key, value: String(attemptOn(key).shift) })),
      other(m - q + 1),
    ],
    // Going by the q-gram that the shift lines up finds the right entry after a collision too.
    used: attempts.map(({ shift }) =>
      slot(keys, shift > m - q ? "" : pattern.slice(m - q - shift, m - shift)),
    ),
  };
}
