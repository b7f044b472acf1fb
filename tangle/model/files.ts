/** Decides which chunks are files, and checks that their paths can stand side by side. */
import type { Chunk, FileChunk } from "./book";
import { error, formatPlace, placeOf, warning, type Diagnostic } from "./diagnostics";

/** Names that start like this are kept for the tool's own files in the output folder. */
export const RESERVED_PREFIX = ".mdtangle";
export const RECORD_NAME = `${RESERVED_PREFIX}.json`;

export function findFiles(
  chunks: Iterable<Chunk>,
  root: string | undefined,
  diagnostics: Diagnostic[],
): FileChunk[] {
  const files: FileChunk[] = [];
  for (const chunk of chunks) {
    const claims = claimsOf(chunk);
    if (claims.length === 0 && chunk.usedBy.length === 0 && chunk.name !== root) {
      const message = `nothing refers to <<${chunk.name}>>, and its name is not a file's path`;
      diagnostics.push(warning(placeOf(chunk.definitions[0]), message));
    }
    for (const claim of claims) {
      const fault = pathFault(claim.path);
      if (fault) diagnostics.push(error(placeOf(claim.definition), `"${claim.path}" ${fault}`));
      else files.push({ ...claim, path: normalisePath(claim.path) });
    }
  }
  const distinct = withoutClashes(files, diagnostics);
  for (const { path, definition } of distinct) {
    const fault = windowsFault(path);
    if (fault)
      diagnostics.push(
        warning(placeOf(definition), `"${path}" cannot be written on Windows: ${fault}`),
      );
  }
  return distinct;
}

/** Why `path` cannot be a file in the output folder, if it cannot. */
export function pathFault(path: string): string | undefined {
  const normal = normalisePath(path);
  const parts = normal.split(/[/\\]/);
  if (/^(?:[/\\]|[a-z]:)/i.test(path)) {
    return "is an absolute path; a file's path must be relative to the output folder";
  }
  if (parts.includes("..")) return "leaves the output folder";
  if (path.includes("\\")) return "has a backslash; separate folders with /";
  if (normal === "." || normal.endsWith("/")) return "is the path of a folder, not of a file";
  if (parts.some((part) => fold(part) === ".git" || fold(part).startsWith(RESERVED_PREFIX))) {
    return `is reserved: .git is for git, and ${RESERVED_PREFIX}* for this tool`;
  }
  return undefined;
}

/** The folders that hold `path`, the nearest first, short of the output folder itself. */
export function foldersAbove(path: string): string[] {
  const folder = path.slice(0, Math.max(path.lastIndexOf("/"), 0));
  return folder === "" ? [] : [folder, ...foldersAbove(folder)];
}

/** The ending of a TypeScript or JavaScript file. */
export const SCRIPT_ENDING = /\.(?:[cm]?[jt]s|[jt]sx)$/;

export function baseName(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}

/** A relative path without the steps that lead nowhere: `a//b/./../c` is `a/c`. */
export function normalisePath(path: string): string {
  const parts: string[] = [];
  for (const part of path.split("/")) {
    if (part === ".." && (parts.at(-1) ?? "..") !== "..") parts.pop();
    else if (part !== "" && part !== ".") parts.push(part);
  }
  return (parts.join("/") || ".") + (path.endsWith("/") ? "/" : "");
}

function windowsFault(path: string): string | undefined {
  const device = /(?:^|\/)(con(?:in\$|out\$)?|prn|aux|nul|(?:com|lpt)[1-9¹²³]) *(?:[./]|$)/i.exec(
    path,
  );
  if (device) return `"${device[1]}" is the name of a device`;
  // eslint-disable-next-line no-control-regex
  const character = /[<>:"|?*\x00-\x1f]/.exec(path);
  if (character) return `no name may hold ${JSON.stringify(character[0])}`;
  return /[. ](?:\/|$)/.test(path) ? "no name may end in a dot or a space" : undefined;
}

function claimsOf(chunk: Chunk): FileChunk[] {
  const claims: FileChunk[] = [];
  for (const definition of chunk.definitions) {
    if (definition.file !== undefined) claims.push({ path: definition.file, chunk, definition });
  }
  if (claims.length === 0 && chunk.usedBy.length === 0 && looksLikePath(chunk.name)) {
    claims.push({ path: chunk.name, chunk, definition: chunk.definitions[0] });
  }
  return claims;
}

/** Absolute and `../` paths count, so that they are refused and not merely warned about. */
function looksLikePath(name: string): boolean {
  return /^\.\.?\//.test(name) || (!/\s/.test(name) && /^\/|\.[\p{L}\p{N}_+-]+$/u.test(name));
}

/** The form in which the file systems of macOS and Windows compare names. */
function fold(path: string): string {
  return path.normalize("NFC").toLowerCase();
}

function withoutClashes(files: readonly FileChunk[], diagnostics: Diagnostic[]): FileChunk[] {
  const byPath = new Map<string, FileChunk>();
  const clash = (file: FileChunk, relation: string, other: FileChunk): void => {
    const there = formatPlace(placeOf(other.definition));
    const message = `"${file.path}" ${relation} "${other.path}" at ${there}`;
    diagnostics.push(error(placeOf(file.definition), message));
  };
  for (const file of files) {
    const other = byPath.get(fold(file.path));
    if (!other) byPath.set(fold(file.path), file);
    else if (other.path !== file.path) clash(file, "differs only in letter case from", other);
    else if (other.chunk !== file.chunk) clash(file, "is already written by the chunk for", other);
  }
  for (const [path, file] of byPath) {
    for (const folder of foldersAbove(path)) {
      const other = byPath.get(folder);
      if (other) clash(file, "needs a folder in place of the file", other);
    }
  }
  return [...byPath.values()];
}
