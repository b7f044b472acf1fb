/** Writes the reader's edits into the chapters, as an author would, and reads the book again. */
import { diffArrays, formatPatch, structuredPatch } from "diff";
import type { Book, CodeLine, Definition } from "../../../../model/book";
import { BookError, formatPlace, isError, placeOf } from "../../../../model/diagnostics";
import { readDefinitions } from "../../../../read/definitions";
import { decode, encode, normalise } from "../../../../read/encoding";
import { parseBook } from "../../../../read/parse";
import { applyEdits } from "../../../../stitch/apply";
import type { Edit as LineEdit } from "../../../../stitch/edit";
import type { LiveChapter } from "../../../live/data";
import { type Edit, FaultError, type Spot } from "../messages";

export function editedBook(chapters: readonly LiveChapter[], edits: readonly Edit[]): Book {
  const edited = chapters.map((chapter) => editedChapter(chapter, edits));
  try {
    return parseBook(
      edited.map((chapter) => ({ ...chapter, bytes: encode(chapter.raw, "utf-8") })),
    );
  } catch (thrown) {
    if (!(thrown instanceof BookError)) throw thrown;
    const { file, line = 0, message } = thrown.diagnostics.find(isError)!;
    const definitions = definitionsIn(edited.find(({ path }) => path === file)!);
    const definition = definitions.findLast(({ fenceLine }) => fenceLine <= line);
    throw new FaultError({ message, at: definition && spotOf({ definition, line }, definitions) });
  }
}

export function patchOf(chapters: readonly LiveChapter[], edits: readonly Edit[]): string {
  const patches = chapters.flatMap((chapter) => {
    const { path, raw, isUtf8 } = chapter;
    const edited = editedChapter(chapter, edits).raw;
    if (edited === raw) return [];
    if (!isUtf8) throw new FaultError({ message: `Git cannot patch ${path}, which is UTF-16.` });
    return formatPatch({ ...structuredPatch(`a/${path}`, `b/${path}`, raw, edited), isGit: true });
  });
  return patches.join("");
}

/** `definitions` must hold all those of the line's chapter that have its name. */
export function spotOf(
  { definition, line }: Pick<CodeLine, "definition" | "line">,
  definitions: readonly Definition[],
): Spot {
  const { chapter, name, nameLine } = definition;
  const namesakes = definitions.filter((other) => other.chapter === chapter && other.name === name);
  return {
    chapter: chapter.name,
    name,
    nth: namesakes.indexOf(definition),
    line: Math.max(1, line - nameLine),
    place: formatPlace({ file: chapter.path, line }),
  };
}

function editedChapter(chapter: LiveChapter, edits: readonly Edit[]): LiveChapter {
  // One at a time, so that an edit which breaks out of its fence is the one that is blamed.
  return edits.filter((edit) => edit.chapter === chapter.name).reduce(withEdit, chapter);
}

function withEdit(chapter: LiveChapter, edit: Edit): LiveChapter {
  const find = (definitions: Definition[]): Definition | undefined =>
    definitions.filter(({ name }) => name === edit.name)[edit.nth];
  const definitions = definitionsIn(chapter);
  const definition = find(definitions)!;
  const lines = edit.text === "" ? [] : edit.text.split("\n");
  const bytes = applyEdits(encode(chapter.raw, "utf-8"), changesTo(definition, lines));
  const edited = { ...chapter, raw: decode(bytes).raw };

  const read = find(definitionsIn(edited))?.lines ?? [];
  const lost = lines.findIndex((line, i) => line.trim() !== read[i]?.text.trim());
  if (lost < 0) return edited;
  throw new FaultError({
    message: "Markdown would not take this line as part of the chunk's code",
    at: spotOf({ definition, line: definition.nameLine + 1 + lost }, definitions),
  });
}

/** Lines that stay are left alone, so that the patch holds only what the reader changed. */
function changesTo(definition: Definition, lines: string[]): LineEdit[] {
  const common = { definition, use: { indent: "", via: undefined }, from: placeOf(definition) };
  const old = definition.lines.map(({ text }) => text);
  let line = definition.nameLine;
  return diffArrays(old, lines).flatMap(({ added, removed, value }): LineEdit[] => {
    if (added) return [{ ...common, line, kind: "insert", texts: value }];
    const passed = value.map((): LineEdit => ({
      ...common,
      line: ++line,
      kind: "delete",
      texts: [],
    }));
    return removed ? passed : [];
  });
}

function definitionsIn({ path, name, raw }: LiveChapter): Definition[] {
  return readDefinitions({ path, name, text: normalise(raw) }, []);
}
