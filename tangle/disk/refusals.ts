/** The reasons not to go ahead with a tangle, because it would lose someone's work or fail halfway. */
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { error, placeOf, warning, type Diagnostic, type Place } from "../model/diagnostics";
import { firstDifference } from "../model/text";
import { attempt } from "./paths";
import { handWork, type Survey, type Target } from "./survey";

/** What `--force` overrides. */
export function wouldLose(survey: Survey): Diagnostic[] {
  const { out, record } = survey;
  if (record.state === "newer") {
    const advice = "upgrade mdtangle, or use --force to start a new record";
    return [error({ file: record.path }, `a newer mdtangle wrote this record; ${advice}`)];
  }
  const errors: Diagnostic[] = [];
  const work = handWork(survey);
  for (const { file, found } of work.edited) {
    const line = firstDifference(file.text, found.bytes.toString());
    errors.push(overwriteError(survey, file.path, { file: join(out, file.path), line }));
  }
  for (const path of work.orphaned) {
    const cause = "was edited by hand, and the book no longer has it, so stitch cannot help";
    const advice = "move the file away, or use --force to remove it";
    errors.push(error({ file: join(out, path), line: 1 }, `${cause}; ${advice}`));
  }
  return errors;
}

/** Files and folders in the way of a target. `--force` does not remove those. */
export function obstacles({ out, targets }: Survey, removed: ReadonlySet<string>): Diagnostic[] {
  const emptiesOut = (folder: string): boolean => {
    const location = join(out, folder);
    const entries = attempt("read", location, () => readdirSync(location, { withFileTypes: true }));
    const goes = entries.map((entry) => {
      const path = `${folder}/${entry.name}`;
      return entry.isDirectory() ? emptiesOut(path) : removed.has(path);
    });
    return goes.length > 0 && goes.every(Boolean);
  };
  const blocker = ({ file, found }: Target): string | undefined => {
    if (found.kind === "obstacle") return removed.has(found.at) ? undefined : found.at;
    return found.kind === "folder" && !emptiesOut(file.path) ? file.path : undefined;
  };
  return targets.flatMap((target) => {
    const at = blocker(target);
    if (at === undefined) return [];
    const message = `cannot write "${target.file.path}": ${join(out, at)} is in the way`;
    return error(placeOf(target.file.definition), message);
  });
}

export function recordWarnings({ record }: Survey): Diagnostic[] {
  if (record.state !== "damaged") return [];
  const effect = "files that the book no longer has must be removed by hand";
  return [warning({ file: record.path }, `the record is damaged and is ignored; ${effect}`)];
}

function overwriteError({ record }: Survey, path: string, place: Place): Diagnostic {
  if (record.entries.has(path)) {
    const advice =
      'run "mdtangle stitch" to carry the edit into the book, or use --force to drop it';
    return error(place, `was edited after it was tangled; ${advice}`);
  }
  const cause =
    record.state === "sound"
      ? "mdtangle did not write it"
      : `the record ${record.path} is ${record.state}`;
  const advice = "move the file away, or use --force to overwrite it";
  return error(place, `differs from the book, and stitch cannot help, as ${cause}; ${advice}`);
}
