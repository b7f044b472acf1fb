/** Figures of the search for many patterns. */
import { compileAll } from "../../../generated";
import { Grid, MARGIN, ROW, TEXT_TOP } from "../parts/grid";
import {
  arrowhead,
  bracket,
  cell,
  type CellState,
  label,
  legend,
  path,
  placed,
  svg,
} from "../parts/svg";
import { type Input, record } from "./record";
import { drawTrie } from "./trie";

/** The trie, and under it the state and the matches at each unit of the text. */
function automaton(input: Input): string {
  const { words, text, backwards } = input;
  const { nodes, moves } = record(input);
  const [left, step] = [76, 50];
  const width = left + step * text.length + MARGIN;
  const trie = drawTrie(nodes, width);
  const top = trie.height + 30;
  const columns = moves
    .filter(({ kind }) => kind !== "fall")
    .flatMap(({ at, to }) => {
      const x = left + step * (at + 0.5);
      return [
        cell(x - 15, top, 30, text[at], "plain"),
        label(x, top + 48, nodes[to].path || "root", nodes[to].path ? "letter middle" : "middle"),
        ...nodes[to].patterns.map((k, row) =>
          label(x, top + 74 + 17 * row, words[k], "good middle"),
        ),
      ];
    });
  const ends = [left + 10, width - MARGIN - 10];
  const most = Math.max(...moves.map(({ to }) => nodes[to].patterns.length));
  return svg(width, top + 74 + 17 * most, [
    placed(Math.floor((width - trie.width) / 2), 0, trie),
    path("", "M", ends[0], top - 12, "H", ends[1]),
    arrowhead(ends[backwards ? 0 : 1], top - 12, backwards ? Math.PI : 0, ""),
    label(MARGIN, top + 17, "text"),
    label(MARGIN, top + 48, "state"),
    label(MARGIN, top + 74, backwards ? "starts" : "ends"),
    ...columns,
  ]);
}

const Q = 4;

/** The table of shifts as it would be with no hashing, and the windows that it leads to. */
function setGrams(words: string[], text: string): string {
  const width = Math.min(...words.map(({ length }) => length));
  const longest = width - Q + 1;
  const gramOf = (word: string, shift: number): string => word.slice(shift - width).slice(0, Q);
  const offsets = [...Array(longest).keys()];
  const shiftOf = (gram: string): number =>
    offsets.find((shift) => words.some((word) => gramOf(word, shift) === gram)) ?? longest;

  const grid = new Grid(text, MARGIN, 20);
  const tailEnd = Math.max(...words.map(({ length }) => length));
  const column = (shift: number): number => grid.x(tailEnd) + 40 + 58 * shift;
  const table = [
    bracket(grid.x(tailEnd - width), grid.x(tailEnd), 32, "down"),
    label(grid.x(tailEnd - width / 2), 25, `the last ${width} units`, "middle"),
    ...offsets.map((shift) => label(column(shift), 25, `shift ${shift}`, "title middle")),
    label(column(longest), 25, `shift ${longest}`, "title middle"),
    label(column(longest), 58, "others", "middle"),
    ...words.flatMap((word, k) => [
      grid.row(40 + ROW * k, word, tailEnd - word.length, (at) =>
        at < tailEnd - width ? "ghost" : "plain",
      ),
      ...offsets.map((shift) =>
        label(column(shift), 58 + ROW * k, gramOf(word, shift), "letter middle"),
      ),
    ]),
  ];

  const windows: string[] = [];
  const read = new Set<number>();
  for (let end = text.length, shift = longest; shift > 0; end -= shift) {
    const [at, y] = [end - width, TEXT_TOP + 40 + (ROW * windows.length) / 2];
    shift = shiftOf(text.slice(at, at + Q));
    for (let j = 0; j < Q; j++) read.add(at + j);
    const match = compileAll(words).findAll(text.slice(0, end)).at(-1);
    const verdict =
      shift > 0 ? `shift ${shift}` : `shift 0: the automaton finds ${words[match!.pattern]}`;
    const isRoomy = at < text.length / 2;
    windows.push(
      grid.row(y, text.slice(at, end), at, (index) => (index < at + Q ? "noted" : "ghost")),
      label(isRoomy ? grid.x(end) + 8 : grid.x(at) - 8, y + 17, verdict, isRoomy ? "" : "end"),
    );
  }
  const top = 56 + ROW * words.length;
  const height = TEXT_TOP + 52 + (ROW * windows.length) / 2;
  const parts = [...grid.heading((at) => (read.has(at) ? "noted" : "plain")), ...windows];
  return svg(Math.max(grid.right, column(longest) + 32) + MARGIN, top + height, [
    ...table,
    placed(0, top, { width: grid.right, height, parts }),
  ]);
}

/** Where each of the four lanes reads, as `readInLanes` divides a block. */
function lanes(text: string, reach: number): string {
  const gap = Math.floor((text.length - reach) / 4);
  const span = text.length - 3 * gap;
  const grid = new Grid(text, 68, 22);
  const rows = ["first", "second", "third", "fourth"].flatMap((name, lane) => {
    const [start, y] = [lane * gap, TEXT_TOP + 44 + (ROW + 10) * lane];
    const stateAt = (at: number): CellState => (lane < 3 && at >= start + gap ? "ghost" : "noted");
    return [
      label(MARGIN, y + 17, name),
      grid.row(y, text.slice(start, start + span), start, stateAt),
      path("", "M", grid.x(start + span) - 2, y + 32, "H", grid.x(start) + 2),
      arrowhead(grid.x(start) + 2, y + 32, Math.PI, ""),
    ];
  });
  return svg(grid.right + MARGIN, 288, [
    label(MARGIN, TEXT_TOP + 17, "block"),
    ...grid.heading(() => "plain"),
    ...rows,
    ...legend(68, 248, [
      ["noted", "state kept"],
      ["ghost", "state overwritten by the next lane"],
    ]),
  ]);
}

export function automatonFigures(): Record<string, string> {
  const ushers = { words: ["he", "she", "hers"], text: "ushers" };
  return {
    automaton: automaton({ ...ushers, backwards: false }),
    "automaton-backwards": automaton({ ...ushers, backwards: true }),
    "set-grams": setGrams(["mandarin", "pineapple", "tangerine"], "a pineapple in the blue bowl"),
    lanes: lanes("she ushers her heirs in", 3),
  };
}
