/** Finds a chapter's blocks of raw text, and where each of their lines stands in the chapter. */
import type { Token } from "markdown-it";
import { createMarkdown, isTooDeep } from "./markdown";

export interface Block {
  readonly kind: "fence" | "html" | "indented";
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
]);

const markdown = createMarkdown();

/** `text` must be normalised: every line ends in one LF. No inline Markdown is parsed. */
export function readBlocks(text: string): { blocks: Block[]; tooDeepAt: number | undefined } {
  const tokens: Token[] = [];
  markdown.block.parse(text, markdown, {}, tokens);
  const source = text.split("\n");
  const blocks = tokens.flatMap((token) => {
    const kind = KINDS.get(token.type);
    return kind ? blockOf(token, kind, source) : [];
  });
  const deep = tokens.findIndex(isTooDeep);
  // A footnote's token has no map, so it takes that of the nearest token before it.
  const map = tokens.slice(0, deep + 1).findLast((token) => token.map)?.map;
  return { blocks, tooDeepAt: deep < 0 ? undefined : (map?.[0] ?? 0) + 1 };
}

function blockOf(token: Token, kind: Block["kind"], source: readonly string[]): Block {
  const [start, end] = token.map!;
  const first = kind === "fence" ? start + 1 : start;
  const texts = token.content.split("\n").slice(0, -1);
  const lines = texts.map((text, index) => withWholeTab(text, source[first + index]));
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
