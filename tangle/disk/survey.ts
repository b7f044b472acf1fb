/** Lays the book, the record and the disk side by side. Writing, checking and stitching start here. */
import { statSync } from "node:fs";
import type { Book } from "../model/book";
import { BookError, error, placeOf, type Diagnostic } from "../model/diagnostics";
import { tangleBook, type TangledFile } from "../expand/files";
import { checkIsFolder, identityOf, inspect, type Found, type FoundFile } from "./inspect";
import { digestOf, readRecord, vouchesFor, type Entries, type OutputRecord } from "./record";

export interface Survey {
  readonly out: string;
  readonly record: OutputRecord;
  readonly targets: readonly Target[];
  /** Files in the record that are still on the disk, though the book no longer has them. */
  readonly stale: readonly { readonly path: string; readonly found: FoundFile }[];
}

export interface Target {
  readonly file: TangledFile;
  readonly digest: string;
  readonly found: Found;
}

export interface HandWork {
  readonly edited: readonly (Target & { readonly found: FoundFile })[];
  /** Paths of edited files that the book no longer has. */
  readonly orphaned: readonly string[];
}

/** Throws for a file that must not be written, with `--force` or without. */
export function surveyOutput(book: Book, out: string): Survey {
  checkIsFolder(out);
  const record = readRecord(out);
  const targets = tangleBook(book).map((file) => ({
    file,
    digest: digestOf(file.text),
    found: inspect(out, file.path),
  }));
  const errors = forbidden(book, targets);
  if (errors.length > 0) throw new BookError(errors);

  const current = new Set(book.files.map(({ path }) => path));
  const stale = [...record.entries.keys()].flatMap((path) => {
    const found = current.has(path) ? undefined : inspect(out, path);
    return found?.kind === "file" ? [{ path, found }] : [];
  });
  return { out, record, targets, stale };
}

/** What the record says once every target is written. */
export function entriesOf(targets: readonly Target[]): Entries {
  return new Map(targets.map(({ file, digest }) => [file.path, [digest]]));
}

export function isUpToDate({ file, digest, found }: Target): boolean {
  if (found.kind !== "file" || found.digest !== digest) return false;
  return !file.executable || process.platform === "win32" || (found.stats.mode & 0o111) !== 0;
}

/** The files that hold neither what the book gives nor what this tool wrote: a person's work. */
export function handWork({ record, targets, stale }: Survey): HandWork {
  const isForeign = (path: string, { digest }: FoundFile): boolean =>
    !vouchesFor(record, path, digest);
  return {
    edited: targets.flatMap(({ file, digest, found }) =>
      found.kind === "file" && found.digest !== digest && isForeign(file.path, found)
        ? { file, digest, found }
        : [],
    ),
    orphaned: stale.filter(({ path, found }) => isForeign(path, found)).map(({ path }) => path),
  };
}

function forbidden(book: Book, targets: readonly Target[]): Diagnostic[] {
  const chapters = new Set<string>();
  for (const { path } of new Set(book.definitions.map(({ chapter }) => chapter))) {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (stats) chapters.add(identityOf(stats));
  }
  return targets.flatMap(({ file, found }) => {
    const refuse = (cause: string): Diagnostic =>
      error(placeOf(file.definition), `"${file.path}" ${cause}`);
    if (found.kind === "link") {
      return refuse(`could leave the output folder by the symbolic link "${found.at}"`);
    }
    const isChapter = found.kind === "file" && chapters.has(identityOf(found.stats));
    return isChapter ? refuse("would overwrite a chapter of the book") : [];
  });
}
