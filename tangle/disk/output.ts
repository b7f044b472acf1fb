/** Brings a folder and its record into line with a list of files. Tangle and weave both end here. */
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { error, type Diagnostic } from "../model/diagnostics";
import { checkIsFolder, inspect, type Found, type FoundFile } from "./inspect";
import { explainingFailure } from "./paths";
import { digestOf, readRecord, recordWrites, type Entries, type OutputRecord } from "./record";
import { removeFile, writeFiles, type Write } from "./write";

/** Its path is within the folder. */
export type WantedFile = Omit<Write, "mode">;

/** A file that should be in the folder, and what is there now. */
export interface Target<File extends WantedFile = WantedFile> {
  readonly file: File;
  readonly digest: string;
  readonly found: Found;
}

/** The wanted files, the record and the disk, side by side. */
export interface Comparison<File extends WantedFile = WantedFile> {
  readonly out: string;
  readonly record: OutputRecord;
  readonly targets: readonly Target<File>[];
  /** Files in the record that are still on the disk, though they are no longer wanted. */
  readonly stale: readonly { readonly path: string; readonly found: FoundFile }[];
}

/** Paths are within the folder. */
export interface Update {
  readonly written: string[];
  readonly removed: string[];
  readonly unchanged: string[];
}

/** Changes to files that the record does not list, such as source maps. */
export interface SideFiles {
  readonly write: readonly WantedFile[];
  readonly remove: readonly string[];
}

export function compareFolder<File extends WantedFile>(
  out: string,
  recordName: string,
  files: readonly File[],
): Comparison<File> {
  checkIsFolder(out);
  const record = readRecord(out, recordName);
  const targets = files.map((file) => ({
    file,
    digest: digestOf(file.content),
    found: inspect(out, file.path),
  }));
  const wanted = new Set(files.map(({ path }) => path));
  const stale = [...record.entries.keys()].flatMap((path) => {
    const found = wanted.has(path) ? undefined : inspect(out, path);
    return found?.kind === "file" ? [{ path, found }] : [];
  });
  return { out, record, targets, stale };
}

export function isUpToDate({ file, digest, found }: Target): boolean {
  if (found.kind !== "file" || found.digest !== digest) return false;
  return !file.executable || process.platform === "win32" || (found.mode & 0o111) !== 0;
}

/** What the record says once every target is written. */
export function entriesOf(targets: readonly Target[]): Entries {
  return new Map(targets.map(({ file, digest }) => [file.path, [digest]]));
}

/** A record in a later format may list files that this version would take for a person's. */
export function newerRecordErrors({ record }: Comparison): Diagnostic[] {
  if (record.state !== "newer") return [];
  const advice = "upgrade mdtangle, or use --force to start a new record";
  return [error({ file: record.path }, `a newer mdtangle wrote this record; ${advice}`)];
}

/** The path of a link, file or folder that will still be in the way once `removed` has gone. */
export function obstacleTo(
  out: string,
  { file, found }: Target,
  removed: ReadonlySet<string>,
): string | undefined {
  const emptiesOut = (folder: string): boolean => {
    const location = join(out, folder);
    const list = explainingFailure("read", location, () =>
      readdirSync(location, { withFileTypes: true }),
    );
    const goes = list.map((entry) => {
      const path = `${folder}/${entry.name}`;
      return entry.isDirectory() ? emptiesOut(path) : removed.has(path);
    });
    return goes.length > 0 && goes.every(Boolean);
  };
  if ("at" in found) return removed.has(found.at) ? undefined : found.at;
  return found.kind === "folder" && !emptiesOut(file.path) ? file.path : undefined;
}

/** Writes every target and removes every stale file. The caller has checked that no work is lost. */
export function updateFolder(comparison: Comparison, side: SideFiles): Update {
  const { out, record, targets, stale } = comparison;
  // Where letter case is ignored, the stale `A.ts` may be the very file that looks like `a.ts`.
  const going = new Set(stale.map(({ found }) => found.identity));
  const stays = (target: Target): boolean =>
    isUpToDate(target) && !(target.found.kind === "file" && going.has(target.found.identity));
  const changed = targets.filter((target) => !stays(target));
  const removed = stale.map(({ path }) => path);

  const during = entriesDuringRun(comparison);
  writeFiles(recordWrites(record, during));
  for (const path of [...removed, ...side.remove]) removeFile(out, path);
  const files = [...changed.map(withMode), ...side.write];
  writeFiles([
    ...files.map((file) => ({ ...file, path: join(out, file.path) })),
    ...recordWrites({ ...record, state: "sound", entries: during }, entriesOf(targets)),
  ]);

  const pathOf = ({ file }: Target): string => file.path;
  return { written: changed.map(pathOf), removed, unchanged: targets.filter(stays).map(pathOf) };
}

/** Vouches for each file both before and after, so that a run can be killed at any point. */
function entriesDuringRun({ targets, stale }: Comparison): Entries {
  const entries = new Map(stale.map(({ path, found }) => [path, [found.digest]]));
  for (const { file, digest, found } of targets) {
    const changes = found.kind === "file" && found.digest !== digest;
    entries.set(file.path, changes ? [found.digest, digest] : [digest]);
  }
  return entries;
}

/** A file keeps its mode, except that the right to execute it comes and goes with its shebang. */
function withMode({ file, found }: Target): Write {
  if (found.kind !== "file") return file;
  const { mode } = found;
  if (file.executable) return { ...file, mode: mode | ((mode & 0o444) >> 2) };
  const hadShebang = String.fromCharCode(...found.bytes.subarray(0, 2)) === "#!";
  return { ...file, mode: hadShebang ? mode & ~0o111 : mode };
}
