/** The reasons not to go ahead with a tangle, because it would lose someone's work or fail halfway. */
import { join } from "node:path";
import { error, placeOf, type Diagnostic } from "../model/diagnostics";
import { firstDifference, splitLines } from "../model/text";
import { expandText } from "../expand/expand";
import { handWork, inLayoutOf, type BookComparison, type BookTarget } from "./compare";
import { newerRecordErrors, obstacleTo } from "./output";
import type { OutputRecord } from "./record";

/** The comments that Entangled puts round each chunk, as its versions 1 and 2 write them. */
const ENTANGLED_MARKER = /^\s*\S{1,4} ~[/\\]~ (?:begin <<|end\b|language=)/;

/** What `--force` overrides. */
export function wouldLose(comparison: BookComparison): Diagnostic[] {
  const { out, record } = comparison;
  const errors = newerRecordErrors(comparison);
  if (errors.length > 0) return errors;
  const work = handWork(comparison);
  for (const target of work.edited) {
    const text = Buffer.from(target.found.bytes).toString();
    const { file } = inLayoutOf(target, record.entries.get(target.file.path) ?? []) ?? target;
    const place = { file: join(out, file.path), line: firstDifference(file.text, text) };
    errors.push(error(place, onlyMarkersDiffer(target, text) ?? whyKept(record, file.path)));
  }
  for (const path of work.orphaned) {
    const cause = "was edited by hand, and the book no longer has it, so stitch cannot help";
    const advice = "move the file away, or use --force to remove it";
    errors.push(error({ file: join(out, path), line: 1 }, `${cause}; ${advice}`));
  }
  return errors;
}

/** Files and folders in the way of a target. `--force` does not remove those. */
export function obstacles(
  { out, targets }: BookComparison,
  removed: ReadonlySet<string>,
): Diagnostic[] {
  return targets.flatMap((target) => {
    const at = obstacleTo(out, target, removed);
    if (at === undefined) return [];
    const message = `cannot write "${target.file.path}": ${join(out, at)} is in the way`;
    return error(placeOf(target.file.definition), message);
  });
}

/** The message for a file that Entangled tangled from the same book, if `text` is one. */
export function onlyMarkersDiffer({ file }: BookTarget, text: string): string | undefined {
  const lines = splitLines(text);
  const code = lines.filter((line) => !ENTANGLED_MARKER.test(line));
  // Entangled may indent an empty line.
  const joined = (all: string[]): string => all.map((line) => line.trim() && line).join("\n");
  if (code.length === lines.length) return undefined;
  if (joined(code) !== joined(splitLines(expandText(file.chunk)))) return undefined;
  return "differs from the book only by Entangled's marker comments, so it is safe to tangle with --force";
}

function whyKept(record: OutputRecord, path: string): string {
  if (record.entries.has(path)) {
    const advice =
      'run "mdtangle stitch" to carry the edit into the book, or use --force to drop it';
    return `was edited after it was tangled; ${advice}`;
  }
  const cause =
    record.state === "sound"
      ? "mdtangle did not write it"
      : `the record ${record.path} is ${record.state}`;
  const advice = "move the file away, or use --force to overwrite it";
  return `differs from the book, and stitch cannot help, as ${cause}; ${advice}`;
}
