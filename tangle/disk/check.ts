import type { Book } from "../model/book";
import { RECORD_NAME } from "../model/files";
import { compareBook, inLayoutOf } from "./compare";
import { entriesOf, isUpToDate } from "./output";
import { recordHolds } from "./record";

export interface Drift {
  /** The path within the output folder. */
  readonly path: string;
  readonly kind: "differs" | "missing" | "stale";
}

/** Lists where `out` departs from the book. Source maps and other people's files do not count. */
export function checkBook(book: Book, out: string): Drift[] {
  const { record, stale, ...comparison } = compareBook(book, out);
  const targets = comparison.targets.map(
    (each) => (each.found.kind === "file" && inLayoutOf(each, [each.found.digest])) || each,
  );
  const drift: Drift[] = [];
  for (const target of targets) {
    const kind = target.found.kind === "file" ? "differs" : "missing";
    if (!isUpToDate(target)) drift.push({ path: target.file.path, kind });
  }
  for (const { path } of stale) drift.push({ path, kind: "stale" });
  // A project may keep the record out of version control, but a wrong one would mislead.
  if (
    drift.length === 0 &&
    record.state !== "missing" &&
    !recordHolds(record, entriesOf(targets))
  ) {
    drift.push({ path: RECORD_NAME, kind: "differs" });
  }
  return drift;
}
