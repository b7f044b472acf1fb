/** A book's tests and examples, for whatever runs them: a terminal, or a page. */
import type { Book, Chapter, Chunk } from "./book";
import { SCRIPT_ENDING } from "./files";

export interface TestFile {
  /** The script's path in the output folder. */
  readonly path: string;
  /** For an example, the path of the text that it should print. A `*.test.*` file has none. */
  readonly expected?: string;
}

/** Every `*.test.*` script, and every script that has a `.txt` of the same stem beside it. */
export function testsAmong(paths: readonly string[]): TestFile[] {
  const all = new Set(paths);
  return paths
    .filter((path) => SCRIPT_ENDING.test(path))
    .flatMap((path) => {
      if (/\.test\.\w+$/.test(path)) return [{ path }];
      const expected = path.replace(SCRIPT_ENDING, ".txt");
      return all.has(expected) ? [{ path, expected }] : [];
    });
}

/** The paths of the files into which any of these chunks is tangled. */
export function filesHolding(book: Book, chunks: Iterable<Chunk>): Set<string> {
  const reached = new Set(chunks);
  // A set's loop also visits what is added during it, so this climbs all the way to the files.
  for (const { usedBy } of reached) {
    for (const { definition } of usedBy) reached.add(book.chunks.get(definition.name)!);
  }
  return new Set(book.files.filter(({ chunk }) => reached.has(chunk)).map(({ path }) => path));
}

/** The tests and examples into which a chunk that the chapter defines is tangled. */
export function testsOf(book: Book, chapter: Chapter): TestFile[] {
  const isOwn = ({ definitions }: Chunk): boolean =>
    definitions.some((it) => it.chapter === chapter);
  const own = filesHolding(book, [...book.chunks.values()].filter(isOwn));
  return testsAmong(book.files.map(({ path }) => path)).filter(
    ({ path, expected = path }) => own.has(path) || own.has(expected),
  );
}
