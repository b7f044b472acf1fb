/** Pairs the old lines of a rewritten passage with the new lines that most resemble them. */

export interface Pair {
  readonly before: number;
  readonly after: number;
  /** Whether the two lines resemble each other, and were not paired merely by position. */
  readonly alike: boolean;
}

/** Lines of code that have nothing to do with each other seldom share this much. */
const ALIKE = 0.4;
/** Makes a pair of strangers better than no pair, but never better than a likeness. */
const PAIR_BONUS = 1e-3;
/** A table of this size takes about a second to fill. */
const MAX_CELLS = 250_000;

export function align(before: readonly string[], after: readonly string[]): Pair[] {
  const [rows, columns] = [before.length, after.length];
  if (rows * columns > MAX_CELLS) {
    const length = Math.min(rows, columns);
    return Array.from({ length }, (_, i) => ({ before: i, after: i, alike: false }));
  }
  const [old, fresh] = [before.map(bigramsOf), after.map(bigramsOf)];
  const likeness = (i: number, j: number): number => {
    const share = dice(old[i], fresh[j]);
    return share >= ALIKE ? share : 0;
  };

  // best[i][j] is the highest score for the lines from before[i] and after[j] on.
  const best = Array.from({ length: rows + 1 }, () => new Float64Array(columns + 1));
  const ifPaired = (i: number, j: number): number =>
    likeness(i, j) + PAIR_BONUS + best[i + 1][j + 1];
  for (let i = rows - 1; i >= 0; i--) {
    for (let j = columns - 1; j >= 0; j--) {
      best[i][j] = Math.max(ifPaired(i, j), best[i + 1][j], best[i][j + 1]);
    }
  }

  const pairs: Pair[] = [];
  for (let i = 0, j = 0; i < rows && j < columns;) {
    if (best[i][j] === ifPaired(i, j)) {
      pairs.push({ before: i, after: j, alike: likeness(i++, j++) > 0 });
    } else if (best[i][j] === best[i + 1][j]) i++;
    else j++;
  }
  return pairs;
}

/** The line's pairs of neighbouring characters. Indentation would make all deep lines alike. */
function bigramsOf(line: string): Set<string> {
  const padded = ` ${line.trim()} `;
  return new Set(Array.from({ length: padded.length - 1 }, (_, i) => padded.slice(i, i + 2)));
}

/** The share that two sets have in common, from 0 to 1. */
function dice(a: ReadonlySet<string>, b: ReadonlySet<string>): number {
  let shared = 0;
  for (const item of a) if (b.has(item)) shared++;
  return (2 * shared) / (a.size + b.size);
}
