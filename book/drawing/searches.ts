/** Figures of a whole search, or of one shift in it. All are drawn from `trace`. */
import { trace, type TraceOptions } from "../../generated";
import { rightmostOccurrences } from "../../generated/search/bad-character";
import { toPattern } from "../../generated/search/units";
import { Grid, MARGIN, ROW, stateIn, TEXT_TOP } from "./parts/grid";
import { cutOf, knownAfter } from "./parts/known";
import { arrowhead, type CellState, label, legend, path, svg } from "./parts/svg";

type Search = [algorithm: NonNullable<TraceOptions["algorithm"]>, pattern: string, text: string];

/** The text, and under it a row for each attempt. */
function wholeSearch([algorithm, pattern, text]: Search): string {
  const { attempts, matches } = trace(pattern, text, { algorithm });
  const grid = new Grid(text, MARGIN);
  const seen = (index: number): boolean => attempts.some((a) => stateIn(a, index) !== "plain");
  const top = (k: number): number => TEXT_TOP + 42 + k * ROW;
  const cut = cutOf(algorithm, pattern);
  const hasRules = cut !== undefined || attempts.some(({ offers }) => offers);
  const rows = attempts.flatMap((attempt, k) => {
    const matched = matches.includes(attempt.alignedAt);
    const note = matched ? `match, shift ${attempt.shift}` : `shift ${attempt.shift}`;
    const rule = hasRules && !matched ? ` (${attempt.rule})` : "";
    const { alignedAt } = attempt;
    const known = k > 0 ? knownAfter(algorithm, pattern, attempts[k - 1]) : 0;
    const stateAt = (index: number): CellState =>
      index < alignedAt + known ? "noted" : stateIn(attempt, index);
    return [
      grid.row(top(k), pattern, alignedAt, stateAt),
      ...(cut === undefined
        ? []
        : [path("amber", "M", grid.x(alignedAt + cut), top(k) - 2, "v 30")]),
      label(grid.right + 12, top(k) + 17, note + rule, matched ? "title" : ""),
    ];
  });
  const heading = grid.heading((index) => (seen(index) ? "plain" : "unread"));
  const key: [CellState, string][] = [
    ["equal", "equal"],
    ["mismatch", "mismatch"],
    ["noted", algorithm === "q-gram" || algorithm === "rabin-karp" ? "text read" : "known"],
    ["unread", "never read"],
  ];
  const body = [...heading, ...rows];
  const used = key.filter(([state]) => body.join().includes(`<rect class="${state}"`));
  const width = grid.right + (hasRules ? 180 : 128);
  const bottom = top(attempts.length) + 10;
  const cutKey =
    cut === undefined
      ? []
      : [
          path("amber", "M", grid.right + 14, bottom, "v 26"),
          label(grid.right + 24, bottom + 17, "the cut"),
        ];
  return svg(width, bottom + 40, [...body, ...legend(MARGIN, bottom, used), ...cutKey]);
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
    gcagagag: wholeSearch(["boyer-moore", ...GENE]),
    extended: oneShift(["extended-bad-character", "ATCGCA", "GGGACATCGCA"], 0, "bad character"),
    "both-rules": wholeSearch(["boyer-moore", "AT-THAT", "WHICH-FINALLY-HALTS.--AT-THAT-POINT"]),
    "q-gram": wholeSearch(["q-gram", ...GENE]),
    kmp: wholeSearch(["kmp", "abacab", "abacaabacabacab"]),
    "two-way": wholeSearch(["two-way", "banana", "an ananas, a banana"]),
    periodic: wholeSearch(["boyer-moore", ...PERIODIC]),
    galil: wholeSearch(["galil", ...PERIODIC]),
  };
}
