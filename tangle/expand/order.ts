/** Warns where the order of the chapters decides the code, and is not what a reader would expect. */
import type { Book, Chapter, Chunk } from "../model/book";
import { formatPlace, placeOf, warning, type Diagnostic } from "../model/diagnostics";
import { expandText } from "./expand";

/** `expected` is the book's chapters in the reader's order. */
export function checkOrder(book: Book, expected: readonly Chapter[]): Diagnostic[] {
  if (expected.every((chapter, index) => chapter === book.chapters[index])) return [];
  const ranks = new Map(expected.map((chapter, index) => [chapter, index]));
  return tangledChunks(book).flatMap((chunk) => {
    const definitions = chunk.definitions.toSorted(
      (a, b) => ranks.get(a.chapter)! - ranks.get(b.chapter)!,
    );
    const at = definitions.findIndex((each, index) => each !== chunk.definitions[index]);
    if (at < 0 || expandText({ ...chunk, definitions }) === expandText(chunk)) return [];
    const other = formatPlace(placeOf(definitions[at]));
    const fact = `this part of <<${chunk.name}>> is tangled before the one at ${other}, which a reader meets first`;
    const advice = "rename the chapters, or give the book as a SUMMARY.md or a list of files";
    return warning(
      placeOf(chunk.definitions[at]),
      `${fact}; a folder is read by path, so ${advice}`,
    );
  });
}

/** The chunks that end up in some file. */
function tangledChunks({ files }: Book): Chunk[] {
  const reached = new Set(files.map(({ chunk }) => chunk));
  // The loop also visits what it adds.
  for (const { definitions } of reached) {
    for (const { references } of definitions.flatMap(({ lines }) => lines)) {
      for (const { chunk } of references) reached.add(chunk);
    }
  }
  return [...reached];
}
