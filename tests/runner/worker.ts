/**
 * Runs the test files named on the command line, in order, and sends a tally after each.
 * uvu's own command gives no counts, stops at a file that cannot load, and succeeds when a
 * `before` hook throws. So this takes the suites from the queue that uvu keeps for its command.
 */
import { once } from "node:events";
import { createRequire } from "node:module";
import { resolve } from "node:path";

export interface Tally {
  passed: number;
  failed: number;
  skipped: number;
}

type Suite = () => Promise<[errors: string | true, passed: number, skipped: number, total: number]>;

const load = createRequire(__filename);
const queue: Suite[] = [];
Object.assign(globalThis, { UVU_DEFER: 1, UVU_QUEUE: [queue] });

async function runFile(file: string): Promise<Tally> {
  load(resolve(file));
  const tally = { passed: 0, failed: 0, skipped: 0 };
  for (const suite of queue.splice(0)) {
    const [errors, passed, skipped, total] = await suite();
    if (errors !== true) console.log(`\n${errors}`);
    else if (passed < total) console.log("A hook threw, so the suite's tests did not all run.");
    tally.passed += passed;
    tally.failed += total - passed;
    tally.skipped += skipped;
  }
  if (Object.values(tally).every((count) => count === 0)) {
    console.log("It holds no test. Does it end with test.run()?");
    tally.failed++;
  }
  return tally;
}

/** Waits until the output so far has left, so that it arrives no later than what follows. */
function flush(stream: NodeJS.WriteStream): Promise<unknown> {
  return new Promise((done) => stream.write("", done));
}

async function main(files: string[]): Promise<void> {
  for (const file of files) {
    const tally = await runFile(file);
    await Promise.all([flush(process.stdout), flush(process.stderr)]);
    process.send?.(tally);
    // Until the parent answers, it would take any output for this file's.
    await once(process, "message");
  }
  process.exit();
}

// What goes wrong outside a test ends this process. The parent counts it, and starts another.
void main(process.argv.slice(2));
