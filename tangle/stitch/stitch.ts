/** From edited files to edited chapters, without touching the disk. */
import type { Book } from "../model/book";
import { BookError, cite, error, type Diagnostic } from "../model/diagnostics";
import { namesOf, type Names } from "../model/references";
import { countOf, firstDifference } from "../model/text";
import { parseBook, type Source } from "../read/parse";
import { expandText, type OutputLine } from "../expand/expand";
import { linesOf, tangleBook, type TangledFile } from "../expand/files";
import { applyEdits } from "./apply";
import { findChanges, type Change } from "./changes";
import { checkCopies, choose } from "./copies";
import { keyOf, type Edit } from "./edit";
import { readEditedCode, type EditedCode, type EditedFile } from "./edited-code";
import { insertionChoices } from "./insert";
import { reindentReferences } from "./reindent";
import { editLine } from "./replace";

export type { EditedFile };

export interface Stitched {
  readonly edits: readonly Edit[];
  /** The chapters that changed. */
  readonly chapters: readonly Source[];
  /** What the book tangles to now. */
  readonly files: readonly TangledFile[];
}

interface ComparedFile extends EditedCode {
  /** What the book gives for the file: every line, and only those from chunks. */
  readonly lines: readonly OutputLine[];
  readonly fromBook: readonly OutputLine[];
  readonly changes: readonly Change[];
}

/** Throws unless the result tangles to exactly the edited code. `book` is `sources`, parsed. */
export function stitch(
  sources: readonly Source[],
  book: Book,
  edited: readonly EditedFile[],
): Stitched {
  const wanted = edited.map(readEditedCode);
  let files = wanted.map((each) => compare(each, book));

  // References move first, and lines keep their numbers. What then differs is a change to code.
  const found = files.flatMap((each) =>
    reindentReferences(each.fromBook, each.changes, each.placeOf),
  );
  const moves = agreed(found, files);
  const moved = revise(sources, moves);
  if (moves.length > 0) {
    book = parseBook(moved);
    files = wanted.map((each) => compare(each, book));
  }

  const names = namesOf(book.chunks);
  const errors: Diagnostic[] = [];
  const choices = files.flatMap((each) => propose(each, names, errors));
  if (errors.length > 0) throw new BookError(errors);
  const edits = agreed(choose(choices, book), files);
  const revised = revise(moved, edits);
  const chapters = revised.filter((source, index) => source !== sources[index]);
  return { edits: [...moves, ...edits], chapters, files: verify(revised, book, wanted) };
}

function compare(edited: EditedCode, book: Book): ComparedFile {
  const file = { ...edited.file, ...book.files.find(({ path }) => path === edited.file.path) };
  const lines = linesOf(file);
  const fromBook = lines.filter(({ origin }) => origin);
  return { ...edited, file, lines, fromBook, changes: findChanges(fromBook, edited.code) };
}

/** Each edit once, provided that every copy of its chunk asks for it. */
function agreed(edits: readonly Edit[], files: readonly ComparedFile[]): Edit[] {
  const errors = edits.length > 0 ? checkCopies(edits, files) : [];
  if (errors.length > 0) throw new BookError(errors);
  return [...new Map(edits.map((edit) => [keyOf(edit), edit])).values()];
}

function revise(sources: readonly Source[], edits: readonly Edit[]): Source[] {
  return sources.map((source) => {
    const own = edits.filter(({ definition }) => definition.chapter.path === source.path);
    return own.length === 0 ? source : { ...source, bytes: applyEdits(source.bytes, own) };
  });
}

/** For each change in the file, the edits that could carry it back. */
function propose(compared: ComparedFile, names: Names, errors: Diagnostic[]): Edit[][] {
  const { file, fromBook: lines, changes } = compared;
  return changes.flatMap((change) => {
    const { at } = change;
    const from = compared.placeOf(change.editedAt);
    const refuse = (reason: string): never[] => {
      errors.push(error(from, reason));
      return [];
    };
    if (change.kind === "unclear") {
      const owners = ownersOf(lines.slice(at, at + change.count));
      return refuse(`this rewrite covers ${owners}; make it in smaller steps, or in the chapter`);
    }
    if (change.kind === "insert") {
      const gap = { file, previous: lines[at - 1], next: lines[at], from };
      const choices = insertionChoices(change, gap, names);
      if (choices.length > 0) return [choices];
      const owners = ownersOf([gap.previous, gap.next]);
      return refuse(`a new line here holds only blanks, or is indented too little, for ${owners}`);
    }
    const text = change.kind === "replace" ? change.text : undefined;
    const edit = editLine(lines[at], text, from, names);
    return typeof edit === "string" ? refuse(edit) : [[edit]];
  });
}

function ownersOf(lines: readonly (OutputLine | undefined)[]): string {
  const definitions = new Set(lines.flatMap((line) => line?.origin?.definition ?? []));
  const named = [...definitions].slice(0, 3).map(cite);
  const others = definitions.size - named.length;
  return [...named, ...(others > 0 ? [countOf(others, "other")] : [])].join(" and ");
}

/** The last word. Whatever the steps before it got wrong, no chapter changes unless this passes. */
function verify(
  revised: readonly Source[],
  old: Book,
  wanted: readonly EditedCode[],
): TangledFile[] {
  let files: TangledFile[] = [];
  try {
    const book = parseBook(revised);
    if (book.definitions.length === old.definitions.length) files = tangleBook(book);
  } catch (thrown) {
    if (!(thrown instanceof BookError)) throw thrown;
  }
  const byPath = new Map(files.map((file) => [file.path, file]));
  const errors = wanted.flatMap(({ file, code, placeOf }) => {
    const text = code.map((line) => `${line}\n`).join("");
    const again = expandText((byPath.get(file.path) ?? file).chunk);
    if (again === text && byPath.has(file.path)) return [];
    const cause =
      "the book would not tangle back to this edit, as when a line would close its fence";
    const place = placeOf(firstDifference(again, text) - 1);
    return error(place, `${cause}; make the edit under ${cite(file.definition)}`);
  });
  if (errors.length > 0) throw new BookError(errors);
  return files;
}
