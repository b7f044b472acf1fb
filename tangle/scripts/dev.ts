/** Serves the book, and keeps the kernel and the figures in step with each save. */
import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { STANDARD_STREAMS } from "../commands/command";
import { explained } from "../commands/main";
import { readOptions } from "../commands/watch";
import { watchBook } from "../watch/watch";
import { FIGURES, KERNELS, WITH_TS_NODE } from "./steps";

const KERNEL_SOURCE = /^(assembly\/|build\/|fast\/layout\.ts$)/;

async function run(script: string): Promise<void> {
  try {
    await promisify(execFile)(process.execPath, [...WITH_TS_NODE, script]);
  } catch (thrown) {
    const { stderr, message } = thrown as Error & { stderr?: string };
    throw new Error(stderr?.trim() || message, { cause: thrown });
  }
}

async function afterTangle(changed: readonly string[]): Promise<void> {
  if (changed.some((path) => KERNEL_SOURCE.test(path))) await run(KERNELS);
  if (changed.length > 0) await run(FIGURES);
}

void explained(STANDARD_STREAMS, async () => {
  const args = ["book", "--out", "generated", "--serve", ...process.argv.slice(2)];
  await watchBook({ ...readOptions(args, STANDARD_STREAMS), afterTangle });
  return 0;
}).then((status) => {
  process.exitCode = status;
});
