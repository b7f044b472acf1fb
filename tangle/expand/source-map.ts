/** Standard source maps, from a tangled script back to the chapters. */
import { posix } from "node:path";
import type { Chapter } from "../model/book";
import { bannerIndex, type TangledFile } from "./files";
import { Mappings } from "./mappings";
import { walk } from "./walk";

/** How every map starts. Maps are in no record, so this is what tells ours from a compiler's. */
export const MAP_SIGNATURE = '{"version":3,"x_generator":"mdtangle",';

/** The map as JSON. `urlOf` gives the way from the map's folder to a chapter. */
export function sourceMapOf(file: TangledFile, urlOf: (chapter: Chapter) => string): string {
  const mappings = new Mappings();
  const sources = new Map<Chapter, number>();
  const banner = bannerIndex(file);
  let row = 0;
  let column = 0;
  walk(file.chunk, {
    startLine() {
      if (row > 0) mappings.endLine();
      if (row++ === banner) mappings.endLine();
      column = 0;
    },
    write(indent, text, line, start) {
      if (text === "") return;
      const { chapter } = line.definition;
      if (!sources.has(chapter)) sources.set(chapter, sources.size);
      // A segment takes in the indentation before it, so that every column has an origin.
      mappings.add(column, sources.get(chapter)!, line.line - 1, line.column + start);
      column += indent.length + text.length;
    },
  });
  const fields = JSON.stringify({
    file: posix.basename(file.path),
    sources: [...sources.keys()].map(urlOf),
    names: [],
    mappings: mappings.toString(),
  });
  return `${MAP_SIGNATURE}${fields.slice(1)}\n`;
}
