/** A step of a script is a process of its own, so that it loads what earlier steps wrote. */
import { spawnSync } from "node:child_process";

export const KERNEL = "tangle/scripts/kernels.ts";
export const FIGURES = "book/drawing/main.ts";

/** The arguments that let Node run TypeScript. */
export const WITH_TS_NODE = ["--require", require.resolve("ts-node/register")];

/** Runs Node in this terminal, and says whether it succeeded. */
export function node(...args: string[]): boolean {
  const { status, signal, error } = spawnSync(process.execPath, args, { stdio: "inherit" });
  if (error) throw error;
  if (signal) console.error(`${args.at(-1)}: ended by ${signal}`);
  return status === 0;
}

export function tsNode(file: string, ...args: string[]): boolean {
  return node(...WITH_TS_NODE, file, ...args);
}

/** Ends the script after a step that failed. The step has said why. */
export function must(succeeded: boolean): void {
  if (!succeeded) process.exit(1);
}
