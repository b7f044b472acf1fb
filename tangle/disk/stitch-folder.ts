/** Finds the edited files in the output folder, stitches them, and saves the chapters. */
import { isUtf8 } from "node:buffer";
import { lstatSync, realpathSync, statSync } from "node:fs";
import { join } from "node:path";
import { BookError, cite, error, type Diagnostic } from "../model/diagnostics";
import { firstDifference } from "../model/text";
import { parseBook } from "../read/parse";
import { inFirstLayout } from "../expand/files";
import type { Edit } from "../stitch/edit";
import { stitch, type EditedFile } from "../stitch/stitch";
import { compareBook, handWork, inLayoutOf, type BookComparison, type BookTarget } from "./compare";
import { readSources } from "./load";
import { digestOf, recordWrites } from "./record";
import { onlyMarkersDiffer } from "./refusals";
import { writeFiles, type Write } from "./write";

export interface StitchResult {
  /** Their lines are those of the chapters as they were. */
  readonly edits: readonly Edit[];
  /** Other files, within the output folder, that use an edited chunk and now need tangling. */
  readonly affected: readonly string[];
}

/** Carries edits under `out` into the book at `paths`: all of them, or none and a `BookError`. */
export function stitchBook(paths: readonly string[], out: string): StitchResult {
  const sources = readSources(paths);
  const book = parseBook(sources);
  const comparison = compareBook(book, out);
  const edited = findEdited(comparison);
  if (edited.length === 0) return { edits: [], affected: [] };

  const { edits, chapters, files } = stitch(sources, book, edited);
  const writes = chapters.map(({ path, bytes }) => replacement(path, bytes));
  const entries = new Map(comparison.record.entries);
  const before = new Map(comparison.targets.map(({ file }) => [file.path, file.text]));
  const editedAt = new Map(edited.map((each) => [each.file.path, each]));
  const affected: string[] = [];
  for (const file of files) {
    const own = editedAt.get(file.path);
    if (!own) {
      if (file.text !== before.get(file.path)) affected.push(file.path);
      continue;
    }
    // The code is right, but the banner or the pointer may be out of place, as after an append.
    const isInOrder = own.text === file.text || own.text === inFirstLayout(file).text;
    if (!isInOrder) writes.push(replacement(own.location, file.text));
    entries.set(file.path, [digestOf(isInOrder ? own.text : file.text)]);
  }
  writeFiles([...writes, ...recordWrites(comparison.record, entries)]);
  return { edits, affected };
}

/** A chapter may be a link, which a rename would replace. */
function replacement(path: string, content: Write["content"]): Write {
  const isLink = lstatSync(path).isSymbolicLink();
  return { path: isLink ? realpathSync(path) : path, content, mode: statSync(path).mode & 0o777 };
}

function findEdited(comparison: BookComparison): EditedFile[] {
  const { out, record } = comparison;
  const edited: EditedFile[] = [];
  const errors: Diagnostic[] = [];
  const work = handWork(comparison);
  for (const target of work.edited) {
    const bytes = Buffer.from(target.found.bytes);
    const text = bytes.toString().replaceAll("\r\n", "\n");
    // An edit can be told from the file only if the book still gives what the person started from.
    const digests = record.entries.get(target.file.path);
    const start = digests?.length === 1 ? inLayoutOf(target, digests) : undefined;
    const { file } = start ?? target;
    const location = join(out, file.path);
    const reason = start
      ? unfitText(bytes, text)
      : (onlyMarkersDiffer(target, text) ?? unknownStart(target, digests !== undefined));
    if (reason)
      errors.push(error({ file: location, line: firstDifference(file.text, text) }, reason));
    else edited.push({ file, location, text });
  }
  for (const path of work.orphaned) {
    const place = { file: join(out, path), line: 1 };
    errors.push(error(place, "both sides changed: it was edited, and the book no longer has it"));
  }
  if (errors.length > 0) throw new BookError(errors);
  return edited;
}

function unknownStart({ file }: BookTarget, isRecorded: boolean): string {
  const chunk = cite(file.definition);
  const advice = "make the edit in the book, then tangle with --force";
  return isRecorded
    ? `both sides changed since the last tangle: this file, and ${chunk} or a chunk that it uses; ${advice}`
    : `differs from ${chunk}, and no record says which of them changed; ${advice}`;
}

function unfitText(bytes: Buffer, text: string): string | undefined {
  if (!isUtf8(bytes) || /^\uFEFF|\0/.test(text)) {
    return "the file must be saved as UTF-8, without a byte-order mark";
  }
  if (text === "" || text.endsWith("\n")) return undefined;
  return "the last line has no line end, which no chunk can give; add one";
}
