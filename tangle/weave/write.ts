/** Puts a site on the disk, without harm to any file that the weaver did not write. */
import { statSync } from "node:fs";
import { join } from "node:path";
import { BookError, type Diagnostic, error, warning } from "../model/diagnostics";
import { RESERVED_PREFIX } from "../model/files";
import { writeAtomically } from "../disk/atomic";
import type { TangleResult } from "../disk/folder";
import { checkIsFolder, type Found, identityOf, inspect } from "../disk/inspect";
import { digestOf, readRecord, updateRecord, vouchesFor } from "../disk/record";
import { remove } from "../disk/remove";
import type { Site } from "./site/site";

/** Not the tangler's record, so that in a shared folder neither takes the other's files as stale. */
const SITE_RECORD = `${RESERVED_PREFIX}-site.json`;

interface Target {
  readonly path: string;
  readonly content: Buffer;
  readonly digest: string;
  readonly found: Found;
}

/** Checks everything before the first write. `force` overwrites a person's file, but removes none. */
export function writeSite(site: Site, out: string, { force = false } = {}): TangleResult {
  checkIsFolder(out);
  const record = readRecord(out, SITE_RECORD);
  const isOurs = (path: string, found: Found): boolean =>
    found.kind === "file" && vouchesFor(record, path, found.digest);

  const targets = targetsOf(site, out);
  const changed = targets.filter(
    ({ found, digest }) => found.kind !== "file" || found.digest !== digest,
  );
  const errors = changed.flatMap((target) =>
    refusal(out, target, force || isOurs(target.path, target.found)),
  );
  if (errors.length > 0) throw new BookError(errors);

  const stale = [...record.entries.keys()].filter((path) => site.read(path) === undefined);
  const removed: string[] = [];
  const warnings: Diagnostic[] = [];
  for (const path of stale) {
    const found = inspect(out, path);
    if (isOurs(path, found)) removed.push(path);
    else if (found.kind === "file") {
      const message = "is no longer part of the site, but was edited by hand, so it stays";
      warnings.push(warning({ file: join(out, path) }, message));
    }
  }

  // The record first vouches for each file both before and after, in case this run is killed.
  const during = new Map(record.entries);
  for (const { path, digest } of changed) during.set(path, [...(during.get(path) ?? []), digest]);
  const interim = changed.length > 0 ? updateRecord(record, during) : record;
  for (const path of removed) remove(out, path);
  for (const { path, content } of changed) writeAtomically(join(out, path), content);
  updateRecord(interim, new Map(targets.map(({ path, digest }) => [path, [digest]])));

  const written = new Set(changed.map(({ path }) => path));
  const unchanged = site.paths.filter((path) => !written.has(path));
  return { written: [...written], removed, unchanged, warnings };
}

/** A site woven into its book's folder finds the images in place. They stay their author's. */
function targetsOf(site: Site, out: string): Target[] {
  const sources = new Set(site.copied.map((path) => identityOf(statSync(path))));
  return site.paths.flatMap((path) => {
    const found = inspect(out, path);
    if (found.kind === "file" && sources.has(identityOf(found.stats))) return [];
    const content = Buffer.from(site.read(path)!);
    return { path, content, digest: digestOf(content), found };
  });
}

function refusal(out: string, { path, found }: Target, mayReplace: boolean): Diagnostic[] {
  const place = { file: join(out, path) };
  if (found.kind === "nothing" || (found.kind === "file" && mayReplace)) return [];
  if (found.kind === "file") {
    const advice = "move the file away, or use --force to overwrite it";
    return [error(place, `weave did not write this file, or it was edited since; ${advice}`)];
  }
  const what = { link: "a symbolic link", obstacle: "a file", folder: "a folder" }[found.kind];
  return [
    error(place, `cannot write it: ${join(out, "at" in found ? found.at : path)} is ${what}`),
  ];
}
