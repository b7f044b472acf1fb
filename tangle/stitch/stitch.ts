/** From edited files to edited chapters, without touching the disk. */
import type { Book } from "../model/book";
import { BookError, cite, error, type Diagnostic } from "../model/diagnostics";
import { namesOf, type Names } from "../model/references";
import { firstDifference, splitLines } from "../model/text";
import { parseBook, type Source } from "../read/parse";
import type { OutputLine } from "../expand/expand";
import { linesOf, tangleBook, type TangledFile } from "../expand/files";
import { applyEdits } from "./apply";
import { findChanges } from "./changes";
import { checkCopies, choose } from "./copies";
import { keyOf, type Edit } from "./edit";
import { insertionChoices } from "./insert";
import { editLine } from "./replace";

export interface EditedFile {
  /** What the book tangles to, which must be what the person started from. */
  readonly file: TangledFile;
  /** The path that messages show. */
  readonly location: string;
  /** What the person made of it, with every line ended by LF. */
  readonly text: string;
}

export interface Stitched {
  readonly edits: readonly Edit[];
  /** The chapters that changed. */
  readonly chapters: readonly Source[];
  /** What the book tangles to now. */
  readonly files: readonly TangledFile[];
}

/** Throws unless the result tangles to exactly the edited files. `book` is `sources`, parsed. */
export function stitch(
  sources: readonly Source[],
  book: Book,
  edited: readonly EditedFile[],
): Stitched {
  const names = namesOf(book.chunks);
  const errors: Diagnostic[] = [];
  const traced = edited.map((each) => ({ ...each, lines: linesOf(each.file) }));
  const choices = traced.flatMap((each) => propose(each, names, errors));
  const chosen = choose(choices, book);
  if (errors.length === 0) errors.push(...checkCopies(chosen, traced));
  if (errors.length > 0) throw new BookError(errors);

  const edits = [...new Map(chosen.map((edit) => [keyOf(edit), edit])).values()];
  const revised = sources.map((source) => {
    const own = edits.filter(({ definition }) => definition.chapter.path === source.path);
    return own.length === 0 ? source : { ...source, bytes: applyEdits(source.bytes, own) };
  });
  const chapters = revised.filter((source, index) => source !== sources[index]);
  return { edits, chapters, files: verify(revised, book, edited) };
}

/** For each change in the file, the edits that could carry it back. */
function propose(
  { file, location, text, lines }: EditedFile & { readonly lines: readonly OutputLine[] },
  names: Names,
  errors: Diagnostic[],
): Edit[][] {
  const edited = splitLines(text);
  const fromBook = (at: number, step: number): OutputLine | undefined =>
    lines[at] && !lines[at].origin ? lines[at + step] : lines[at];

  return findChanges(lines, edited).flatMap((change) => {
    const { at } = change;
    const from = {
      file: location,
      line: Math.max(Math.min(change.editedAt + 1, edited.length), 1),
    };
    const refuse = (reason: string): never[] => {
      errors.push(error(from, reason));
      return [];
    };
    if (change.kind === "unclear") {
      const owners = ownersOf(lines.slice(at, at + change.count));
      return refuse(`this rewrite covers ${owners}; make it in smaller steps, or in the chapter`);
    }
    if (change.kind === "insert") {
      const gap = { file, previous: fromBook(at - 1, -1), next: fromBook(at, 1), from };
      const choices = insertionChoices(change, gap, names);
      if (choices.length > 0) return [choices];
      const owners = ownersOf([gap.previous, gap.next]);
      return refuse(`a new line here holds only blanks, or is indented too little, for ${owners}`);
    }
    const edit = editLine(
      lines[at],
      change.kind === "replace" ? change.text : undefined,
      from,
      names,
    );
    return typeof edit === "string" ? refuse(edit) : [[edit]];
  });
}

function ownersOf(lines: readonly (OutputLine | undefined)[]): string {
  const definitions = new Set(lines.flatMap((line) => line?.origin?.definition ?? []));
  return [...definitions].map(cite).join(" and ");
}

/** The last word. Whatever the steps before it got wrong, no chapter changes unless this passes. */
function verify(
  revised: readonly Source[],
  old: Book,
  edited: readonly EditedFile[],
): TangledFile[] {
  let files: TangledFile[] = [];
  try {
    const book = parseBook(revised);
    if (book.definitions.length === old.definitions.length) files = tangleBook(book);
  } catch (thrown) {
    if (!(thrown instanceof BookError)) throw thrown;
  }
  const texts = new Map(files.map(({ path, text }) => [path, text]));
  const errors = edited.flatMap(({ file, location, text }) => {
    const again = texts.get(file.path);
    if (again === text) return [];
    const place = { file: location, line: firstDifference(again ?? file.text, text) };
    const cause =
      "the book would not tangle back to this edit, as when a line would close its fence";
    return error(place, `${cause}; make the edit under ${cite(file.definition)}`);
  });
  if (errors.length > 0) throw new BookError(errors);
  return files;
}
