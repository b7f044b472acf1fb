/** The `suffixes` table being filled: its moments, and a picture of each. */
import type { EchoStep } from "../../../generated/search/good-suffix";
import { Grid, MARGIN, shapeOf } from "../parts/grid";
import {
  arrowhead,
  bracket,
  cell,
  CELL_HEIGHT,
  type CellState,
  label,
  path,
  type Picture,
} from "../parts/svg";
import { isSame } from "../parts/watch";
import type { Recording } from "./record";

/** What is happening at one position. */
export interface Turn extends EchoStep {
  /** The twin gives a head start, the fingers compare, one falls off the edge, or none is known. */
  kind: "twin" | "compare" | "edge" | "unexplained";
  /** How far the fingers have moved. */
  moved: number;
}

export interface Filling {
  /** The entries that have been written. */
  table: (number | undefined)[];
  /** Absent at the start and the end. */
  turn?: Turn;
}

/** `book` is the same recording, made by the book's own code, whose reasons are the only ones known. */
export function fillings({ entries, suffixes }: Recording, book: Recording): Filling[] {
  const m = book.suffixes.length;
  let table = book.suffixes.map((length, i) => (i === m - 1 ? (suffixes[i] ?? length) : undefined));
  const moments: Filling[] = [{ table }];
  for (const entry of entries) {
    const { i, headStart, length } = entry;
    const before = table;
    const add = (kind: Turn["kind"], moved: number, shown = before): void =>
      void moments.push({ table: shown, turn: { ...entry, kind, moved } });
    table = table.map((old, k) => (k === i ? length : old));
    if (
      length !== book.suffixes[i] ||
      !(Number.isInteger(headStart) && headStart >= 0 && headStart <= length)
    ) {
      add("unexplained", 0, table);
      continue;
    }
    const isBooks = book.entries.some((other) => isSame(other, entry));
    const echoFits = before[twinOf(entry, m)] === book.suffixes[twinOf(entry, m)];
    if (isBooks && echoFits && i >= entry.echoStart) add("twin", headStart);
    for (let moved = headStart; moved < length; moved++) add("compare", moved);
    add(length > i ? "edge" : "compare", length, table);
  }
  return [...moments, { table: suffixes.length > 0 ? suffixes : table }];
}

export function twinOf({ i, echoEnd }: EchoStep, m: number): number {
  return i + (m - 1 - echoEnd);
}

/** The step at which a twin gives its longest head start, or the end if none gives any. */
export function tellingStep(moments: Filling[]): number {
  const gains = moments.map(({ turn }) => (turn?.kind === "twin" ? turn.headStart : 0));
  return gains.lastIndexOf(Math.max(...gains));
}

const Y = { pattern: 28, ending: 108, echo: 152, table: 200 };

export function drawFilling(pattern: string, { table, turn }: Filling): Picture {
  const grid = new Grid(pattern, 96);
  const twin = turn?.kind === "twin" ? twinOf(turn, pattern.length) : undefined;
  const entries = pattern.split("").map((_, k) => {
    const state =
      table[k] === undefined ? "ghost" : k === twin || k === turn?.i ? "noted" : "plain";
    return cell(grid.x(k), Y.table, grid.step, String(table[k] ?? ""), state);
  });
  const parts = [
    label(MARGIN, Y.pattern + 17, "pattern"),
    ...grid.heading((index) => (turn ? stateOf(turn, index, pattern.length) : "plain")),
    label(MARGIN, Y.table + 17, "suffixes"),
    ...entries,
  ];
  if (turn && turn.kind !== "unexplained")
    parts.push(...fingers(grid, turn), ...likeness(grid, turn));
  if (turn && twin !== undefined) parts.push(...headStart(grid, turn, twin, table[twin] ?? 0));
  return { width: grid.right + MARGIN, height: Y.table + 66, parts, focus: turn && grid.x(turn.i) };
}

/** The left finger's progress is marked in full, and of the right finger's only where it points. */
function stateOf({ kind, i, moved, headStart, length }: Turn, index: number, m: number): CellState {
  if (kind === "compare" && (index === i - moved || index === m - 1 - moved)) {
    return moved < length ? "equal" : "mismatch";
  }
  if (index > i || index <= i - moved) return "plain";
  return index > i - headStart ? "noted" : "equal";
}

function fingers(grid: Grid, { kind, i, moved, length }: Turn): string[] {
  const [left, right] = [i, grid.text.length - 1].map((start) => grid.x(start - moved + 0.5));
  const y = Y.pattern + CELL_HEIGHT + 4;
  const [sign, colour] = moved < length ? ["=", "good"] : ["≠", "bad"];
  return [
    path("", "M", left, y + 9, "V", y + 16, "H", right, "V", y + 9),
    ...[left, right].map((x) => path("finger", "M", x, y, "l 6 10 h -12 z")),
    label(MARGIN, y + 14, "fingers"),
    kind === "compare" ? label((left + right) / 2, y + 31, sign, `letter middle ${colour}`) : "",
  ];
}

/** The remembered echo, under the ending that it is a copy of. */
function likeness(grid: Grid, turn: Turn): string[] {
  const { kind, i, echoStart, echoEnd, headStart } = turn;
  const m = grid.text.length;
  const echo = grid.text.slice(echoStart, echoEnd + 1);
  if (echo === "") return [label(MARGIN, Y.echo + 17, "no echo is remembered")];
  if (echoStart < 0 || !grid.text.endsWith(echo)) return [];
  const copied =
    (end: number) =>
    (index: number): CellState =>
      kind === "twin" && index <= end && index > end - headStart ? "noted" : "plain";
  const side = (above: number, below: number): string =>
    path("grid", "M", grid.x(above), Y.ending + CELL_HEIGHT, "L", grid.x(below), Y.echo);
  return [
    label(MARGIN, Y.ending + 17, "the ending"),
    grid.row(Y.ending, echo, m - echo.length, copied(twinOf(turn, m))),
    side(m - echo.length, echoStart),
    side(m, echoEnd + 1),
    label(MARGIN, Y.echo + 17, "the echo"),
    grid.row(Y.echo, echo, echoStart, copied(i)),
  ];
}

/** The twin's own echo, with whatever of it lies beyond the edge of the likeness left faint. */
function headStart(grid: Grid, turn: Turn, twin: number, entry: number): string[] {
  const start = twin - entry + 1;
  const beyond = grid.text.slice(start, twin - turn.headStart + 1).split("");
  const [from, to] = [grid.x(twin + 0.5), grid.x(turn.i + 0.5)];
  const y = Y.table + CELL_HEIGHT + 2;
  return [
    ...beyond.map((unit, k) =>
      cell(grid.x(start + k), Y.ending, grid.step, shapeOf(unit), "ghost"),
    ),
    entry > 0 ? bracket(grid.x(start), grid.x(twin + 1), Y.ending - 8, "down", "noted") : "",
    entry > 0 ? label(grid.x(twin + 1) - 2, Y.ending - 13, `the twin’s ${entry}`, "noted end") : "",
    path("noted", "M", from, Y.ending + CELL_HEIGHT + 1, "L", to, Y.echo - 2),
    arrowhead(to, Y.echo - 2, Math.atan2(Y.echo - Y.ending - CELL_HEIGHT - 3, to - from)),
    path("noted", "M", from, y, "v 12 H", to, "V", y),
    arrowhead(to, y, -Math.PI / 2),
    label(from + 14, y + 28, `a head start of ${turn.headStart}`, "noted end"),
  ];
}
