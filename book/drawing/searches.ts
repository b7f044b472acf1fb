/** Figures of a whole search, or of one shift in it. All are drawn from `trace`. */
import { type Attempt, trace, type TraceOptions } from "../../generated";
import { rightmostOccurrences } from "../../generated/search/bad-character";
import { suffixLengths } from "../../generated/search/good-suffix";
import { toPattern } from "../../generated/search/units";
import { arrowhead, cell, type CellState, label, legend, path, svg } from "./svg";

type Search = [algorithm: TraceOptions["algorithm"], pattern: string, text: string];

const MARGIN = 16;
const TEXT_TOP = 28;
const ROW = 32;

/** Columns of equal width, one for each unit of a text. */
class Grid {
  readonly step: number;
  readonly right: number;

  constructor(
    readonly text: string,
    readonly left: number,
  ) {
    this.step = Math.min(30, Math.floor(530 / text.length));
    this.right = this.x(text.length);
  }

  x(index: number): number {
    return this.left + index * this.step;
  }

  /** A string placed at a position. `stateAt` is asked about positions in the text. */
  row(y: number, word: string, at: number, stateAt: (index: number) => CellState): string {
    const draw = (unit: string, j: number): string =>
      cell(this.x(at + j), y, this.step, unit, stateAt(at + j));
    return word.split("").map(draw).join("");
  }

  /** The text itself, under its positions. */
  heading(stateAt: (index: number) => CellState): string[] {
    const ruler = this.text
      .split("")
      .map((_, k) => label(this.x(k + 0.5), TEXT_TOP - 6, k, "small middle"));
    return [...ruler, this.row(TEXT_TOP, this.text, 0, stateAt)];
  }
}

function stateIn(attempt: Attempt, index: number): CellState {
  const comparison = attempt.comparisons.find(({ textIndex }) => textIndex === index);
  if (comparison) return comparison.equal ? "equal" : "mismatch";
  return attempt.reads.includes(index) ? "noted" : "plain";
}

/** The text, and under it a row for each attempt. */
function wholeSearch([algorithm, pattern, text]: Search): string {
  const { attempts, matches } = trace(pattern, text, { algorithm });
  const grid = new Grid(text, MARGIN);
  const seen = (index: number): boolean => attempts.some((a) => stateIn(a, index) !== "plain");
  const top = (k: number): number => TEXT_TOP + 42 + k * ROW;
  const rows = attempts.flatMap((attempt, k) => {
    const matched = matches.includes(attempt.alignedAt);
    const note = matched ? `match, shift ${attempt.shift}` : `shift ${attempt.shift}`;
    const rule = attempt.offers && !matched ? ` (${attempt.rule})` : "";
    return [
      grid.row(top(k), pattern, attempt.alignedAt, (index) => stateIn(attempt, index)),
      label(grid.right + 12, top(k) + 17, note + rule, matched ? "title" : ""),
    ];
  });
  const heading = grid.heading((index) => (seen(index) ? "plain" : "unread"));
  const key: [CellState, string][] = [
    ["equal", "equal"],
    ["mismatch", "mismatch"],
    ["noted", "text read"],
    ["unread", "never read"],
  ];
  const body = [...heading, ...rows];
  const used = key.filter(([state]) => body.join().includes(`<rect class="${state}"`));
  const width = grid.right + (attempts.some(({ offers }) => offers) ? 180 : 128);
  const bottom = top(attempts.length) + 10;
  return svg(width, bottom + 40, [...body, ...legend(MARGIN, bottom, used)]);
}

/** What the shift lines up, which the figure points out in the pattern's new place. */
type Emphasis = "bad character" | "good suffix" | "backward proposal";

