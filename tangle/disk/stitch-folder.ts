/** Finds the edited files in the output folder, stitches them, and saves the chapters. */
import { isUtf8 } from "node:buffer";
import { realpathSync, statSync } from "node:fs";
import { join } from "node:path";
import { BookError, cite, error, type Diagnostic } from "../model/diagnostics";
import { firstDifference } from "../model/text";
import { readSources } from "./load";
import { parseBook } from "../read/parse";
import type { Edit } from "../stitch/edit";
import { stitch, type EditedFile } from "../stitch/stitch";
import { writeAtomically } from "./atomic";
import { digestOf, updateRecord } from "./record";
import { handWork, surveyOutput, type Survey, type Target } from "./survey";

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
  const survey = surveyOutput(book, out);
  const edited = findEdited(survey);
  if (edited.length === 0) return { edits: [], affected: [] };

  const { edits, chapters, files } = stitch(sources, book, edited);
  for (const { path, bytes } of chapters) {
    // A chapter may be a link, which a rename would replace.
    writeAtomically(realpathSync(path), bytes, { mode: statSync(path).mode & 0o777 });
  }
  const entries = new Map(survey.record.entries);
  for (const { file, text } of edited) entries.set(file.path, [digestOf(text)]);
  updateRecord(survey.record, entries);

  const expected = new Map(survey.targets.map(({ file }) => [file.path, file.text]));
  for (const { file, text } of edited) expected.set(file.path, text);
  const affected = files.filter(({ path, text }) => expected.get(path) !== text);
  return { edits, affected: affected.map(({ path }) => path) };
}

function findEdited(survey: Survey): EditedFile[] {
  const edited: EditedFile[] = [];
  const errors: Diagnostic[] = [];
  const work = handWork(survey);
  for (const target of work.edited) {
    const { file, found } = target;
    const location = join(survey.out, file.path);
    const text = found.bytes.toString().replaceAll("\r\n", "\n");
    const place = { file: location, line: firstDifference(file.text, text) };
    const reason = unknownStart(survey, target) ?? unfitText(found.bytes, text);
    if (reason) errors.push(error(place, reason));
    else edited.push({ file, location, text });
  }
  for (const path of work.orphaned) {
    const place = { file: join(survey.out, path), line: 1 };
    errors.push(error(place, "both sides changed: it was edited, and the book no longer has it"));
  }
  if (errors.length > 0) throw new BookError(errors);
  return edited;
}

/** An edit can be told from the file only if the book still gives what the person started from. */
function unknownStart({ record }: Survey, { file, digest }: Target): string | undefined {
  const digests = record.entries.get(file.path);
  if (digests?.length === 1 && digests[0] === digest) return undefined;
  const chunk = cite(file.definition);
  const advice = "make the edit in the book, then tangle with --force";
  return digests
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
