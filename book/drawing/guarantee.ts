/** The two figures of why Boyer-Moore with Galil's rule is linear. Both are drawn from `trace`. */
import { type Attempt, trace } from "../../generated";
import { Grid, MARGIN, ROW, stateIn, TEXT_TOP } from "./parts/grid";
import { bracket, CELL_HEIGHT, type CellState, label, legend, path, svg } from "./parts/svg";

/** An attempt with a long good suffix, and each shift up to the one taken that agrees with it. */
function periods(pattern: string, text: string): string {
  const [attempt] = trace(pattern, text, { algorithm: "boyer-moore" }).attempts;
  const m = pattern.length;
  const bad = m - attempt.comparisons.length;
  const suffix = pattern.slice(bad + 1);
  const agreeing = Array.from({ length: attempt.shift }, (_, k) => k + 1).filter((shift) =>
    pattern.slice(0, m - shift).endsWith(suffix),
  );
  const period = agreeing[0];
  const grid = new Grid(text, 78);
  const top = (k: number): number => 150 + 38 * k;

  const repeats = Array.from({ length: suffix.length / period }, (_, k) => m - period * k);
  const rows = agreeing.flatMap((shift, k) => {
    const isTaken = shift === attempt.shift;
    const stateAt = (index: number): CellState => {
      if (index === bad) return isTaken ? "noted" : "mismatch";
      return index > bad && index < m ? "equal" : isTaken ? "plain" : "ghost";
    };
    const verdict = isTaken ? "taken: a new letter" : `refused: ${pattern[bad - shift]} again`;
    return [
      label(MARGIN, top(k) + 17, `shift ${shift}`, isTaken ? "title" : ""),
      grid.row(top(k), pattern, shift, stateAt),
      label(grid.right + 12, top(k) + 17, verdict, isTaken ? "title" : ""),
    ];
  });
  const bottom = top(agreeing.length);
  return svg(grid.right + 170, bottom + 4, [
    path("dashed", "M", grid.x(bad + 0.5), 86, "V", bottom - 20),
    label(MARGIN, TEXT_TOP + 17, "text"),
    ...grid.heading((index) => stateIn(attempt, index)),
    ...repeats.map((end) => bracket(grid.x(end - period), grid.x(end), 63, "up", "good")),
    label(grid.x(bad + 1) + 4, 80, `${suffix.slice(-period)}, over and over`, "good"),
    label(grid.x(bad + 1) - 6, 80, "the break", "bad end"),
    label(MARGIN, 98 + 17, "pattern"),
    grid.row(98, pattern, 0, (index) => stateIn(attempt, index)),
    ...rows,
  ]);
}

/** A whole search, with its attempts gathered into streaks of matches and the gaps between them. */
function streaks(pattern: string, text: string): string {
  const { attempts, matches } = trace(pattern, text, { algorithm: "galil" });
  // The first match of a row is paid for in full, so it belongs to the gap before it.
  const inStreak = (attempt: Attempt): boolean =>
    [attempts[attempts.indexOf(attempt) - 1], attempt].every((one) =>
      matches.includes(one?.alignedAt),
    );
  const groups: Attempt[][] = [];
  attempts.forEach((attempt, k) => {
    if (k === 0 || inStreak(attempt) !== inStreak(attempts[k - 1])) groups.push([]);
    groups[groups.length - 1].push(attempt);
  });

  const grid = new Grid(text, MARGIN);
  const parts = grid.heading(() => "plain");
  let y = TEXT_TOP + 42;
  for (const group of groups) {
    const isStreak = inStreak(group[0]);
    const compared = group.flatMap(({ comparisons }) =>
      comparisons.map(({ textIndex }) => textIndex),
    );
    const [start, end] = [Math.min(...compared), Math.max(...compared) + 1];
    const middle = y + (group.length * ROW) / 2;
    for (const attempt of group) {
      const stateAt = (index: number): CellState => {
        const state = stateIn(attempt, index);
        return isStreak && state === "plain" ? "noted" : state;
      };
      parts.push(grid.row(y, pattern, attempt.alignedAt, stateAt));
      y += ROW;
    }
    parts.push(
      bracket(grid.x(start), grid.x(end), y + 3, "up", isStreak ? "good" : ""),
      label(
        grid.x(end) - 2,
        y + 20,
        `${end - start} characters, ${compared.length} comparisons`,
        "end",
      ),
      label(grid.right + 14, middle - 4, isStreak ? "A streak" : "A gap", "title"),
      label(grid.right + 14, middle + 13, isStreak ? "one comparison each" : "Cole’s bound holds"),
    );
    y += CELL_HEIGHT + 10;
  }
  const key = legend(MARGIN, y, [
    ["equal", "equal"],
    ["mismatch", "mismatch"],
    ["noted", "known"],
  ]);
  return svg(grid.right + 188, y + 40, [...parts, ...key]);
}

export function guaranteeFigures(): Record<string, string> {
  return {
    periods: periods("cabababababab", "cababaaabababababab"),
    "galil-runs": streaks("abab", "bbabaababababbbaabababab"),
  };
}
