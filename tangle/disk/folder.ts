/** Brings the output folder up to date. Everything is planned and checked before the first write. */
import type { Book } from "../model/book";
import { BookError, warning, type Diagnostic } from "../model/diagnostics";
import { compareBook } from "./compare";
import { findLeftovers } from "./leftovers";
import { planMaps, type MapPlan } from "./maps";
import { updateFolder, type Update } from "./output";
import { obstacles, wouldLose } from "./refusals";

export interface TangleOptions {
  /** Overwrite and remove files even if a person made or changed them. */
  readonly force?: boolean;
  /** Write a source map beside each script. The default is true. */
  readonly maps?: boolean;
}

/** Source maps are not listed. */
export interface TangleResult extends Update {
  /** About the output folder. Those about the book are in `book.warnings`. */
  readonly warnings: Diagnostic[];
}

export function writeBook(book: Book, out: string, options: TangleOptions = {}): TangleResult {
  const comparison = compareBook(book, out);
  const { record, stale } = comparison;
  const paths = new Set(book.files.map(({ path }) => path));
  const unlisted = findLeftovers(out, [...paths, ...record.entries.keys()]);
  const { maps, warnings }: MapPlan =
    options.maps === false
      ? { maps: new Map(), warnings: [] }
      : planMaps(comparison, new Set(unlisted));
  if (record.state === "damaged") {
    const effect = "files that the book no longer has must be removed by hand";
    warnings.push(
      warning({ file: record.path }, `the record is damaged and is ignored; ${effect}`),
    );
  }

  const remove = unlisted.filter((path) => !maps.has(path) && !paths.has(path));
  const going = new Set([...stale.map(({ path }) => path), ...remove]);
  const errors = [...(options.force ? [] : wouldLose(comparison)), ...obstacles(comparison, going)];
  if (errors.length > 0) throw new BookError([...warnings, ...errors]);

  const write = [...maps].flatMap(([path, content]) => (content ? { path, content } : []));
  return { ...updateFolder(comparison, { write, remove }), warnings };
}
