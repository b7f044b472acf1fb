/** The one place where files change. Each is replaced in one step, by way of a draft beside it. */
import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { BookError, error } from "../model/diagnostics";
import { foldersAbove, RESERVED_PREFIX } from "../model/files";
import { explainingFailure } from "./paths";

const DRAFT_PREFIX = `${RESERVED_PREFIX}-draft-`;

export interface Write {
  readonly path: string;
  readonly content: string | Uint8Array;
  /** The exact mode to keep. Without one, the file gets what the umask allows. */
  readonly mode?: number;
  readonly executable?: boolean;
}

/**
 * Writes all of the files or none. Every draft is finished before the first takes its place, so a
 * full disk or a closed folder changes nothing. If a later step fails, the earlier ones are undone.
 */
export function writeFiles(writes: readonly Write[]): void {
  const drafts = writes.map(({ path }, index) =>
    join(dirname(path), `${DRAFT_PREFIX}${process.pid}-${index}`),
  );
  const replaced: { path: string; draft: string; old: Write | undefined }[] = [];
  try {
    writes.forEach((write, index) => writeDraft(drafts[index], write));
    writes.forEach(({ path }, index) => {
      const old = explainingFailure("write", path, () => copyOf(path));
      explainingFailure("write", path, () => fs.renameSync(drafts[index], path));
      replaced.push({ path, draft: drafts[index], old });
    });
  } catch (thrown) {
    for (const draft of drafts) succeeds(() => fs.unlinkSync(draft));
    const stuck = replaced.filter(
      ({ path, draft, old }) => !succeeds(() => undo(path, draft, old)),
    );
    if (!(thrown instanceof BookError)) throw thrown;
    const notes = stuck.map(({ path }) => error({ file: path }, "changed, and cannot be put back"));
    throw new BookError([...thrown.diagnostics, ...notes]);
  }
}

/** Removes a file under `out`, and the folders that this leaves empty. */
export function removeFile(out: string, path: string): void {
  explainingFailure("remove", join(out, path), () => unlinkIfThere(join(out, path)));
  // The system refuses at the first folder that still holds something, which is where to stop.
  succeeds(() => foldersAbove(path).forEach((folder) => fs.rmdirSync(join(out, folder))));
}

/** Whether `name` is a draft that no other running process is about to rename. */
export function isAbandonedDraft(name: string): boolean {
  const pid = name.startsWith(DRAFT_PREFIX) ? parseInt(name.slice(DRAFT_PREFIX.length), 10) : 0;
  if (!(pid > 0)) return false;
  try {
    // Signal 0 sends nothing. It only asks whether the process exists.
    return pid === process.pid || !process.kill(pid, 0);
  } catch (thrown) {
    return (thrown as NodeJS.ErrnoException).code === "ESRCH";
  }
}

function writeDraft(draft: string, { path, content, mode, executable }: Write): void {
  explainingFailure("write", path, () => {
    fs.mkdirSync(dirname(path), { recursive: true });
    // A killed run may have had the same process id, as is usual in containers.
    unlinkIfThere(draft);
    fs.writeFileSync(draft, content, { mode: executable ? 0o777 : 0o666, flag: "wx" });
    if (mode !== undefined) fs.chmodSync(draft, mode);
  });
}

function copyOf(path: string): Write | undefined {
  const stats = fs.statSync(path, { throwIfNoEntry: false });
  return stats && { path, content: fs.readFileSync(path), mode: stats.mode & 0o777 };
}

function undo(path: string, draft: string, old: Write | undefined): void {
  if (!old) return fs.unlinkSync(path);
  writeDraft(draft, old);
  fs.renameSync(draft, path);
}

function unlinkIfThere(path: string): void {
  if (fs.lstatSync(path, { throwIfNoEntry: false })) fs.unlinkSync(path);
}

function succeeds(action: () => void): boolean {
  try {
    action();
    return true;
  } catch {
    return false;
  }
}
