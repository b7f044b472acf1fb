/** Finds the blocks of a chapter that hold or may hide code, and where each of their lines stands in the chapter. */
import type { Token } from "markdown-it";
import type { Chapter } from "../model/book";
import { error, type Diagnostic } from "../model/diagnostics";
import { splitLines } from "../model/text";
import { createMarkdown, isTooDeep, MAX_LISTS } from "./markdown";

export interface Block {
  readonly kind: "fence" | "html" | "indented" | "prose";
  /** The block's first line, counted from 1. For a fence, that is the opening fence. */
  readonly line: number;
  /** The block's lines, less list and quote prefixes. For a fence, those between its markers. */
  readonly lines: readonly string[];
  /** The length of the prefix that each line has lost. */
  readonly columns: readonly number[];
  /** A fence's opening backticks or tildes, and the text after them. */
  readonly marker: string;
  readonly info: string;
  /** Whether a fence ends at a closing marker, and not just where its container does. */
  readonly closed: boolean;
}

const KINDS = new Map<string, Block["kind"]>([
  ["fence", "fence"],
  ["html_block", "html"],
  ["code_block", "indented"],
  ["inline", "prose"],
]);

const markdown = createMarkdown();

/** No inline Markdown is parsed. Prose is listed only if it may hide a chunk. */
export function readBlocks({ path, text }: Chapter, diagnostics: Diagnostic[]): Block[] {
  const tokens: Token[] = [];
  markdown.block.parse(text, markdown, {}, tokens);
  const deep = tokens.findIndex(isTooDeep);
  if (deep >= 0) {
    // A footnote's token has no map, so it takes that of the nearest token before it.
    const [line] = tokens.slice(0, deep + 1).findLast(({ map }) => map)?.map ?? [0];
    const message = `this is nested too deeply; the limit is ${MAX_LISTS} lists, one inside another`;
    diagnostics.push(error({ file: path, line: line + 1 }, message));
  }
  const source = text.split("\n");
  return tokens.flatMap((token) => {
    const kind = KINDS.get(token.type);
    const isPlain = kind === "prose" && !(token.map && /```|~~~|>>\+?=/.test(token.content));
    return kind && !isPlain ? blockOf(token, kind, source) : [];
  });
}

function blockOf(token: Token, kind: Block["kind"], source: readonly string[]): Block {
  const [start, end] = token.map!;
  const first = kind === "fence" ? start + 1 : start;
  const texts = splitLines(token.content);
  const lines = texts.map((text, index) =>
    kind === "prose" ? text : withWholeTab(text, source[first + index]),
  );
  const columns = lines.map((text, index) => source[first + index].length - text.length);
  const closed = first + lines.length < end;
  return { kind, line: start + 1, lines, columns, marker: token.markup, info: token.info, closed };
}

/**
 * Where a block's indentation ends part of the way through a tab, Markdown turns the rest of that
 * tab into spaces. A Makefile needs the tab, so this takes it back from the chapter's own line.
 */
function withWholeTab(text: string, original: string): string {
  let kept = text;
  while (!original.endsWith(kept)) kept = kept.slice(1);
  return kept === text ? text : original.slice(-kept.length - 1);
}
