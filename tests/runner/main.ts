/** Runs every test file, or those whose path holds one of the arguments, and counts the results. */
import { readdirSync } from "node:fs";
import { availableParallelism } from "node:os";
import { posix, sep } from "node:path";
import { type Result, runBatch } from "./batch";

const filters = process.argv.slice(2);
const files = ["generated/tests", "tests"]
  .flatMap((top) =>
    readdirSync(top, { recursive: true, encoding: "utf8" })
      .map((name) => `${top}/${name.replaceAll(sep, "/")}`)
      .sort(),
  )
  .filter((file) => file.endsWith(".test.ts"))
  .filter((file) => filters.length === 0 || filters.some((part) => file.includes(part)));

/** A folder's files share a process, and with it their costly fixtures. Folders run side by side. */
const folders = [...new Set(files.map((file) => posix.dirname(file)))];
const results: Result[] = [];

function report(result: Result): void {
  results.push(result);
  console.log(`${result.file}\n${result.output.trim()}\n`);
}

function waitingIn(folder: string): string[] {
  // One endless loop would cost every other file the same long wait, so it ends the run.
  if (results.some(({ hung }) => hung)) return [];
  const done = new Set(results.map(({ file }) => file));
  return files.filter((file) => posix.dirname(file) === folder && !done.has(file));
}

async function work(): Promise<void> {
  for (let folder; (folder = folders.shift());) {
    for (let batch; (batch = waitingIn(folder)).length > 0;) await runBatch(batch, report);
  }
}

function summarise(): void {
  const sum = (key: "passed" | "failed" | "skipped"): number =>
    results.reduce((total, result) => total + result[key], 0);
  const [passed, failed, skipped] = [sum("passed"), sum("failed"), sum("skipped")];
  if (files.length === 0) console.log("No test file has such a path.");
  if (results.length < files.length) console.log(`Files not run: ${files.length - results.length}`);
  for (const { file, failed } of results) if (failed > 0) console.log(`Failed: ${file}`);
  console.log(`${passed} passed, ${failed} failed${skipped > 0 ? `, ${skipped} skipped` : ""}`);
  process.exitCode = failed > 0 || files.length === 0 ? 1 : 0;
}

void Promise.all(Array.from({ length: Math.min(4, availableParallelism()) }, work)).then(summarise);
