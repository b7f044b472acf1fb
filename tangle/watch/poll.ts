/**
 * Watching is done by looking again and again. A book is a few dozen files, so a look is cheap, and
 * unlike the system's events it is the same for every editor, every disk and a folder that comes
 * and goes.
 */
import { setTimeout as sleep } from "node:timers/promises";
import { findChapters } from "../disk/chapters";
import { stampOf } from "../disk/inputs";

const PAUSE_MS = 40;
/** Where a look is slow, as in a huge folder, the pause grows to keep it to a tenth of the time. */
const PAUSE_PER_LOOK = 10;
/** An editor may save in steps: move the old file away, make an empty one, then fill it. */
const SETTLE_MS = 15;

/** Calls `act` whenever `isDue` says so, one call at a time, until the signal aborts. */
export async function poll(
  isDue: () => boolean,
  act: () => Promise<void>,
  signal: AbortSignal,
): Promise<void> {
  while (!signal.aborted) {
    const start = performance.now();
    if (isDue()) await act();
    else await sleep(Math.max(PAUSE_MS, PAUSE_PER_LOOK * (performance.now() - start)));
  }
}

/** Differs whenever a chapter is saved, added or removed. */
export function stateOfBook(paths: readonly string[]): string {
  try {
    return JSON.stringify(findChapters(paths).map((path) => [path, stampOf(path)]));
  } catch (thrown) {
    return String(thrown);
  }
}

/** The book's state, once it has stopped changing. */
export async function settledStateOfBook(paths: readonly string[]): Promise<string> {
  for (let before = stateOfBook(paths); ;) {
    await sleep(SETTLE_MS);
    const after = stateOfBook(paths);
    if (after === before) return after;
    before = after;
  }
}
