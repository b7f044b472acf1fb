/** Small helpers for all code that touches the disk. */
import { isAbsolute, relative, sep } from "node:path";
import { getSystemErrorMap } from "node:util";
import { BookError, error } from "../model/diagnostics";

/** Runs `action`. A refusal by the system, such as a full disk, becomes an error about `path`. */
export function explainingFailure<T>(
  verb: "read" | "write" | "remove",
  path: string,
  action: () => T,
): T {
  try {
    return action();
  } catch (thrown) {
    // By name, for the sign of `errno` differs from one version of Node to the next.
    const { code } = thrown as NodeJS.ErrnoException;
    const reason = [...getSystemErrorMap().values()].find(([name]) => name === code)?.[1];
    if (reason === undefined) throw thrown;
    throw new BookError([error({ file: path }, `cannot ${verb}: ${reason}`)]);
  }
}

export function isWithin(folder: string, path: string): boolean {
  const route = relative(folder, path);
  return route.split(sep)[0] !== ".." && !isAbsolute(route);
}

/** The way from `folder` to `path`, with forward slashes on every system. */
export function routeTo(folder: string, path: string): string {
  return relative(folder, path).split(sep).join("/");
}

/** Whether a search of a folder passes over this name. Editors keep locks under hidden ones. */
export function isSkipped(name: string): boolean {
  return name.startsWith(".") || name === "node_modules";
}
