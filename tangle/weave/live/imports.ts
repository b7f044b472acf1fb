/** Follows a script's imports. The weaver and the page's worker must agree on where each leads. */
import { normalisePath } from "../../model/files";

/** A statement starts its line, which keeps out most of what only looks like one. */
const STATEMENT =
  /^[ \t]*(?:import|export)\b(?!\s+type\b)(?:[^"'`;=()]*?\bfrom)?\s*(["'])(.+?)\1/gm;
const CALL = /\b(?:require|import)\(\s*(["'])(.+?)\1\s*\)/g;

const ENDINGS = [".ts", ".tsx", ".js", ".jsx", ".json", "/index.ts", "/index.js"];

/** What a script imports, but for types. It is read without a parser, so it may name too much. */
export function importsOf(code: string): string[] {
  return [...code.matchAll(STATEMENT), ...code.matchAll(CALL)].map((found) => found[2]);
}

export function isRelative(specifier: string): boolean {
  return /^\.\.?(?:\/|$)/.test(specifier);
}

/** The file that a relative import means, as Node and TypeScript between them would find it. */
export function resolveImport(
  importer: string,
  specifier: string,
  exists: (path: string) => boolean,
): string | undefined {
  const path = joinPaths(importer, "..", specifier);
  const asSource = path.replace(/\.([cm]?)js(x?)$/, ".$1ts$2");
  return [path, asSource, ...ENDINGS.map((ending) => joinPaths(`./${path}${ending}`))].find(exists);
}

export function joinPaths(...paths: string[]): string {
  const path = normalisePath(`${paths.join("/")}/.`);
  return path === "." ? "" : path;
}
