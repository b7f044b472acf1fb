/** Puts a site on the disk, without harm to any file that the weaver did not write. */
import { join } from "node:path";
import { BookError, type Diagnostic, error, warning } from "../model/diagnostics";
import { baseName, RESERVED_PREFIX } from "../model/files";
import type { TangleResult } from "../disk/folder";
import { type Found, identityAt } from "../disk/inspect";
import { findLeftovers } from "../disk/leftovers";
import { compareFolder, isUpToDate, newerRecordErrors, obstacleTo } from "../disk/output";
import { type Target, updateFolder } from "../disk/output";
import { vouchesFor } from "../disk/record";
import { isAbandonedDraft } from "../disk/write";
import type { Site } from "./site/site";

/** Not the tangler's record, so that in a shared folder neither takes the other's files as stale. */
const SITE_RECORD = `${RESERVED_PREFIX}-site.json`;

/** Checks everything before the first write. `force` overwrites a person's file, but removes none. */
export function writeSite(site: Site, out: string, { force = false } = {}): TangleResult {
  const files = site.paths.map((path) => ({ path, content: site.read(path)! }));
  const all = compareFolder(out, SITE_RECORD, files);
  const isEdited = (path: string, found: Found): boolean =>
    found.kind === "file" && !vouchesFor(all.record, path, found.digest);

  // A site woven into its book's folder finds the images in place. They stay their author's.
  const own = new Set(site.copied.map(identityAt));
  const targets = all.targets.filter(
    ({ found }) => found.kind !== "file" || !own.has(found.identity),
  );
  const stale = all.stale.filter(({ path, found }) => !isEdited(path, found));
  const removed = new Set(stale.map(({ path }) => path));

  const errors = force ? [] : newerRecordErrors(all);
  const mayReplace = force || errors.length > 0;
  for (const target of targets.filter((each) => !isUpToDate(each))) {
    const isKept = !mayReplace && isEdited(target.file.path, target.found);
    errors.push(...refusal(out, target, isKept, removed));
  }
  if (errors.length > 0) throw new BookError(errors);

  const message = "is no longer part of the site, but was edited by hand, so it stays";
  const kept = all.stale.filter(({ path }) => !removed.has(path));
  const warnings = kept.map(({ path }) => warning({ file: join(out, path) }, message));
  const leftovers = findLeftovers(out, [...site.paths, ...all.record.entries.keys()]);
  const drafts = leftovers.filter((path) => isAbandonedDraft(baseName(path)));
  const update = updateFolder({ ...all, targets, stale }, { write: [], remove: drafts });
  const written = new Set(update.written);
  return { ...update, unchanged: site.paths.filter((path) => !written.has(path)), warnings };
}

function refusal(
  out: string,
  target: Target,
  isKept: boolean,
  removed: ReadonlySet<string>,
): Diagnostic[] {
  const { file, found } = target;
  const place = { file: join(out, file.path) };
  if (isKept) {
    const advice = "move the file away, or use --force to overwrite it";
    return [error(place, `weave did not write this file, or it was edited since; ${advice}`)];
  }
  const at = obstacleTo(out, target, removed);
  if (at === undefined) return [];
  const what =
    found.kind === "link" ? "symbolic link" : found.kind === "folder" ? "folder" : "file";
  return [error(place, `cannot write it: ${join(out, at)} is a ${what}`)];
}
