import type { Book, Chapter } from "../model/book";
import { error, type Diagnostic } from "../model/diagnostics";
import { linkBook, type LinkOptions } from "../model/link";
import { readDefinitions } from "./definitions";
import { decode, normalise } from "./encoding";

/** A chapter as it was saved. */
export interface Source extends Pick<Chapter, "path" | "name"> {
  readonly bytes: Uint8Array;
}

/** Parses and checks a book without touching the disk. Throws one `BookError` for all its errors. */
export function parseBook(sources: readonly Source[], options?: LinkOptions): Book {
  const diagnostics: Diagnostic[] = [];
  const chapters = sources.map(({ path, name, bytes }): Chapter => {
    const { raw, encoding, badLine } = decode(bytes);
    if (badLine !== undefined) {
      const found = `this line is not ${encoding.toUpperCase()} text`;
      const place = { file: path, line: badLine };
      diagnostics.push(error(place, `${found}; the file must be saved as UTF-8`));
    }
    return { path, name, text: normalise(raw) };
  });
  const definitions = chapters.flatMap((chapter) => readDefinitions(chapter, diagnostics));
  return linkBook(chapters, definitions, diagnostics, options);
}
