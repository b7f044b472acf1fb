/** Finds the two folders that a live book's paths start from. */
import { readdirSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { isWithin } from "../../disk/paths";
import { readRecord } from "../../disk/record";
import type { Book } from "../../model/book";
import { RECORD_NAME } from "../../model/files";
import { folderOf, repositoryOf } from "../prose/links";

/** Where `git apply` is run. Outside a repository, the working folder stands in if it can. */
export function topOf(book: Book): string {
  const home = folderOf(book);
  return repositoryOf(home) ?? (isWithin(resolve("."), home) ? resolve(".") : dirname(home));
}

/** The nearest folder, in the book or beside it, whose record lists most of the book's files. */
export function tangledFolderOf(book: Book, top: string): string | undefined {
  const home = folderOf(book);
  const places = [...new Set([home, dirname(home), top])].filter((place) => isWithin(top, place));
  return places.flatMap(withSubfolders).find((folder) => {
    const { entries } = readRecord(folder, RECORD_NAME);
    return book.files.filter(({ path }) => entries.has(path)).length > book.files.length / 2;
  });
}

function withSubfolders(folder: string): string[] {
  const inside = readdirSync(folder, { withFileTypes: true }).filter((entry) =>
    entry.isDirectory(),
  );
  return [folder, ...inside.map(({ name }) => join(folder, name))];
}
