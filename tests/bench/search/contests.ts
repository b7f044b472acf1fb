/** The searches that people make, by us and by the platform's best method. Compiling is included. */
import { regExpLoop, stringLoop } from "../../../book/interactive/stopwatch/platform";
import { compile, match } from "../../../generated/library/searcher";
import type { Corpus } from "./texts";
import { races } from "./timing";

/** Gives two jobs that must agree. */
export type Contest = (corpus: Corpus, word: string) => Record<"ours" | "theirs", () => unknown>;

const LINES = 2000;

/** `Buffer` finds a number sooner than a buffer of one byte, and either sooner than a string. */
export function forBuffer(word: string | Buffer): Buffer | number {
  const bytes = Buffer.from(word);
  return bytes.length === 1 ? bytes[0] : bytes;
}

export function bufferLoop(text: Buffer, word: Buffer | number): number[] {
  const matches: number[] = [];
  for (let at = -1; (at = text.indexOf(word, at + 1)) >= 0;) matches.push(at);
  return matches;
}

function stringLoopBack(text: string, word: string): number[] {
  const matches: number[] = [];
  for (let at = text.length; at && (at = text.lastIndexOf(word, at - 1)) >= 0;) matches.push(at);
  return matches;
}

function bufferLoopBack(bytes: Buffer, word: Buffer | number): number[] {
  const found: number[] = [];
  for (let at = bytes.length; at && (at = bytes.lastIndexOf(word, at - 1)) >= 0;) found.push(at);
  return found;
}

function ourLoop(text: string | Buffer, word: string): number[] {
  const [searcher, matches] = [compile(word), [] as number[]];
  for (let at = -1; (at = searcher.indexOf(text, at + 1)) >= 0;) matches.push(at);
  return matches;
}

function ourLoopBack(text: string | Buffer, word: string): number[] {
  const [searcher, found] = [compile(word), [] as number[]];
  for (let at = text.length; at && (at = searcher.lastIndexOf(text, at - 1)) >= 0;) found.push(at);
  return found;
}

function linesOf<Text>(cut: (start: number, end: number) => Text): Text[] {
  return Array.from({ length: LINES }, (_, k) => cut(80 * k, 80 * k + 80));
}

export const CONTESTS: Record<string, Contest> = {
  string: ({ string }, word) => ({
    ours: () => compile(word).findAll(string),
    theirs: () => stringLoop(string, word),
  }),
  bytes: ({ bytes }, word) => ({
    ours: () => compile(word).findAll(bytes),
    theirs: () => bufferLoop(bytes, forBuffer(word)),
  }),
  ignoreCase: ({ string }, word) => ({
    ours: () => compile(word, { ignoreCase: true, overlap: false }).findAll(string),
    theirs: () => regExpLoop(string, word),
  }),
  backward: ({ string }, word) => ({
    ours: () => ourLoopBack(string, word),
    theirs: () => stringLoopBack(string, word),
  }),
  "backward bytes": ({ bytes }, word) => ({
    ours: () => ourLoopBack(bytes, word),
    theirs: () => bufferLoopBack(bytes, forBuffer(word)),
  }),
  stepping: ({ string }, word) => ({
    ours: () => ourLoop(string, word),
    theirs: () => stringLoop(string, word),
  }),
  "stepping bytes": ({ bytes }, word) => ({
    ours: () => ourLoop(bytes, word),
    theirs: () => bufferLoop(bytes, forBuffer(word)),
  }),
  lines({ string }, word) {
    const lines = linesOf((start, end) => string.slice(start, end));
    return {
      ours: () => lines.map((line) => match(word, line).length),
      theirs: () => lines.map((line) => stringLoop(line, word).length),
    };
  },
  "lines bytes"({ bytes }, word) {
    const lines = linesOf((start, end) => bytes.subarray(start, end));
    const [searcher, wanted] = [compile(word), forBuffer(word)];
    return {
      ours: () => lines.map((line) => searcher.indexOf(line)),
      theirs: () => lines.map((line) => line.indexOf(wanted)),
    };
  },
};

/** For each word, the other's time divided by ours. */
export function leadsIn(contest: Contest, corpus: Corpus, words: string[], rounds: number) {
  const all = words.map((word, k) => [
    `${word} (word ${k} of ${corpus.name})`,
    contest(corpus, word),
  ]);
  return races(Object.fromEntries(all), rounds).map(({ ours, theirs }) => theirs / ours);
}
