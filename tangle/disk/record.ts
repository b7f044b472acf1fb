/** The record in the output folder: which files this tool wrote, and what they held. */
import { createHash } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { pathFault } from "../model/files";
import { explainingFailure } from "./paths";
import type { Write } from "./write";

const VERSION = 1;

/**
 * The digests of what each file may hold without a person having touched it. There is one,
 * except during a run, which first adds what it is about to write in case it is killed.
 */
export type Entries = ReadonlyMap<string, readonly string[]>;

export interface OutputRecord {
  readonly path: string;
  readonly state: "sound" | "missing" | "damaged" | "newer";
  /** Empty unless the record is sound. */
  readonly entries: Entries;
}

/** A checkout that only turns LF into CRLF does not change it. */
export function digestOf(content: string | Uint8Array): string {
  const bytes =
    typeof content === "string"
      ? Buffer.from(content)
      : Buffer.from(content.buffer, content.byteOffset, content.length);
  const hash = createHash("sha256");
  if (!bytes.includes("\r\n")) hash.update(bytes);
  else hash.update(bytes.toString("latin1").replaceAll("\r\n", "\n"), "latin1");
  return hash.digest("hex");
}

export function readRecord(out: string, name: string): OutputRecord {
  const path = join(out, name);
  if (!existsSync(path)) return { path, state: "missing", entries: new Map() };
  const parsed = parse(explainingFailure("read", path, () => readFileSync(path, "utf8")));
  return typeof parsed === "string"
    ? { path, state: parsed, entries: new Map() }
    : { path, state: "sound", entries: parsed };
}

/** Whether a file with this digest is as the tool left it. */
export function vouchesFor(record: OutputRecord, path: string, digest: string): boolean {
  return record.entries.get(path)?.includes(digest) ?? false;
}

export function recordHolds(record: OutputRecord, entries: Entries): boolean {
  return record.state === "sound" && format(record.entries) === format(entries);
}

/** What puts `entries` in place of `record`: nothing, if it holds them already. */
export function recordWrites(record: OutputRecord, entries: Entries): Write[] {
  return recordHolds(record, entries) ? [] : [{ path: record.path, content: format(entries) }];
}

/** Sorted, with one line a file, so that it merges well under version control. */
function format(entries: Entries): string {
  const paths = [...entries.keys()].sort();
  const files = Object.fromEntries(paths.map((path) => [path, entries.get(path)!.join(" ")]));
  return JSON.stringify({ version: VERSION, files }, null, 2) + "\n";
}

function parse(text: string): Entries | "damaged" | "newer" {
  let json: { version?: unknown; files?: unknown } | null;
  try {
    json = JSON.parse(text.trim());
  } catch {
    return "damaged";
  }
  if (typeof json?.version === "number" && json.version > VERSION) return "newer";
  if (json?.version !== VERSION || typeof json.files !== "object" || !json.files) return "damaged";
  const entries = new Map<string, string[]>();
  for (const [path, digests] of Object.entries(json.files)) {
    // Files are removed on the record's word, so its paths must pass the same test as the book's.
    if (pathFault(path) || posix.normalize(path) !== path) return "damaged";
    if (typeof digests !== "string") return "damaged";
    entries.set(path, digests.split(" "));
  }
  return entries;
}
