/** Finds a book's chapters on the disk, and puts them in order. */
import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { BookError, error, UsageError, warning, type Diagnostic } from "../model/diagnostics";
import { RECORD_NAME } from "../model/files";
import { readSummary, SUMMARY_NAME, type Summary } from "../read/summary";
import { explainingFailure, isSkipped, isWithin } from "./paths";

/** The paths of the chapters, in three orders. */
export interface Contents {
  /** As they are tangled. */
  readonly chapters: string[];
  /** As a reader would expect them to be: in the summary's order, or with `9-` before `10-`. */
  readonly expected: string[];
  /** As the site shows them: the front page first, and no summary. */
  readonly pages: string[];
  readonly warnings: Diagnostic[];
}

/** Of the names under a folder, the one that stands for it: index.md, or else README.md. */
export function frontPageAmong(names: readonly string[]): string | undefined {
  const named = (page: string): string | undefined =>
    names.find((name) => name.toLowerCase() === page);
  return named("index.md") ?? named("readme.md");
}

/** The chapters' paths in book order. One that is named twice is read once. */
export function findChapters(paths: readonly string[]): string[] {
  return findContents(paths).chapters;
}

export function findContents(paths: readonly string[]): Contents {
  if (paths.length === 0) throw new UsageError("name the book: Markdown files, or a folder");
  const parts = paths.map((path) => (isFolder(path) ? ofFolder(path) : ofFile(path, paths)));
  const found = parts.flatMap(({ chapters }) => chapters);
  if (found.length === 0) throw new UsageError(`no *.md file under ${paths.join(" or ")}`);
  const byTarget = new Map<string, string>();
  for (const path of found) {
    const target = realPath(path);
    if (!byTarget.has(target)) byTarget.set(target, path);
  }
  const inOrder = (order: "expected" | "pages"): string[] => [
    ...new Set(parts.flatMap((part) => part[order].map((path) => byTarget.get(realPath(path))!))),
  ];
  return {
    chapters: [...byTarget.values()],
    expected: inOrder("expected"),
    pages: inOrder("pages"),
    warnings: parts.flatMap(({ warnings }) => warnings),
  };
}

/** The absolute path of the deepest folder that holds the whole book. Chapter names start there. */
export function bookFolder(paths: readonly string[], chapters: readonly string[]): string {
  const folders = [...paths, ...chapters].map((path) =>
    resolve(isFolder(path) ? path : dirname(path)),
  );
  return folders.reduce((common, folder) => {
    while (!isWithin(common, folder) && dirname(common) !== common) common = dirname(common);
    return common;
  });
}

/** A summary stands for its chapters, unless they are named beside it, as they are by `*.md`. */
function ofFile(path: string, all: readonly string[]): Contents {
  const summary = basename(path) === SUMMARY_NAME ? summaryAt(path) : undefined;
  const listed = summary?.entries.map((entry) => entry.path) ?? [];
  const named = new Set(all.map((each) => resolve(each)));
  if (!summary || listed.length === 0 || listed.some((each) => named.has(resolve(each)))) {
    return { chapters: [path], expected: [path], pages: [path], warnings: [] };
  }
  const missing = summary.entries.filter((entry) => !existsSync(entry.path));
  const errors = missing.map(({ path, place }) => error(place, `there is no chapter ${path}`));
  if (errors.length > 0) throw new BookError(errors);
  const chapters = summary.hasChunks ? [path, ...listed] : listed;
  return { chapters, expected: chapters, pages: listed, warnings: [] };
}

function ofFolder(folder: string): Contents {
  const names = markdownUnder(folder);
  const pathsOf = (list: readonly string[]): string[] => list.map((name) => join(folder, name));
  const chapters = pathsOf(names);
  const byNumber = names.toSorted(compareWithNumbers);
  const summary = join(folder, SUMMARY_NAME);
  const entries = names.includes(SUMMARY_NAME) ? summaryAt(summary).entries : [];
  if (entries.length === 0) {
    const front = frontPageAmong(names);
    const pages = pathsOf(front ? [front, ...byNumber] : byNumber);
    return { chapters, expected: pathsOf(byNumber), pages, warnings: [] };
  }

  const known = new Set(chapters.map(realPath));
  const isKnown = ({ path }: { path: string }): boolean =>
    existsSync(path) && known.has(realPath(path));
  const expected = [...entries.filter(isKnown).map(({ path }) => path), ...pathsOf(byNumber)];
  const warnings = entries
    .filter((entry) => !isKnown(entry))
    .map(({ path, place }) => warning(place, `${path} is not a chapter in ${folder}`));
  return { chapters, expected, pages: expected.filter((path) => path !== summary), warnings };
}

/** With paths that can be opened. A link to a folder means that folder's front page. */
function summaryAt(path: string): Summary {
  const bytes = explainingFailure("read", path, () => readFileSync(path));
  const summary = readSummary({ path, name: SUMMARY_NAME, bytes });
  const entries = summary.entries.flatMap((entry) => {
    const target = join(dirname(path), entry.path);
    if (/\.(?:md|markdown)$/i.test(target)) return { ...entry, path: target };
    if (!existsSync(target) || !isFolder(target)) return [];
    const front = frontPageAmong(
      explainingFailure("read", target, () => readdirSync(target).sort()),
    );
    return front ? { ...entry, path: join(target, front) } : [];
  });
  return { ...summary, entries: entries.filter((entry) => resolve(entry.path) !== resolve(path)) };
}

/** The names of the Markdown files, by code unit, so that the order is the same in every locale. */
function markdownUnder(book: string): string[] {
  const names: string[] = [];
  const visited = new Set<string>();
  // Linked folders wait until the others are done, so that a folder goes by its own name if it can.
  const starts = [""];
  const walk = (prefix: string): void => {
    const folder = join(book, prefix);
    const real = realPath(folder);
    if (visited.has(real)) return;
    visited.add(real);
    const entries = explainingFailure("read", folder, () =>
      readdirSync(folder, { withFileTypes: true }),
    );
    // Markdown that was tangled into a folder inside the book is output, not a new chapter.
    if (prefix !== "" && entries.some(({ name }) => name === RECORD_NAME)) return;
    for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
      const [name, path] = [prefix + entry.name, join(folder, entry.name)];
      if (isSkipped(entry.name)) continue;
      if (entry.isDirectory()) walk(`${name}/`);
      else if (entry.isSymbolicLink() && existsSync(path) && isFolder(path)) {
        // A link to a folder above is a loop, and would bring in all that lies beside the book.
        const isLoop = [real, realPath(book)].some((inner) => isWithin(realPath(path), inner));
        if (!isLoop) starts.push(`${name}/`);
      } else if (/\.md$/i.test(name)) names.push(name);
    }
  };
  for (const start of starts) walk(start);
  return names.sort();
}

/** By code unit, but a run of digits counts as one number. */
function compareWithNumbers(a: string, b: string): number {
  const width = Math.max(a.length, b.length);
  const [x, y] = [a, b].map((name) =>
    name.replace(/\d+/g, (digits) => digits.padStart(width, "0")),
  );
  return Number(x > y) - Number(x < y);
}

function realPath(path: string): string {
  return explainingFailure("read", path, () => realpathSync.native(path));
}

function isFolder(path: string): boolean {
  const stats = explainingFailure("read", path, () => statSync(path, { throwIfNoEntry: false }));
  if (!stats) throw new UsageError(`${path}: no such file or folder`);
  return stats.isDirectory();
}
