/** Standard source maps, from a tangled script back to the chapters. */
import { addSegment, GenMapping, toEncodedMap } from "@jridgewell/gen-mapping";
import type { Chapter } from "../model/book";
import { baseName } from "../model/files";
import type { TangledFile } from "./files";
import { walk } from "./walk";

/** How every map starts. Maps are in no record, so this is what tells ours from a compiler's. */
export const MAP_SIGNATURE = '{"version":3,"x_generator":"mdtangle",';

/** The map as JSON. `urlOf` gives the way from the map's folder to a chapter. */
export function sourceMapOf(file: TangledFile, urlOf: (chapter: Chapter) => string): string {
  const map = new GenMapping();
  const urls = new Map<Chapter, string>();
  let linesOfCode = 0;
  let row = -1;
  let column = 0;
  walk(file.chunk, {
    startLine() {
      row = linesOfCode + file.addedLines.filter(({ after }) => after <= linesOfCode).length;
      linesOfCode++;
      column = 0;
    },
    write(indent, text, line, start) {
      if (text === "") return;
      const { chapter } = line.definition;
      if (!urls.has(chapter)) urls.set(chapter, urlOf(chapter));
      // A segment takes in the indentation before it, so that every column has an origin.
      addSegment(map, row, column, urls.get(chapter)!, line.line - 1, line.column + start);
      column += indent.length + text.length;
    },
  });
  const { sources, names, mappings } = toEncodedMap(map);
  const fields = JSON.stringify({ file: baseName(file.path), sources, names, mappings });
  return `${MAP_SIGNATURE}${fields.slice(1)}\n`;
}
