/** Every figure in the book, by the name of its file. */
import { chartOf } from "./charts";
import { probes } from "./probes";
import type { Run } from "./run";
import { echoes, oneShift, type Search, wholeSearch } from "./searches";
import { suffixTree } from "./trees";

const GENE = ["GCAGAGAG", "GCATCGCAGAGAGTATACAGTACG"] as const;
const MELON: Search = ["bad-character", "melon", "fruit: lemon, melon"];
const PERIODIC = ["ababab", "ababababababab"] as const;

export function drawAll({ cells }: Run): Record<string, string> {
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
    probes: probes(MELON[1], MELON[2], [0, 2]),
    growing: suffixTree("banana", "unfinished"),
    trie: suffixTree("bananas", "trie"),
    "suffix-tree": suffixTree("bananas", "tree"),
    looks: chartOf(cells, {
      unit: "looks per character",
      names: ["boyer-moore", "bad-character", "horspool", "q-gram", "naive"],
      ticks: [0.01, 0.1, 1, 2],
      scores: (cell) => cell.looks,
    }),
    throughput: chartOf(cells, {
      unit: "GB/s",
      names: ["auto", "Buffer.indexOf", "boyer-moore", "q-gram", "naive"],
      ticks: [0.1, 1, 10, 50],
      scores: (cell) => cell.bytes,
    }),
  };
}
