/** Looks at what stands at a path in the output folder. */
import { existsSync, lstatSync, readFileSync, realpathSync, statSync } from "node:fs";
import { join } from "node:path";
import { UsageError } from "../model/diagnostics";
import { explainingFailure, isWithin } from "./paths";
import { digestOf } from "./record";

export type Found =
  | { readonly kind: "nothing" | "folder" }
  | FoundFile
  /** The part `at` of the path is a link that must not be followed, or is no folder or file. */
  | { readonly kind: "link" | "obstacle"; readonly at: string };

export interface FoundFile {
  readonly kind: "file";
  /** Not a `Buffer`, since the package's types reach here and must not need Node's. */
  readonly bytes: Uint8Array;
  readonly digest: string;
  readonly mode: number;
  /** The same for two names of one file, such as `A.ts` and `a.ts` where letter case is ignored. */
  readonly identity: string;
}

/** The output folder need not exist yet, but nothing else may stand in its place. */
export function checkIsFolder(out: string): void {
  const stats = explainingFailure("read", out, () => statSync(out, { throwIfNoEntry: false }));
  if (stats && !stats.isDirectory()) throw new UsageError(`${out} is a file, not a folder`);
}

export function inspect(out: string, path: string): Found {
  return explainingFailure("read", join(out, path), (): Found => {
    const parts = path.split("/");
    for (let depth = 1; ; depth++) {
      const at = parts.slice(0, depth).join("/");
      const location = join(out, at);
      const stats = lstatSync(location, { bigint: true, throwIfNoEntry: false });
      if (!stats) return { kind: "nothing" };
      const isLast = depth === parts.length;
      if (stats.isSymbolicLink()) {
        if (isLast || !isFolderWithin(out, location)) return { kind: "link", at };
      } else if (stats.isDirectory()) {
        if (isLast) return { kind: "folder" };
      } else if (isLast && stats.isFile()) {
        const bytes = readFileSync(location);
        const mode = Number(stats.mode) & 0o777;
        return { kind: "file", bytes, digest: digestOf(bytes), mode, identity: identityOf(stats) };
      } else return { kind: "obstacle", at };
    }
  });
}

/** The identity of the file that `path` leads to, if there is one. */
export function identityAt(path: string): string | undefined {
  const stats = statSync(path, { bigint: true, throwIfNoEntry: false });
  return stats && identityOf(stats);
}

/** Windows numbers its files with 64 bits, and neighbours would round to the same double. */
function identityOf({ dev, ino }: { dev: bigint; ino: bigint }): string {
  return `${dev}:${ino}`;
}

function isFolderWithin(out: string, link: string): boolean {
  return (
    existsSync(link) &&
    statSync(link).isDirectory() &&
    isWithin(realpathSync(out), realpathSync(link))
  );
}
