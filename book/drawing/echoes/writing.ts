/** The good-suffix shifts being written and overwritten, one write at a time or all at once. */
import { Grid, MARGIN, ROW, TEXT_TOP } from "../parts/grid";
import { cell, type CellState, label, path, type Picture } from "../parts/svg";
import type { Recording, Write } from "./record";

/** The position of the entry of `suffixes` that a write rests on. An empty border has none. */
function sourceOf({ border = 0, echoEnd }: Write): number {
  return echoEnd ?? border - 1;
}

/** How many writes there have been when the longest echo has made its own, or 0 if none does. */
export function tellingWrite({ writes }: Recording): number {
  const leftmost = Math.min(
    ...writes.flatMap(({ j, echoEnd }) => (echoEnd === undefined ? [] : j)),
  );
  return writes.findLastIndex(({ j }) => j === leftmost) + 1;
}

function numbers(
  grid: Grid,
  y: number,
  name: string,
  values: (number | undefined)[],
  noted?: number,
): string[] {
  const cells = grid.text.split("").map((_, k) => {
    const state = values[k] === undefined ? "ghost" : k === noted ? "noted" : "plain";
    return cell(grid.x(k), y, grid.step, String(values[k] ?? ""), state);
  });
  return [label(MARGIN, y + 17, name), ...cells];
}

function struckOut(grid: Grid, y: number, { j, shift }: Write): string {
  const x = grid.x(j + 0.5);
  return (
    label(x, y + 18, shift, "letter middle faint") + path("slight", "M", x - 9, y + 16, "l 18 -7")
  );
}

const Y = { moved: 68, suffixes: 120, shifts: 160 };
const OLD_ROW = 20;

/** The table after so many writes. If the last is in view, so is the mismatch that it provides for. */
export function drawWriting(
  pattern: string,
  { suffixes, writes }: Recording,
  count: number,
  inView?: Write,
): Picture {
  const grid = new Grid(pattern, 96);
  const m = pattern.length;
  const histories = (some: Write[]): Write[][] =>
    pattern.split("").map((_, j) => some.filter((write) => write.j === j).reverse());
  const written = histories(writes.slice(0, count));
  const attempted = (index: number): CellState => {
    if (!inView || index < inView.j) return "plain";
    return index === inView.j ? "mismatch" : "equal";
  };
  const parts = [
    label(MARGIN, TEXT_TOP + 17, "pattern"),
    ...grid.heading(attempted),
    ...numbers(grid, Y.suffixes, "suffixes", suffixes, inView && sourceOf(inView)),
    ...numbers(
      grid,
      Y.shifts,
      "shifts",
      written.map(([latest]) => latest?.shift),
      inView?.j,
    ),
    ...written.flatMap(([, ...older]) =>
      older.map((write, k) => struckOut(grid, Y.shifts + 26 + OLD_ROW * k, write)),
    ),
  ];
  if (inView) {
    const { j, shift } = inView;
    parts.push(
      label(MARGIN, Y.moved + 17, `moved ${shift}`, "noted"),
      // Only the part that is still under the window can be held against it.
      grid.row(Y.moved, pattern.slice(0, m - shift), shift, (index) =>
        index > j ? "noted" : "plain",
      ),
      path(
        "noted",
        "M",
        grid.x(0) + 2,
        Y.moved + 13,
        "H",
        grid.x(shift) - 3,
        "m -6 -4 l 6 4 l -6 4",
      ),
    );
  }
  const deepest = Math.max(1, ...histories(writes).map(({ length }) => length));
  return {
    width: grid.right + MARGIN,
    height: Y.shifts + 20 + OLD_ROW * deepest,
    parts,
    focus: inView && grid.x(inView.j),
  };
}

/** A row for the borders, a row for each echo, and the table that is left. */
export function drawAllWrites(pattern: string, { suffixes, writes, shifts }: Recording): Picture {
  const grid = new Grid(pattern, 110);
  const byEcho = writes.filter(({ echoEnd }) => echoEnd !== undefined);
  const top = (row: number): number => TEXT_TOP + 80 + ROW * row;
  const note = (row: number, words: string): string => label(grid.right + 14, top(row) + 17, words);
  const written = writes.map((write) => {
    const y = top(byEcho.indexOf(write) + 1);
    const stands = writes.findLast(({ j }) => j === write.j) === write;
    return stands
      ? cell(grid.x(write.j), y, grid.step, String(write.shift), "noted")
      : struckOut(grid, y, write);
  });
  const echoes = byEcho.flatMap((write, k) => {
    const [end, length] = [sourceOf(write), suffixes[sourceOf(write)]];
    const echo = length > 0 ? pattern.slice(-length) : "empty";
    return [
      path("grid", "M", MARGIN, top(k + 1) - 3, "H", grid.right),
      label(MARGIN, top(k + 1) + 17, `echo at ${end}`),
      note(k + 1, `${echo}, so it serves the mismatch at ${write.j}`),
    ];
  });
  const borders = new Set(writes.flatMap(({ border }) => (border ? pattern.slice(0, border) : [])));
  const bottom = top(byEcho.length + 1) + 10;
  const parts = [
    label(MARGIN, TEXT_TOP + 17, "pattern"),
    ...grid.heading(() => "plain"),
    ...numbers(grid, TEXT_TOP + ROW, "suffixes", suffixes),
    label(MARGIN, top(0) + 17, "borders"),
    note(0, `${[...borders].join(" or ")}, wherever it fits`),
    ...echoes,
    ...written,
    ...numbers(grid, bottom, "shifts", shifts),
  ];
  return { width: grid.right + 290, height: bottom + 42, parts };
}
