/** Cuts the trace of a search into the moments that the reader steps through. */
import { trace, type Trace, type TraceOptions } from "../../../generated/library/trace";
import type { Attempt } from "../../../generated/search/recorder";
import { Strip } from "../shared/strip";

export type Algorithm = NonNullable<TraceOptions["algorithm"]>;

interface Progress {
  /** Where the pattern stands. */
  at: number;
  attempts: number;
  comparisons: number;
  looks: number;
  /** How many of the matches have been found. */
  found: number;
}

interface InAttempt {
  kind: "hash" | "compare" | "shift";
  attempt: Attempt;
  /** How many of the attempt's comparisons have been made. */
  compared: number;
  /** How many units at the pattern's start are taken on trust, by Galil's rule. */
  known: number;
}

export type AttemptMoment = Progress & InAttempt;
export type Moment = AttemptMoment | (Progress & { kind: "start" }) | (Progress & { kind: "end" });

/** These read the text for a hash before they compare. The others read only what they compared. */
const HASHING: Algorithm[] = ["rabin-karp", "q-gram"];

export class Timeline {
  readonly pattern: Strip;
  readonly text: Strip;
  readonly matches: Trace["matches"];
  readonly moments: Moment[] = [];
  /** For each position in the text, the first moment at which it has been read. */
  private readonly firstRead: number[];

  constructor(
    readonly algorithm: Algorithm,
    pattern: string,
    text: string,
  ) {
    const { matches, attempts } = trace(pattern, text, { algorithm });
    this.pattern = new Strip(pattern);
    this.text = new Strip(text);
    this.matches = matches;
    this.firstRead = new Array<number>(text.length).fill(Infinity);

    const progress = { at: 0, attempts: 0, comparisons: 0, looks: 0, found: 0 };
    this.moments.push({ ...progress, kind: "start" });
    attempts.forEach((attempt, k) => this.addAttempt(attempt, attempts[k - 1], progress));
    this.moments.push({ ...progress, kind: "end" });
  }

  get last(): number {
    return this.moments.length - 1;
  }

  isMatch({ alignedAt }: Attempt): boolean {
    return this.matches.includes(alignedAt);
  }

  wasRead(index: number, step: number): boolean {
    return this.firstRead[index] <= step;
  }

  /** Whether the search has left this position behind without reading it. */
  wasSkipped(index: number, step: number): boolean {
    const { kind, at } = this.moments[step];
    return !this.wasRead(index, step) && (kind === "end" || index < at);
  }

  countSkipped(step: number): number {
    return this.firstRead.filter((_, index) => this.wasSkipped(index, step)).length;
  }

  private addAttempt(attempt: Attempt, previous: Attempt | undefined, progress: Progress): void {
    const remembers = this.algorithm === "galil" && previous?.rule === "match";
    const known = remembers ? this.pattern.length - previous.shift : 0;
    const looked = new Set<number>();
    const before = progress.looks;
    const add = (kind: InAttempt["kind"], compared: number, positions: number[]): void => {
      for (const index of positions) {
        looked.add(index);
        this.firstRead[index] = Math.min(this.firstRead[index], this.moments.length);
      }
      progress.looks = before + looked.size;
      this.moments.push({ ...progress, kind, attempt, compared, known });
    };

    progress.attempts++;
    if (HASHING.includes(this.algorithm)) add("hash", 0, attempt.reads);
    const { comparisons } = attempt;
    comparisons.forEach(({ textIndex }, k) => {
      progress.comparisons++;
      if (k === comparisons.length - 1 && this.isMatch(attempt)) progress.found++;
      add("compare", k + 1, [textIndex]);
    });
    progress.at += attempt.shift;
    add("shift", comparisons.length, attempt.reads);
  }
}
