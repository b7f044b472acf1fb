/** The one definition of what a chunk expands to. Text and origins are both gathered from it. */
import type { Chunk, CodeLine } from "../model/book";
import { indentOf, literalText } from "../model/references";

/** One place where a chunk is expanded. A chunk that is used twice has two. */
export interface Use {
  /** All that the enclosing references put before each line. */
  readonly indent: string;
  /** The line that holds the reference. The root has none. */
  readonly via: Site | undefined;
}

/** A line of the book, in one use of its chunk. */
export interface Site {
  readonly line: CodeLine;
  readonly use: Use;
}

/** `site`, and then each reference that leads to it, out to the root. */
export function enclosing(site: Site | undefined): Site[] {
  const sites: Site[] = [];
  for (; site; site = site.use.via) sites.push(site);
  return sites;
}

export interface Sink {
  /** A line of output starts, with `line` of the book. */
  startLine(line: CodeLine, use: Use): void;
  /** `indent`, then `text`, is added to it. `text` stands at `start` in `line`, and may be empty. */
  write(indent: string, text: string, line: CodeLine, start: number, use: Use): void;
}

/** Recursion is safe, because a linked book has no cycles and a bounded depth. */
export function walk(root: Chunk, sink: Sink): void {
  // Indentation waits here until there is text to put after it, so empty lines stay empty.
  let owed = "";
  // Set while the next line is to carry on from a reference inside a line.
  let joining: Use | undefined;
  let linesStarted = 0;

  function expand(chunk: Chunk, use: Use): void {
    for (const { lines } of chunk.definitions) {
      for (const line of lines) {
        const reference = line.references[0];
        if (!reference?.alone) expandLine(line, use);
        else {
          const indent = use.indent + indentOf(line, reference);
          expand(reference.chunk, { indent, via: { line, use } });
        }
      }
    }
  }

  function expandLine(line: CodeLine, use: Use): void {
    if (joining) {
      owed += use.indent.slice(joining.indent.length);
      joining = undefined;
    } else {
      sink.startLine(line, use);
      linesStarted++;
      owed = use.indent;
    }
    let start = 0;
    for (const reference of line.references) {
      copy(line, start, reference.start, use);
      const [owedBefore, startedBefore] = [owed, linesStarted];
      joining = { indent: use.indent + indentOf(line, reference), via: { line, use } };
      expand(reference.chunk, joining);
      joining = undefined;
      // If the chunk ended on an empty line, the indentation that it asked for lapses.
      if (owed !== "") owed = linesStarted === startedBefore ? owedBefore : use.indent;
      start = reference.end;
    }
    copy(line, start, line.text.length, use);
  }

  function copy(line: CodeLine, start: number, end: number, use: Use): void {
    const text = literalText(line, start, end);
    sink.write(text === "" ? "" : owed, text, line, start, use);
    if (text !== "") owed = "";
  }

  expand(root, { indent: "", via: undefined });
}