/** One failed attempt, and where the pattern goes next. */
function oneShift([algorithm, pattern, text]: Search, k: number, show: Emphasis): string {
  const attempt = trace(pattern, text, { algorithm }).attempts[k];
  const grid = new Grid(text, 78);
  const { textIndex: bad } = attempt.comparisons[attempt.comparisons.length - 1];
  const linesUp = (index: number): boolean =>
    show === "good suffix" ? stateIn(attempt, index) === "equal" : index === bad;

  const moved = (y: number, name: string, to: number, stateAt: typeof before): string[] => {
    const [tail, tip] = [grid.x(attempt.alignedAt) + 1, grid.x(to) + 1];
    return [
      label(MARGIN, y + 17, name),
      grid.row(y, pattern, to, stateAt),
      path("noted", "M", tail, y - 20, "V", y - 9, "H", tip),
      arrowhead(tip, y - 9, to > attempt.alignedAt ? 0 : Math.PI),
      label(Math.max(tail, tip) + 8, y - 5, `shift ${to - attempt.alignedAt}`.replace("-", "−")),
    ];
  };
  const before = (index: number): CellState => stateIn(attempt, index);
  const parts = [
    label(MARGIN, TEXT_TOP + 17, "text"),
    ...grid.heading(before),
    label(MARGIN, 83, "before"),
    grid.row(66, pattern, attempt.alignedAt, before),
  ];
  const next = attempt.alignedAt + attempt.shift;
  if (show !== "backward proposal") {
    const after = moved(116, "after", next, (index) => (linesUp(index) ? "noted" : "plain"));
    return svg(grid.right + MARGIN, 158, [...parts, ...after]);
  }
  const occurrence = rightmostOccurrences(toPattern(pattern)).get(text.charCodeAt(bad)) ?? -1;
  return svg(grid.right + MARGIN, 208, [
    ...parts,
    ...moved(116, "proposed", bad - occurrence, (index) => (linesUp(index) ? "noted" : "ghost")),
    ...moved(166, "after", next, () => "plain"),
  ]);
}

/** Each non-empty entry of the `suffixes` table, as a copy of the pattern's ending. */
function echoes(pattern: string): string {
  const grid = new Grid(pattern, MARGIN);
  const entries = [...suffixLengths(toPattern(pattern)).entries()].filter(([, size]) => size > 0);
  const rows = entries.reverse().flatMap(([i, length], k) => {
    const y = TEXT_TOP + 42 + k * ROW;
    return [
      grid.row(y, pattern.slice(-length), i - length + 1, () => "noted"),
      label(grid.right + 12, y + 17, `suffixes[${i}] = ${length}`),
    ];
  });
  return svg(grid.right + 128, 80 + entries.length * ROW, [
    ...grid.heading(() => "plain"),
    ...rows,
  ]);
}

const GENE = ["GCAGAGAG", "GCATCGCAGAGAGTATACAGTACG"] as const;
const MELON: Search = ["bad-character", "melon", "fruit: lemon, melon"];
const PERIODIC = ["ababab", "ababababababab"] as const;

export function searchFigures(): Record<string, string> {
  return {
    welcome: wholeSearch(["boyer-moore", "needle", "a haystack with a needle"]),
    naive: wholeSearch(["naive", "ana", "bananas"]),
    "bad-character": wholeSearch(MELON),
    "big-skip": oneShift(MELON, 0, "bad character"),
    "small-skip": oneShift(MELON, 1, "bad character"),
    backward: oneShift(["bad-character", "rose", "all these roses"], 2, "backward proposal"),
    cursor: oneShift(["skip-table", "ighi", "abcdeigighi"], 1, "bad character"),
    ighi: wholeSearch(["skip-table", "ighi", "abcdeigighi"]),
    ikioi: wholeSearch(["skip-table", "いきおい", "あかさたおきいきおい"]),
    "good-suffix-again": oneShift(["boyer-moore", GENE[0], "CATCGCAGAGAGT"], 0, "good suffix"),
    "good-suffix-prefix": oneShift(["boyer-moore", "abdcab", "cdbcabdcabd"], 0, "good suffix"),
    "bad-character-present": oneShift(
      ["boyer-moore", GENE[0], "ATTAGAGCAGAGAGT"],
      0,
      "bad character",
    ),
    "bad-character-absent": oneShift(
      ["boyer-moore", GENE[0], "GCATCTAGCAGAGAG"],
      0,
      "bad character",
    ),
    echoes: echoes(GENE[0]),
    gcagagag: wholeSearch(["boyer-moore", ...GENE]),
    extended: oneShift(["extended-bad-character", "ATCGCA", "GGGACATCGCA"], 0, "bad character"),
    "q-gram": wholeSearch(["q-gram", ...GENE]),
    periodic: wholeSearch(["boyer-moore", ...PERIODIC]),
    galil: wholeSearch(["galil", ...PERIODIC]),
  };
}
