/** One run of the search benchmark, as `npm run bench -- --record` saves it. */
import { join } from "node:path";

export const RUN_FILE = join(__dirname, "../figures/measurements.json");

/** A figure for each contender, by name. */
export type Scores = Record<string, number>;

/** One text and one pattern length. Speeds are in gigabytes of UTF-8 a second. */
export interface Cell {
  text: string;
  m: number;
  bytes: Scores;
  string: Scores;
  stream: Scores;
  /** Looks for each unit of text. */
  looks: Scores;
}

/** Two times in milliseconds: ours, and the one that it is held against. */
export interface Pair {
  name: string;
  ours: number;
  other: number;
}

export interface TreeCost {
  text: string;
  units: number;
  buildMs: number;
  megabytes: number;
  queryUs: number;
  searchUs: number;
}

export interface Run {
  machine: string;
  /** The speed of the platform's scan for one absent byte. */
  ceiling: number;
  cells: Cell[];
  small: Pair[];
  periodic: Pair[];
  trees: TreeCost[];
  /** Peak resident megabytes of a whole process, by what it did. */
  memory: Scores;
  /** Milliseconds for each command, by the size of the file. */
  commands: Record<string, Scores>;
}
