/** Brings the output folder up to date. Everything is planned and checked before the first write. */
import { join } from "node:path";
import type { Book } from "../model/book";
import { BookError, type Diagnostic } from "../model/diagnostics";
import { writeAtomically, type Permissions } from "./atomic";
import { identityOf } from "./inspect";
import { findLeftovers } from "./leftovers";
import { planMaps } from "./maps";
import { updateRecord, type Entries } from "./record";
import { obstacles, recordWarnings, wouldLose } from "./refusals";
import { remove } from "./remove";
import { entriesOf, isUpToDate, surveyOutput, type Survey, type Target } from "./survey";

export interface TangleOptions {
  /** Overwrite and remove files even if a person made or changed them. */
  readonly force?: boolean;
  /** Write a source map beside each script. The default is true. */
  readonly maps?: boolean;
}

/** Paths are within the output folder. Source maps are not listed. */
export interface TangleResult {
  readonly written: string[];
  readonly removed: string[];
  readonly unchanged: string[];
  /** About the output folder. Those about the book are in `book.warnings`. */
  readonly warnings: Diagnostic[];
}

export function writeBook(book: Book, out: string, options: TangleOptions = {}): TangleResult {
  const survey = surveyOutput(book, out);
  const { targets, record } = survey;
  const final = entriesOf(targets);
  const removed = survey.stale.map(({ path }) => path);
  const unlisted = findLeftovers(out, [...final.keys(), ...record.entries.keys()]);
  const { maps, warnings } =
    options.maps === false
      ? { maps: new Map<string, string>(), warnings: [] }
      : planMaps(survey, new Set(unlisted));
  warnings.push(...recordWarnings(survey));
  const leftovers = unlisted.filter((path) => !maps.has(path) && !final.has(path));
  const doomed = new Set([...removed, ...leftovers]);

  const errors = [...(options.force ? [] : wouldLose(survey)), ...obstacles(survey, doomed)];
  if (errors.length > 0) throw new BookError([...warnings, ...errors]);

  // Where letter case is ignored, the stale `A.ts` may be the very file that looks like `a.ts`.
  const going = new Set(survey.stale.map(({ found }) => identityOf(found.stats)));
  const stays = (target: Target): boolean =>
    isUpToDate(target) &&
    !(target.found.kind === "file" && going.has(identityOf(target.found.stats)));
  const changed = targets.filter((target) => !stays(target));

  const interim = updateRecord(record, entriesDuringRun(survey));
  for (const path of doomed) remove(out, path);
  for (const target of changed) {
    writeAtomically(join(out, target.file.path), target.file.text, permissionsOf(target));
  }
  for (const [path, text] of maps) if (text !== undefined) writeAtomically(join(out, path), text);
  updateRecord(interim, final);

  const pathOf = ({ file }: Target): string => file.path;
  const unchanged = targets.filter(stays).map(pathOf);
  return { written: changed.map(pathOf), removed, unchanged, warnings };
}

/** Vouches for each file both before and after, so that a run can be killed at any point. */
function entriesDuringRun({ targets, stale }: Survey): Entries {
  const entries = new Map(stale.map(({ path, found }) => [path, [found.digest]]));
  for (const { file, digest, found } of targets) {
    const changes = found.kind === "file" && found.digest !== digest;
    entries.set(file.path, changes ? [found.digest, digest] : [digest]);
  }
  return entries;
}

/** A file keeps its mode, except that the right to execute it comes and goes with its shebang. */
function permissionsOf({ file: { executable }, found }: Target): Permissions {
  if (found.kind !== "file") return { executable };
  const mode = found.stats.mode & 0o777;
  if (executable) return { mode: mode | ((mode & 0o444) >> 2) };
  return { mode: found.bytes.toString("latin1", 0, 2) === "#!" ? mode & ~0o111 : mode };
}
