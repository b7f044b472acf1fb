import { join } from "node:path";
import type { Book } from "../model/book";
import { UsageError } from "../model/diagnostics";
import { normalisePath } from "../model/files";
import { suggest } from "../model/nearest";
import { checkBook } from "../disk/check";
import { writeBook, type TangleOptions } from "../disk/folder";
import { loadBook } from "../disk/load";
import { expandText } from "../expand/expand";
import { parseArguments, report, requireOut, type Terminal } from "./command";

export function run(args: string[], terminal: Terminal): number {
  const { values, positionals } = parseArguments(args, {
    out: { type: "string" },
    root: { type: "string" },
    check: { type: "boolean" },
    force: { type: "boolean" },
    "no-maps": { type: "boolean" },
  });
  const { root, check, force } = values;
  const load = (): Book => {
    const book = loadBook(positionals, { root });
    report(book.warnings, terminal);
    return book;
  };

  if (root !== undefined) {
    const other = Object.keys(values).find((name) => name !== "root");
    if (other) throw new UsageError(`--root prints a chunk, and does not go with --${other}`);
    return printChunk(load(), root, terminal);
  }
  const out = requireOut(values.out);
  if (check && force) throw new UsageError("--check writes nothing, and does not go with --force");
  if (check) return listDrift(load(), out, terminal);
  return write(load(), out, { force, maps: !values["no-maps"] }, terminal);
}

function printChunk({ chunks, files }: Book, name: string, terminal: Terminal): number {
  const chunk = chunks.get(name) ?? files.find(({ path }) => path === normalisePath(name))?.chunk;
  if (!chunk) throw new UsageError(`the book has no <<${name}>>${suggest(name, chunks.keys())}`);
  terminal.out(expandText(chunk));
  return 0;
}

function listDrift(book: Book, out: string, terminal: Terminal): number {
  const drift = checkBook(book, out);
  for (const { path, kind } of drift) terminal.out(`${join(out, path)}: ${kind}\n`);
  noteIfEmpty(book, terminal);
  if (drift.length > 0) {
    terminal.err(`${out} does not match the book; tangle it, or stitch edits made there\n`);
    return 1;
  }
  terminal.out(book.files.length > 0 ? `${out} is up to date\n` : `${out}: nothing to check\n`);
  return 0;
}

function write(book: Book, out: string, options: TangleOptions, terminal: Terminal): number {
  const { written, removed, unchanged, warnings } = writeBook(book, out, options);
  report(warnings, terminal);
  for (const path of removed) terminal.out(`${join(out, path)}: removed\n`);
  terminal.out(`${out}: ${written.length} written, ${unchanged.length} unchanged\n`);
  noteIfEmpty(book, terminal);
  return 0;
}

/** A book in another tool's notation gives nothing, and its author must not take that for success. */
function noteIfEmpty({ files }: Book, terminal: Terminal): void {
  if (files.length > 0) return;
  terminal.err("mdtangle: warning: the book has no file chunk; name one like <<hello.js>>=\n");
}
