/**
 * Plans the source maps. An edit to prose moves their lines, so they are side files: left out of
 * the record and of `--check`, and meant to be ignored by version control.
 */
import { existsSync, realpathSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { warning, type Diagnostic } from "../model/diagnostics";
import { routeTo } from "./paths";
import { isScript, mapPathOf } from "../expand/banner";
import { sourceMapOf } from "../expand/source-map";
import type { BookComparison } from "./compare";
import { inspect } from "./inspect";

export interface MapPlan {
  /** Every map that belongs in the folder, with its text, unless it is there already. */
  readonly maps: Map<string, string | undefined>;
  readonly warnings: Diagnostic[];
}

/** A file larger than this is data, not a program, and its map could be several times its size. */
const LARGEST_MAPPED_FILE = 16 * 2 ** 20;

/** `ours` holds the paths of the maps that this tool wrote before. */
export function planMaps({ out, targets }: BookComparison, ours: ReadonlySet<string>): MapPlan {
  const plan: MapPlan = { maps: new Map(), warnings: [] };
  const taken = new Set(targets.map(({ file }) => file.path));
  for (const { file } of targets) {
    const path = mapPathOf(file.path);
    if (!isScript(file.path) || taken.has(path) || file.text.length > LARGEST_MAPPED_FILE) continue;
    const location = join(out, path);
    const found = inspect(out, path);
    if (existsSync(location) ? !ours.has(path) : found.kind === "link") {
      const message = "mdtangle did not write this map, and leaves it; remove it to get a new one";
      plan.warnings.push(warning({ file: location }, message));
      continue;
    }
    const folder = realLocation(dirname(location));
    const text = sourceMapOf(file, (chapter) =>
      routeTo(folder, realLocation(chapter.path)).replace(/[%#?]/g, encodeURIComponent),
    );
    plan.maps.set(
      path,
      found.kind === "file" && Buffer.from(found.bytes).toString() === text ? undefined : text,
    );
  }
  return plan;
}

/** Node follows links before it reads a map, so the way to a chapter must start from there. */
function realLocation(path: string): string {
  const absolute = resolve(path);
  if (existsSync(absolute)) return realpathSync.native(absolute);
  const parent = dirname(absolute);
  return parent === absolute ? absolute : join(realLocation(parent), basename(absolute));
}
