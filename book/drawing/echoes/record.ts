/** What the book's code does as it builds the two tables of the good-suffix rule, as plain data. */
import {
  type EchoStep,
  goodSuffixShifts,
  suffixLengths,
} from "../../../generated/search/good-suffix";
import { toPattern } from "../../../generated/search/units";
import { runMetered } from "../parts/watch";

/** One write to the table of shifts, on the strength of a border or of an echo. */
export interface Write {
  j: number;
  shift: number;
  border?: number;
  echoEnd?: number;
}

export interface Subject {
  pattern: string;
  stage: "suffixes" | "shifts";
}

export interface Recording {
  entries: EchoStep[];
  suffixes: number[];
  /** These two are empty unless the stage is `shifts`. */
  writes: Write[];
  shifts: number[];
  failure?: string;
}

/** The book's code makes fewer than three reports for each unit of the pattern. */
const MOST_REPORTS = 8;

export function record({ pattern, stage }: Subject): Recording {
  const made: Recording = { entries: [], suffixes: [], writes: [], shifts: [] };
  made.failure = runMetered(MOST_REPORTS * pattern.length, (meter) => {
    const units = toPattern(pattern);
    made.suffixes = [
      ...suffixLengths(
        units,
        meter((entry) => made.entries.push(entry)),
      ),
    ];
    if (stage === "suffixes") return;
    made.shifts = [
      ...goodSuffixShifts(
        units,
        meter((write) => made.writes.push(write)),
      ),
    ];
  });
  return made;
}
