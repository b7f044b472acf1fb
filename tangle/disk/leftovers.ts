/** Finds the tool's files that no record lists: source maps, and the drafts of killed runs. */
import { closeSync, openSync, readdirSync, readSync, type Dirent } from "node:fs";
import { join, posix } from "node:path";
import { foldersAbove } from "../model/files";
import { isSkipped } from "./paths";
import { isScript } from "../expand/banner";
import { MAP_SIGNATURE } from "../expand/source-map";
import { isAbandonedDraft } from "./write";

/**
 * The output folder may be a whole project, so only the folders of `paths` are searched, and those
 * below them that hold nothing but maps: what git leaves when it removes a folder of scripts.
 */
export function findLeftovers(out: string, paths: Iterable<string>): string[] {
  const known = new Set(["."]);
  for (const path of paths) for (const folder of foldersAbove(path)) known.add(folder);

  const search = (folder: string): string[] => {
    const entries = list(join(out, folder));
    const isOther = (entry: Dirent): boolean => !entry.isDirectory() && !isMapName(entry.name);
    if (!known.has(folder) && entries.some(isOther)) return [];
    return entries.flatMap((entry) => {
      const path = posix.join(folder, entry.name);
      if (entry.isDirectory()) return known.has(path) || isSkipped(entry.name) ? [] : search(path);
      if (!entry.isFile()) return [];
      const isOurs = isMapName(path) ? isSigned(join(out, path)) : isAbandonedDraft(entry.name);
      return isOurs ? [path] : [];
    });
  };
  return [...known].flatMap(search);
}

function isMapName(path: string): boolean {
  return path.endsWith(".map") && isScript(path.slice(0, -".map".length));
}

/** A folder that is not there yet, or that is closed to us, holds nothing of ours. */
function list(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}

function isSigned(path: string): boolean {
  const head = Buffer.alloc(MAP_SIGNATURE.length);
  try {
    const descriptor = openSync(path, "r");
    readSync(descriptor, head);
    closeSync(descriptor);
  } catch {
    return false;
  }
  return head.toString() === MAP_SIGNATURE;
}
