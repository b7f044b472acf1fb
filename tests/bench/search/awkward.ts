/** Searches that do not suit a block-by-block scan: tiny ones, dense ones and periodic ones. */
import type { Pair } from "../../../book/drawing/run";
import { compile, match } from "../../../generated";
import { hostileTexts, spoiled } from "../../../generated/lab/hostile";
import type { Corpus } from "./texts";
import { bestTimes, bufferLoop, race, stringLoop } from "./timing";

function pair(name: string, ours: () => unknown, theirs: () => unknown): Pair {
  const times = race(name, { theirs, ours });
  return { name, ours: times.ours, other: times.theirs };
}

function stepThrough(pattern: string, text): number[] {
  const searcher = compile(pattern);
  const matches: number[] = [];
  let at = -1;
  while ((at = searcher.indexOf(text, at + 1)) >= 0) matches.push(at);
  return matches;
}

/** `auto` against the platform's nearest equivalent. */
export function smallSearches({ string, bytes }: Corpus): Pair[] {
  const lines: string[] = [];
  for (let at = 0; at + 80 <= bytes.length; at += 80)
    lines.push(bytes.toString("utf8", at, at + 80));
  const searcher = compile("element");
  const absent = "no such words";
  return [
    pair(
      "`indexOf` on 80-character lines",
      () => lines.map((line) => searcher.indexOf(line)),
      () => lines.map((line) => line.indexOf("element")),
    ),
    pair(
      "`match` on 80-character lines",
      () => lines.map((line) => match("element", line).length),
      () => lines.map((line) => stringLoop(line, "element").length),
    ),
    ...["e", "the", "property", "Promise"].map((word) =>
      pair(
        `a loop over \`indexOf\` for \`${word}\`, in a string`,
        () => stepThrough(word, string),
        () => stringLoop(string, word),
      ),
    ),
    pair(
      "a loop over `indexOf` for `the`, in bytes",
      () => stepThrough("the", bytes),
      () => bufferLoop(bytes, Buffer.from("the")),
    ),
    pair(
      "one character that is absent",
      () => match("\x01", bytes),
      () => bufferLoop(bytes, Buffer.of(1)),
    ),
    pair(
      "`lastIndexOf`, across the whole string",
      () => compile(absent).lastIndexOf(string),
      () => string.lastIndexOf(absent),
    ),
    pair(
      "`ignoreCase`, against a RegExp with `iu`",
      () => compile("promise", { ignoreCase: true }).findAll(string),
      () => Array.from(string.matchAll(/promise/giu), ({ index }) => index),
    ),
  ];
}

/**
 * `auto` counting matches of a pattern of 2,000 units, against itself with one of 20.
 * Each case is run on a string and on bytes, and the one with the worse ratio is reported.
 */
export function periodicSearches(): Pair[] {
  const texts = hostileTexts(4_000_000);
  const shapes = {
    "its beginning": (text, m) => text.slice(0, m),
    "spoiled in the middle": (text, m) => spoiled(text, m, m / 2),
    "spoiled at the end": (text, m) => spoiled(text, m, m - 1),
  };
  const measure = (name: string, text, patterns: string[]): Pair => {
    const jobs = patterns.map((pattern) => {
      const expected = compile(pattern, { algorithm: "galil" }).count(text);
      if (compile(pattern).count(text) !== expected) throw new Error(`auto is wrong on ${name}`);
      return () => compile(pattern).count(text);
    });
    const [ours, other] = bestTimes(jobs);
    return { name, ours, other };
  };
  return Object.entries(texts).flatMap(([name, text]) =>
    Object.entries(shapes).map(([shape, make]) => {
      const [bytes, patterns] = [Buffer.from(text), [make(text, 2000), make(text, 20)]];
      const a = measure(`${name}, ${shape} (bytes)`, bytes, patterns);
      const b = measure(`${name}, ${shape} (string)`, bytes.toString(), patterns);
      return a.ours / a.other > b.ours / b.other ? a : b;
    }),
  );
}
