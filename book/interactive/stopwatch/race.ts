/** The contenders in the reader's race, the text that they search, and the watch. */
import { seededRandom } from "../../../generated/lab/texts";
import { compile } from "../../../generated/library/searcher";
import { regExpLoop, stringLoop } from "./platform";

/** Long enough to time, and short enough that the naive search does not freeze the page. */
const LENGTH = 1_000_000;
/** A browser's clock may tick only once a millisecond, so a lap lasts for many ticks. */
const LAP_MS = 25;

export interface Course {
  string: string;
  bytes: Uint8Array;
}

/** Sentences drawn at random. They are cut down to ASCII, so that bytes have the same offsets. */
export function courseFrom(prose: string): Course {
  const sentences = prose.replace(/[^!-~]+/g, " ").split(/(?<=[.?] )/);
  const random = seededRandom(1);
  let drawn = "";
  while (drawn.length < LENGTH) drawn += sentences[random(sentences.length)];
  const bytes = new TextEncoder().encode(drawn.slice(0, LENGTH));
  return { string: new TextDecoder().decode(bytes), bytes };
}

/** Each way to find every match, by name, with the platform's first. All include compiling. */
export function contenders(
  { string, bytes }: Course,
  word: string,
  ignoreCase: boolean,
): [name: string, search: () => number[]][] {
  const options = { ignoreCase, overlap: !ignoreCase };
  return [
    ignoreCase
      ? ["RegExp", () => regExpLoop(string, word)]
      : ["indexOf", () => stringLoop(string, word)],
    ["auto", () => compile(word, options).findAll(string)],
    ["auto, on bytes", () => compile(word, options).findAll(bytes)],
    ...(["horspool", "boyer-moore", "naive"] as const).map(
      (algorithm): [string, () => number[]] => [
        algorithm,
        () => compile(word, { ...options, algorithm }).findAll(string),
      ],
    ),
  ];
}

/** Repeats a search for one lap, and gives its speed in gigabytes a second. */
export function lap(search: () => unknown): number {
  const start = performance.now();
  let runs = 0;
  for (; performance.now() - start < LAP_MS; runs++) search();
  return (runs * LENGTH) / (performance.now() - start) / 1e6;
}
