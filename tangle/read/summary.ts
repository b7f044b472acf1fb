/** Reads the list of chapters in a `SUMMARY.md`, as mdBook and GitBook have it. */
import type { Token } from "markdown-it";
import { BookError, isError, type Diagnostic, type Place } from "../model/diagnostics";
import { leadsElsewhere, percentDecoded } from "../model/urls";
import { readBlocks } from "./blocks";
import { readFirstLabel } from "./label";
import { createMarkdown } from "./markdown";
import { readChapter, type Source } from "./parse";

export const SUMMARY_NAME = "SUMMARY.md";

export interface Summary {
  /** Its relative links, in order. */
  readonly entries: readonly { readonly path: string; readonly place: Place }[];
  /** Whether it is a chapter in its own right too. */
  readonly hasChunks: boolean;
}

export function readSummary(source: Source): Summary {
  const faults: Diagnostic[] = [];
  const chapter = readChapter(source, faults);
  const fences = readBlocks(chapter, faults).filter(({ kind }) => kind === "fence");
  if (faults.some(isError)) throw new BookError(faults);

  const markdown = createMarkdown();
  let line = 0;
  const entries = markdown.parse(chapter.text, {}).flatMap(({ map, children }) => {
    line = map?.[0] ?? line;
    return (children ?? []).flatMap((token) => {
      if (token.type.endsWith("break")) line++;
      const place = { file: source.path, line: line + 1 };
      return addressesIn(token)
        .map((address) => address.replace(/[?#].*/, ""))
        .filter((address) => address !== "" && !leadsElsewhere(address))
        .map((address) => ({ path: percentDecoded(address), place }));
    });
  });
  return { entries, hasChunks: fences.some(({ info, lines }) => readFirstLabel(info, lines)) };
}

/** Markdown sees no link in `[Two](part two.md)`, but to pass over it would lose a chapter. */
function addressesIn(token: Token): string[] {
  if (token.type === "link_open") return [String(token.attrGet("href"))];
  if (token.type !== "text") return [];
  return Array.from(token.content.matchAll(/\]\(([^()]+\.md)\)/gi), ([, address]) => address);
}
