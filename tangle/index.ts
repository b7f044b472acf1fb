/** `mdtangle` as a library. */
export type {
  Book,
  Chapter,
  Chunk,
  CodeLine,
  Definition,
  FileChunk,
  Reference,
} from "./model/book";
export { BookError, formatDiagnostic, UsageError, type Diagnostic } from "./model/diagnostics";
export { checkBook, type Drift } from "./disk/check";
export { writeBook, type TangleOptions, type TangleResult } from "./disk/folder";
export { stitchBook, type StitchResult } from "./disk/stitch-folder";
export { loadBook } from "./disk/load";
export { parseBook, type Source } from "./read/parse";
export type { Edit } from "./stitch/edit";
export { expandLines, expandText, type OutputLine, type Span } from "./expand/expand";
export { linesOf, tangleBook, type TangledFile } from "./expand/files";
export { sourceMapOf } from "./expand/source-map";
export { watchBook, type Watcher, type WatchOptions } from "./watch/watch";
export type { Site } from "./weave/site/site";
export { Weaver, type WeaveOptions } from "./weave/weaver";
export { writeSite } from "./weave/write";
