/** Replaces a file in one step, by way of a draft beside it, so that it is never half written. */
import { chmodSync, mkdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { RESERVED_PREFIX } from "../model/files";
import { attempt } from "./paths";

const DRAFT_PREFIX = `${RESERVED_PREFIX}-draft-`;

export interface Permissions {
  /** The exact mode to keep. Without one, the file gets what the umask allows. */
  readonly mode?: number;
  readonly executable?: boolean;
}

export function writeAtomically(
  path: string,
  content: string | Uint8Array,
  { mode, executable }: Permissions = {},
): void {
  const draft = join(dirname(path), DRAFT_PREFIX + process.pid);
  attempt("write", path, () => {
    mkdirSync(dirname(path), { recursive: true });
    // A killed run may have had the same process id, as is usual in containers.
    rmSync(draft, { force: true });
    try {
      writeFileSync(draft, content, { mode: executable ? 0o777 : 0o666, flag: "wx" });
      if (mode !== undefined) chmodSync(draft, mode);
      renameSync(draft, path);
    } catch (thrown) {
      rmSync(draft, { force: true });
      throw thrown;
    }
  });
}

/** Whether `name` is a draft that no other running process is about to rename. */
export function isAbandonedDraft(name: string): boolean {
  const pid = name.startsWith(DRAFT_PREFIX) ? Number(name.slice(DRAFT_PREFIX.length)) : 0;
  if (!(pid > 0)) return false;
  try {
    // Signal 0 sends nothing. It only asks whether the process exists.
    return pid === process.pid || !process.kill(pid, 0);
  } catch (thrown) {
    return (thrown as NodeJS.ErrnoException).code === "ESRCH";
  }
}
