/** Finding all matches in a long text, compile time included. */
import StreamSearch from "streamsearch";
import type { Cell, Scores } from "../../../book/drawing/run";
import { type AlgorithmName, compile } from "../../../generated";
import { looksPerUnit } from "../../../generated/lab/cost-table";
import { cutPatterns } from "../../../generated/lab/texts";
import type { Corpus } from "./texts";
import { bestTimes, bufferLoop, race, stringLoop } from "./timing";

const PASSES = 3;
const ROUNDS = 3;
const LENGTHS = [4, 8, 16, 32, 64, 256];
const PATTERNS = 12;
const CHUNK = 65_536;
const COUNTED = ["q-gram", "boyer-moore", "horspool", "bad-character", "naive"] as const;

function ourStream(chunks: Buffer[], pattern: Buffer): number[] {
  const stream = compile(pattern, { overlap: false }).stream();
  const matches: number[] = [];
  for (const chunk of chunks) for (const at of stream.push(chunk)) matches.push(at);
  return matches;
}

/**
 * streamsearch reports no offsets, and adding up the data that it hands over goes wrong: it can drop
 * bytes before a match that straddles two chunks. So it is stopped at each match, to say where it is.
 */
function theirStream(chunks: Buffer[], pattern: Buffer): number[] {
  const matches: number[] = [];
  const stream = new StreamSearch(pattern, () => {});
  chunks.forEach((chunk, k) => {
    for (let end = 0; end < chunk.length;) {
      stream.maxMatches = matches.length + 1;
      end = stream.push(chunk, end);
      if (stream.matches > matches.length) matches.push(k * CHUNK + end - pattern.length);
    }
  });
  return matches;
}

/** Gigabytes of UTF-8 a second, for each contender, on patterns of m units cut from the text. */
function timeCell(corpus: Corpus, m: number, names: readonly AlgorithmName[]) {
  const { name, bytes, string } = corpus;
  const inString = cutPatterns(string, m, PATTERNS);
  const inBytes = cutPatterns(bytes.toString("latin1"), m, PATTERNS).map((pattern) =>
    Buffer.from(pattern, "latin1"),
  );
  const chunks: Buffer[] = [];
  for (let at = 0; at < bytes.length; at += CHUNK) chunks.push(bytes.subarray(at, at + CHUNK));

  const ours = (text, patterns) =>
    Object.fromEntries(
      names.map((algorithm) => [
        algorithm,
        () => patterns.map((pattern) => compile(pattern, { algorithm }).findAll(text)),
      ]),
    );
  const speeds = (jobs) =>
    Object.fromEntries(
      Object.entries(race(`${name}, m = ${m}`, jobs, ROUNDS)).map(([contender, time]) => [
        contender,
        (bytes.length * PATTERNS) / time / 1e6,
      ]),
    );
  return {
    bytes: speeds({
      "Buffer.indexOf": () => inBytes.map((pattern) => bufferLoop(bytes, pattern)),
      ...ours(bytes, inBytes),
    }),
    string: speeds({
      "String.indexOf": () => inString.map((pattern) => stringLoop(string, pattern)),
      ...ours(string, inString),
    }),
    stream: speeds({
      streamsearch: () => inBytes.map((pattern) => theirStream(chunks, pattern)),
      auto: () => inBytes.map((pattern) => ourStream(chunks, pattern)),
    }),
  };
}

function countLooks({ string }: Corpus, m: number, names: readonly AlgorithmName[]): Scores {
  const counted = COUNTED.filter((name) => names.includes(name));
  const start = string.slice(0, 200_000);
  return Object.fromEntries(counted.map((name) => [name, looksPerUnit(name, start, m)]));
}

/** A shared machine can be slow for seconds on end, so each cell is timed again, minutes later. */
export function measureCells(corpora: Corpus[], names: readonly AlgorithmName[]): Cell[] {
  const passes = Array.from({ length: PASSES }, (_, pass) =>
    corpora.map((corpus) => {
      console.error(`Searching ${corpus.name}, pass ${pass + 1} of ${PASSES}`);
      return LENGTHS.map((m) => timeCell(corpus, m, names));
    }),
  );
  return corpora.flatMap((corpus, row) =>
    LENGTHS.map((m, column) => {
      const timings = passes.map((pass) => pass[row][column]);
      const best = (kind: "bytes" | "string" | "stream"): Scores =>
        Object.fromEntries(
          Object.keys(timings[0][kind]).map((name) => [
            name,
            Math.max(...timings.map((timing) => timing[kind][name])),
          ]),
        );
      const looks = countLooks(corpus, m, names);
      return {
        text: corpus.name,
        m,
        bytes: best("bytes"),
        string: best("string"),
        looks,
        stream: best("stream"),
      };
    }),
  );
}

/** The speed of the platform's scan for one absent byte, which reads each byte once. */
export function ceiling(): number {
  const bytes = Buffer.alloc(4_000_000, "a");
  return bytes.length / bestTimes([() => bytes.indexOf(1)], 100)[0] / 1e6;
}
