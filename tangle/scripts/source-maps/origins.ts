/** Finds the place in the book that a place in generated/ came from. */
import { existsSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { BookError } from "../../model/diagnostics";
import { routeTo } from "../../disk/paths";
import { loadBook } from "../../disk/load";
import { linesOf, tangleBook, type TangledFile } from "../../expand/files";
import { sourceMapOf } from "../../expand/source-map";

/**
 * The maps are made from the book, not read from the disk. A fresh clone has none there, an edit
 * to prose leaves them behind, and neither checking nor packing may tangle.
 */
let tangled: Map<string, TangledFile> | undefined;

function tangleQuietly(): TangledFile[] {
  try {
    return tangleBook(loadBook(["book"]));
  } catch (thrown) {
    // Tangling reports a book's mistakes. Until they are mended, no place can be traced.
    if (thrown instanceof BookError) return [];
    throw thrown;
  }
}

/** The file, if it is on the disk just as the book tangles it. */
function tangledAt(path: string): TangledFile | undefined {
  tangled ??= new Map(tangleQuietly().map((file) => [resolve("generated", file.path), file]));
  const file = tangled.get(resolve(path));
  return file && existsSync(path) && readFileSync(path, "utf8") === file.text ? file : undefined;
}

/** A map whose paths start at the folder. */
export function mapToBook(path: string, folder: string): string | undefined {
  const file = tangledAt(path);
  return file && sourceMapOf(file, (chapter) => routeTo(resolve(folder), resolve(chapter.path)));
}

/** One line of a report, which leads to the book if it can. Line and column count from 1. */
export function complaint(path: string, line: number, column: number, message: string): string {
  const place = `${routeTo(resolve("."), resolve(path))}:${line}:${column}`;
  const file = tangledAt(path);
  const output = file && linesOf(file)[line - 1];
  const origin = output?.spans.findLast((span) => span.column < column)?.line ?? output?.origin;
  if (!origin) return `${place}: ${message}`;
  // A chunk may be used in several files and be wrong in only one, so the file is named too.
  return `${routeTo(".", origin.definition.chapter.path)}:${origin.line}: ${message} (in ${place})`;
}
