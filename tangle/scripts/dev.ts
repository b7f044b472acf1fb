/** Serves the book. After each save come the kernels, the chapter's tests, and the figures. */
import { execFile } from "node:child_process";
import { setTimeout as sleep } from "node:timers/promises";
import { promisify } from "node:util";
import { STANDARD_STREAMS } from "../commands/command";
import { explained } from "../commands/main";
import { readOptions } from "../commands/watch";
import { testsOf } from "../model/tests";
import type { Save } from "../watch/step";
import { watchBook } from "../watch/watch";
import { compileKernels, drawFigures, TESTS, WITH_TS_NODE } from "./steps";

/** A chapter's tests take a second or two, so an endless loop can be told much sooner than in CI. */
const SETTINGS = { TEST_PATIENCE: "20", ...process.env, NO_COLOR: "1", FORCE_COLOR: "0" };

/** The page reloads first. With few cores, it would otherwise have to share them with the tests. */
const HEAD_START_MS = 300;

/** Returns what the script printed, or throws that if it failed. */
async function printedBy(args: string[], signal: AbortSignal): Promise<string> {
  try {
    const options = { signal, env: SETTINGS, maxBuffer: Infinity };
    const run = promisify(execFile)(process.execPath, [...WITH_TS_NODE, ...args], options);
    return (await run).stdout.trim();
  } catch (thrown) {
    signal.throwIfAborted();
    const { stdout = "", stderr = "", message } = thrown as Error & Record<string, string>;
    throw new Error((stdout + stderr).trim() || message, { cause: thrown });
  }
}

async function testChapters({ book, chapters, signal, tell }: Save): Promise<void> {
  const names = chapters.map(({ name }) => name).join(", ");
  const tested = chapters.filter((chapter) => testsOf(book, chapter).length > 0);
  if (tested.length === 0) return tell(`${names}: no tests`);
  tell(`${names}: testing…`);
  const printed = await printedBy([TESTS, ...tested.map(({ path }) => path)], signal);
  tell(`${names}: ${printed.split("\n").at(-1)}`);
}

async function afterTangle(_: unknown, save: Save): Promise<void> {
  const run = (script: string): Promise<boolean> =>
    printedBy([script], save.signal).then(() => true);
  await sleep(HEAD_START_MS, undefined, { signal: save.signal });
  await compileKernels(run);
  if (save.chapters.length > 0) await testChapters(save);
  await drawFigures(run);
}

void explained(STANDARD_STREAMS, async () => {
  const args = ["book", "--out", "generated", "--serve", "--live", ...process.argv.slice(2)];
  await watchBook({ ...readOptions(args, STANDARD_STREAMS), afterTangle });
  return 0;
}).then((status) => {
  process.exitCode = status;
});
