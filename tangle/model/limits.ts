/** Refuses a book that cannot be expanded, by arithmetic alone, before any memory is spent on it. */
import type { Chunk, CodeLine, FileChunk } from "./book";
import { error, placeOf, type Diagnostic } from "./diagnostics";
import { indentOf } from "./references";
import { utf8Length } from "./text";

export const MAX_DEPTH = 1000;
export const MAX_OUTPUT_BYTES = 256 * 2 ** 20;

/** The measures of a chunk once it is expanded. */
interface Size {
  bytes: number;
  /** Lines that are not empty, and so grow when the chunk is indented. */
  filledLines: number;
  /** References followed. Empty chunks can multiply these without adding a byte. */
  steps: number;
  /** The longest chain of references below the chunk. */
  depth: number;
}

/** How far the walk has come in one chunk, as indexes. */
interface Frame {
  readonly chunk: Chunk;
  definition: number;
  line: number;
  reference: number;
}

export function checkLimits(
  chunks: ReadonlyMap<string, Chunk>,
  files: readonly FileChunk[],
  diagnostics: Diagnostic[],
): void {
  const sizes = measureAll(chunks, diagnostics);
  const report = (chunk: Chunk, message: string): void => {
    diagnostics.push(error(placeOf(chunk.definitions[0]), `<<${chunk.name}>> ${message}`));
  };
  const limit = `the limit of ${MAX_OUTPUT_BYTES / 2 ** 20} MiB of output`;
  const cost = ({ bytes, steps }: Size): number => Math.max(bytes, steps);

  let oversized = false;
  for (const chunk of chunks.values()) {
    if (chunk.usedBy.length > 0) continue;
    const size = sizes[chunk.index];
    if (size.depth > MAX_DEPTH) {
      report(chunk, `nests ${size.depth} levels deep; the limit is 1,000 levels`);
    }
    // Written so that a size that has overflowed to NaN fails too.
    if (!(cost(size) <= MAX_OUTPUT_BYTES)) {
      report(chunk, `expands past ${limit}`);
      oversized = true;
    }
  }
  if (oversized) return;

  let total = 0;
  for (const { chunk } of files) {
    total += cost(sizes[chunk.index]);
    if (total > MAX_OUTPUT_BYTES) return report(chunk, `takes the book past ${limit}`);
  }
}

/** A depth-first walk that reports cycles. It keeps its own stack, for the depth is unchecked. */
function measureAll(chunks: ReadonlyMap<string, Chunk>, diagnostics: Diagnostic[]): Size[] {
  const sizes = new Array<Size>(chunks.size);
  const stack: Frame[] = [];
  const entered = new Uint8Array(chunks.size);
  const enter = (chunk: Chunk): void => {
    entered[chunk.index] = 1;
    stack.push({ chunk, definition: 0, line: 0, reference: 0 });
  };

  for (const start of chunks.values()) {
    if (!entered[start.index]) enter(start);
    while (stack.length > 0) {
      const frame = stack[stack.length - 1];
      const line = advance(frame);
      if (!line) {
        sizes[frame.chunk.index] = measure(frame.chunk, sizes);
        stack.pop();
        continue;
      }
      const target = line.references[frame.reference++].chunk;
      if (!entered[target.index]) enter(target);
      else if (!sizes[target.index]) diagnostics.push(cycleError(line, target, stack));
    }
  }
  return sizes;
}

/** Moves the frame on to its next reference, and returns the line that holds it. */
function advance(frame: Frame): CodeLine | undefined {
  const { definitions } = frame.chunk;
  for (; frame.definition < definitions.length; frame.definition++, frame.line = 0) {
    const { lines } = definitions[frame.definition];
    for (; frame.line < lines.length; frame.line++, frame.reference = 0) {
      if (frame.reference < lines[frame.line].references.length) return lines[frame.line];
    }
  }
  return undefined;
}

function cycleError(line: CodeLine, target: Chunk, stack: readonly Frame[]): Diagnostic {
  const cycle = stack.slice(stack.findLastIndex(({ chunk }) => chunk === target));
  const chain = [...cycle.map(({ chunk }) => chunk), target].map(({ name }) => `<<${name}>>`);
  return error(placeOf(line), `${chain[0]} includes itself: ${chain.join(" -> ")}`);
}

/** Exact for lone references. It errs a little high for escapes and references inside a line. */
function measure(chunk: Chunk, sizes: readonly Size[]): Size {
  const size: Size = { bytes: 0, filledLines: 0, steps: 0, depth: 0 };
  for (const { lines } of chunk.definitions) {
    for (const line of lines) {
      if (!line.references[0]?.alone) {
        size.bytes += utf8Length(line.text) + 1;
        if (line.text !== "") size.filledLines++;
      }
      for (const reference of line.references) {
        const inner = sizes[reference.chunk.index];
        if (!inner) continue; // It closes a cycle, which has been reported.
        const indented = reference.alone ? inner.filledLines : Math.max(inner.filledLines - 1, 0);
        size.bytes += inner.bytes;
        if (indented > 0) size.bytes += indented * indentOf(line, reference).length;
        if (!reference.alone) size.bytes -= reference.end - reference.start;
        size.filledLines += indented;
        size.steps += inner.steps + 1;
        size.depth = Math.max(size.depth, inner.depth + 1);
      }
    }
  }
  return size;
}
