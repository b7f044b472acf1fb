/** Joins the definitions of all chapters into one checked book. */
import type { Book, Chapter, Chunk, CodeLine, Definition } from "./book";
import { BookError, error, isError, placeOf, type Diagnostic } from "./diagnostics";
import { findFiles } from "./files";
import { checkLimits } from "./limits";
import { suggest } from "./nearest";
import { findMarks, loneName, mayHaveMarks, namesOf, type Names } from "./references";

export interface LinkOptions {
  /** A chunk that the caller is about to expand, and that therefore is not unused. */
  readonly root?: string;
}

/** Each suggestion reads every name, and a missing chapter can leave thousands undefined. */
const MAX_SUGGESTIONS = 100;

/** Throws a `BookError` with every diagnostic, those passed in too, if any of them is an error. */
export function linkBook(
  chapters: readonly Chapter[],
  definitions: readonly Definition[],
  diagnostics: Diagnostic[],
  { root }: LinkOptions = {},
): Book {
  const chunks = collectChunks(definitions);
  resolveReferences(definitions, namesOf(chunks)).forEach(([line, name], index) => {
    const hint = index < MAX_SUGGESTIONS ? suggest(name, chunks.keys()) : "";
    diagnostics.push(error(placeOf(line), `undefined chunk <<${name}>>${hint}`));
  });
  const files = findFiles(chunks.values(), root, diagnostics);
  checkLimits(chunks, files, diagnostics);

  const order = new Map(chapters.map(({ path }, index) => [path, index]));
  diagnostics.sort(
    (a, b) => order.get(a.file)! - order.get(b.file)! || (a.line ?? 0) - (b.line ?? 0),
  );
  if (diagnostics.some(isError)) throw new BookError(diagnostics);
  return { chapters, readingOrder: chapters, definitions, chunks, files, warnings: diagnostics };
}

function collectChunks(definitions: readonly Definition[]): Map<string, Chunk> {
  const chunks = new Map<string, Chunk>();
  for (const definition of definitions) {
    const { name } = definition;
    const chunk = chunks.get(name);
    if (chunk) chunk.definitions.push(definition);
    else chunks.set(name, { name, index: chunks.size, definitions: [definition], usedBy: [] });
  }
  return chunks;
}

/** Fills in each line's references, and returns the lone references to undefined names. */
function resolveReferences(definitions: readonly Definition[], names: Names): [CodeLine, string][] {
  const unresolved: [CodeLine, string][] = [];
  for (const { lines } of definitions) {
    for (const line of lines) {
      if (!mayHaveMarks(line.text)) continue;
      ({ references: line.references, escapes: line.escapes } = findMarks(line.text, names));
      for (const { chunk } of line.references) chunk.usedBy.push(line);
      const name = line.references.length === 0 ? loneName(line.text) : undefined;
      if (name !== undefined) unresolved.push([line, name]);
    }
  }
  return unresolved;
}
