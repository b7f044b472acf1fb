/** Compares a book with its output folder. Writing, checking and stitching all start here. */
import type { Book } from "../model/book";
import { BookError, error, placeOf, type Diagnostic } from "../model/diagnostics";
import { RECORD_NAME } from "../model/files";
import { inFirstLayout, tangleBook, type TangledFile } from "../expand/files";
import { identityAt, type FoundFile } from "./inspect";
import { compareFolder, type Comparison, type Target, type WantedFile } from "./output";
import { digestOf, vouchesFor } from "./record";

export type BookComparison = Comparison<TangledFile & WantedFile>;
export type BookTarget = Target<TangledFile & WantedFile>;

export interface HandWork {
  readonly edited: readonly (BookTarget & { readonly found: FoundFile })[];
  /** Paths of edited files that the book no longer has. */
  readonly orphaned: readonly string[];
}

/** Throws for a file that must not be written, with `--force` or without. */
export function compareBook(book: Book, out: string): BookComparison {
  const comparison = compareFolder(out, RECORD_NAME, tangleBook(book).map(withContent));
  const errors = forbidden(book, comparison.targets);
  if (errors.length > 0) throw new BookError(errors);
  return comparison;
}

/** The target in the layout, today's or the first, that gives one of `digests`, if either does. */
export function inLayoutOf(target: BookTarget, digests: readonly string[]): BookTarget | undefined {
  if (digests.includes(target.digest)) return target;
  const file = withContent(inFirstLayout(target.file));
  const digest = digestOf(file.text);
  return digests.includes(digest) ? { ...target, file, digest } : undefined;
}

/** The files that hold neither what the book gives nor what this tool wrote: a person's work. */
export function handWork({ record, targets, stale }: BookComparison): HandWork {
  const isForeign = (path: string, { digest }: FoundFile): boolean =>
    !vouchesFor(record, path, digest);
  return {
    edited: targets.flatMap((target) => {
      const { file, found } = target;
      if (found.kind !== "file" || !isForeign(file.path, found)) return [];
      return inLayoutOf(target, [found.digest]) ? [] : { ...target, found };
    }),
    orphaned: stale.filter(({ path, found }) => isForeign(path, found)).map(({ path }) => path),
  };
}

function withContent(file: TangledFile): TangledFile & WantedFile {
  return { ...file, content: file.text };
}

function forbidden(book: Book, targets: readonly BookTarget[]): Diagnostic[] {
  const withChunks = new Set(book.definitions.map(({ chapter }) => chapter.path));
  const chapters = new Set([...withChunks].map(identityAt));
  return targets.flatMap(({ file, found }) => {
    const refuse = (cause: string): Diagnostic =>
      error(placeOf(file.definition), `"${file.path}" ${cause}`);
    if (found.kind === "link") {
      return refuse(`could leave the output folder by the symbolic link "${found.at}"`);
    }
    const isChapter = found.kind === "file" && chapters.has(found.identity);
    return isChapter ? refuse("would overwrite a chapter of the book") : [];
  });
}
