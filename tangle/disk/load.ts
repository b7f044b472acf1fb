/** Finds a book's chapters on the disk and reads them. */
import { readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import type { Book } from "../model/book";
import { UsageError } from "../model/diagnostics";
import { RECORD_NAME } from "../model/files";
import type { LinkOptions } from "../model/link";
import { explainingFailure, isSkipped, isWithin, routeTo } from "./paths";
import { parseBook, type Source } from "../read/parse";

/** `paths` are Markdown files, taken in the order given, or folders of them. */
export function loadBook(paths: readonly string[], options?: LinkOptions): Book {
  return parseBook(readSources(paths), options);
}

export function readSources(paths: readonly string[]): Source[] {
  const folder = bookFolder(paths);
  return findChapters(paths).map((path) => ({
    path,
    name: routeTo(folder, path),
    bytes: explainingFailure("read", path, () => readFileSync(path)),
  }));
}

/** The chapters' paths in reading order. One that is named twice is read once. */
export function findChapters(paths: readonly string[]): string[] {
  const found = paths.flatMap((path) => (isFolder(path) ? markdownUnder(path) : [path]));
  if (found.length === 0) throw new UsageError(`no *.md file under ${paths.join(" or ")}`);
  const byTarget = new Map<string, string>();
  for (const path of found) {
    const target = explainingFailure("read", path, () => realpathSync(path));
    if (!byTarget.has(target)) byTarget.set(target, path);
  }
  return [...byTarget.values()];
}

/** The absolute path of the deepest folder that holds the whole book. Chapter names start there. */
export function bookFolder(paths: readonly string[]): string {
  if (paths.length === 0) throw new UsageError("name the book: Markdown files, or a folder");
  const folders = paths.map((path) => resolve(isFolder(path) ? path : dirname(path)));
  return folders.reduce((common, folder) => {
    while (!isWithin(common, folder) && dirname(common) !== common) common = dirname(common);
    return common;
  });
}

function isFolder(path: string): boolean {
  const stats = explainingFailure("read", path, () => statSync(path, { throwIfNoEntry: false }));
  if (!stats) throw new UsageError(`${path}: no such file or folder`);
  return stats.isDirectory();
}

function markdownUnder(book: string): string[] {
  const walk = (prefix: string): string[] => {
    const folder = join(book, prefix);
    const entries = explainingFailure("read", folder, () =>
      readdirSync(folder, { withFileTypes: true }),
    );
    // Markdown that was tangled into a folder inside the book is output, not a new chapter.
    if (prefix !== "" && entries.some(({ name }) => name === RECORD_NAME)) return [];
    return entries.flatMap((entry) => {
      if (isSkipped(entry.name)) return [];
      if (entry.isDirectory()) return walk(`${prefix}${entry.name}/`);
      return /\.md$/i.test(entry.name) ? [prefix + entry.name] : [];
    });
  };
  // By code unit, so that the order is the same in every locale.
  return walk("")
    .sort()
    .map((name) => join(book, name));
}
