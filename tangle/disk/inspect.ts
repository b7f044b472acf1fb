/** Looks at what stands at a path in the output folder. */
import { existsSync, lstatSync, readFileSync, realpathSync, statSync, type Stats } from "node:fs";
import { join } from "node:path";
import { UsageError } from "../model/diagnostics";
import { attempt, isWithin } from "./paths";
import { digestOf } from "./record";

export type Found =
  | { readonly kind: "nothing" | "folder" }
  | FoundFile
  /** The part `at` of the path is a link that must not be followed, or is no folder or file. */
  | { readonly kind: "link" | "obstacle"; readonly at: string };

export interface FoundFile {
  readonly kind: "file";
  readonly bytes: Buffer;
  readonly digest: string;
  readonly stats: Stats;
}

/** The output folder need not exist yet, but nothing else may stand in its place. */
export function checkIsFolder(out: string): void {
  const stats = attempt("read", out, () => statSync(out, { throwIfNoEntry: false }));
  if (stats && !stats.isDirectory()) throw new UsageError(`${out} is a file, not a folder`);
}

export function inspect(out: string, path: string): Found {
  return attempt("read", join(out, path), (): Found => {
    const parts = path.split("/");
    for (let depth = 1; ; depth++) {
      const at = parts.slice(0, depth).join("/");
      const location = join(out, at);
      const stats = lstatSync(location, { throwIfNoEntry: false });
      if (!stats) return { kind: "nothing" };
      const isLast = depth === parts.length;
      if (stats.isSymbolicLink()) {
        if (isLast || !isFolderWithin(out, location)) return { kind: "link", at };
      } else if (stats.isDirectory()) {
        if (isLast) return { kind: "folder" };
      } else if (isLast && stats.isFile()) {
        const bytes = readFileSync(location);
        return { kind: "file", bytes, digest: digestOf(bytes), stats };
      } else return { kind: "obstacle", at };
    }
  });
}

/** The same for two names of one file, such as `A.ts` and `a.ts` where letter case is ignored. */
export function identityOf({ dev, ino }: Stats): string {
  return `${dev}:${ino}`;
}

function isFolderWithin(out: string, link: string): boolean {
  return (
    existsSync(link) &&
    statSync(link).isDirectory() &&
    isWithin(realpathSync(out), realpathSync(link))
  );
}
