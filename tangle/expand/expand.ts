import type { Chunk, CodeLine } from "../model/book";
import { walk, type Use } from "./walk";

export interface OutputLine {
  text: string;
  /** The line of the book that starts this one. A line that tangling adds has none. */
  readonly origin: CodeLine | undefined;
  /** Where each stretch of the text came from. Only a reference inside a line makes several. */
  readonly spans: Span[];
}

/** A stretch of output that was copied from one line of the book. */
export interface Span {
  /** Where the stretch starts in the line of output. */
  readonly column: number;
  readonly text: string;
  readonly line: CodeLine;
  /** Where it starts in `line.text`. */
  readonly start: number;
  readonly use: Use;
}

/** A string built by `+=` keeps a node for every piece; joining them in batches does not. */
const PIECES_PER_BATCH = 8192;

/** The chunk's text, with every reference replaced and every line ended. */
export function expandText(chunk: Chunk): string {
  let text = "";
  let pieces: string[] = [];
  let lineEnd = "";
  const add = (piece: string): void => {
    if (piece === "" || pieces.push(piece) < PIECES_PER_BATCH) return;
    text += pieces.join("");
    pieces = [];
  };
  walk(chunk, {
    startLine() {
      add(lineEnd);
      lineEnd = "\n";
    },
    write(indent, piece) {
      add(indent);
      add(piece);
    },
  });
  return text + pieces.join("") + lineEnd;
}

/** The same text line by line, with origins. */
export function expandLines(chunk: Chunk): OutputLine[] {
  const lines: OutputLine[] = [];
  walk(chunk, {
    startLine(origin) {
      lines.push({ text: "", origin, spans: [] });
    },
    write(indent, text, line, start, use) {
      const output = lines[lines.length - 1];
      output.spans.push({ column: output.text.length + indent.length, text, line, start, use });
      output.text += indent + text;
    },
  });
  return lines;
}
