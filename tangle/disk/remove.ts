import { rmdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { foldersAbove } from "../model/files";
import { attempt } from "./paths";

/** Removes a file, and the folders that this leaves empty. */
export function remove(out: string, path: string): void {
  attempt("remove", join(out, path), () => rmSync(join(out, path), { force: true }));
  try {
    for (const folder of foldersAbove(path)) rmdirSync(join(out, folder));
  } catch {
    // The system refuses at the first folder that still holds something, which is where to stop.
  }
}
