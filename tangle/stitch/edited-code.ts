/** Parts the code in an edited file from the lines that tangling added, wherever they now stand. */
import { BookError, error, type Place } from "../model/diagnostics";
import { splitLines } from "../model/text";
import type { TangledFile } from "../expand/files";

export interface EditedFile {
  /** What the book tangles to, which must be what the person started from. */
  readonly file: TangledFile;
  /** The path that messages show. */
  readonly location: string;
  /** What the person made of it, with every line ended by LF. */
  readonly text: string;
}

export interface EditedCode extends EditedFile {
  readonly code: readonly string[];
  /** Where `code[index]` stands in the file. Past the end, that is the last line of code. */
  placeOf(index: number): Place;
}

/** A pointer to the source map may be lost. A lost banner may have been edited into code. */
export function readEditedCode(edited: EditedFile): EditedCode {
  const { file, location, text } = edited;
  const lines = splitLines(text);
  const [banner, pointer] = file.addedLines;
  const bannerAt = lines.indexOf(banner?.text);
  if (banner && bannerAt < 0) {
    const place = { file: location, line: banner.after + 1 };
    throw new BookError([error(place, "the banner belongs to no chunk; put it back as it was")]);
  }
  const pointerAt = lines.lastIndexOf(pointer?.text);
  const rows = [...lines.keys()].filter((row) => row !== bannerAt && row !== pointerAt);
  return {
    ...edited,
    code: rows.map((row) => lines[row]),
    placeOf: (index) => ({ file: location, line: (rows[index] ?? rows.at(-1) ?? 0) + 1 }),
  };
}
