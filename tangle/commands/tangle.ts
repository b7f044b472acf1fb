import { join, posix } from "node:path";
import type { Book } from "../model/book";
import { UsageError } from "../model/diagnostics";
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
  const chunk = chunks.get(name) ?? files.find(({ path }) => path === posix.normalize(name))?.chunk;
  if (!chunk) throw new UsageError(`the book has no <<${name}>>${suggest(name, chunks.keys())}`);
  terminal.out(expandText(chunk));
  return 0;
}

function listDrift(book: Book, out: string, terminal: Terminal): number {
  const drift = checkBook(book, out);
  for (const { path, kind } of drift) terminal.out(`${join(out, path)}: ${kind}\n`);
  if (drift.length === 0) terminal.out(`${out} is up to date\n`);
  else terminal.err(`${out} does not match the book; tangle it, or stitch edits made there\n`);
  return drift.length === 0 ? 0 : 1;
}

function write(book: Book, out: string, options: TangleOptions, terminal: Terminal): number {
  const { written, removed, unchanged, warnings } = writeBook(book, out, options);
  report(warnings, terminal);
  for (const path of removed) terminal.out(`${join(out, path)}: removed\n`);
  terminal.out(`${out}: ${written.length} written, ${unchanged.length} unchanged\n`);
  if (book.files.length === 0) {
    terminal.err("mdtangle: the book has no file chunk; name one like <<hello.js>>=\n");
  }
  return 0;
}
