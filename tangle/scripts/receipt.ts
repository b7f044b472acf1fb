/** Lets a step be skipped while all that it read and all that it wrote is as it was. */
import { readdirSync, readFileSync, statSync } from "node:fs";
import { stampOf } from "../disk/inputs";
import { digest, recall, remember } from "./cache";

/** A folder, which stands for the files under it, less those whose path matches the pattern. */
type Folder = readonly [path: string, except: string];

/** A file's path, or a folder. Either may be absent: its coming to exist is a change too. */
export type Files = string | Folder;

/** These decide what every step does. */
const TOOLS: Files[] = ["package.json", "package-lock.json", "tsconfig.json", "tangle/scripts"];

export class Receipt {
  private readonly contents: [Files, string][] = [];
  private readonly stamps: [Files, string][] = [];

  constructor(private readonly step: string) {
    this.willRead(...TOOLS);
  }

  willRead(...inputs: Files[]): void {
    for (const files of inputs) {
      this.stamps.push([files, stateOf(files, stampOf)]);
      this.contents.push([files, stateOf(files, contentOf)]);
    }
  }

  /** Call this once the step has succeeded. If an input was saved meanwhile, nothing is kept. */
  keep(...outputs: Files[]): void {
    if (this.stamps.some(([files, stamps]) => stateOf(files, stampOf) !== stamps)) return;
    const written = outputs.map((files) => [files, stateOf(files, contentOf)]);
    remember(`receipts/${this.step}`, [...this.contents, ...written]);
  }
}

/** It goes by content and not by date, so that no checkout, copy or clock can mislead it. */
export function isUpToDate(step: string): boolean {
  const kept = recall(`receipts/${step}`) as [Files, string][] | undefined;
  return kept?.every(([files, state]) => stateOf(files, contentOf) === state) ?? false;
}

function stateOf(files: Files, describe: (path: string) => string): string {
  const [top, except] = typeof files === "string" ? [files] : files;
  const isWanted = (path: string): boolean => except === undefined || !RegExp(except).test(path);
  const paths = filesAt(top).filter(isWanted);
  return digest(paths.map((path) => `${path} ${describe(path)}`).join("\n"));
}

function contentOf(path: string): string {
  return digest(readFileSync(path));
}

/** Hidden names are passed over, since editors and the tangler keep passing files under them. */
export function filesAt(path: string): string[] {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats?.isDirectory()) return stats ? [path] : [];
  const names = readdirSync(path).filter((name) => !name.startsWith("."));
  return names.sort().flatMap((name) => filesAt(`${path}/${name}`));
}
