/** The two forms of call-out that Markdown itself has no block for: `!!! note` and `::: note`. */
import type { MarkdownIt, StateBlock, StateCore, Token } from "markdown-it";
import { readAttributes } from "./label";

/** Its `info` is the kind, such as "note", its `content` the title, and its `markup` the marker. */
export const CALLOUT_OPEN = "callout_open";
export const CALLOUT_CLOSE = "callout_close";
/** A line that starts with `:::`, until it is paired with another. */
export const COLONS = "callout_colons";

const BODY_INDENT = 4;

export function callouts(markdown: MarkdownIt): void {
  const interrupts = { alt: ["paragraph", "reference", "blockquote"] };
  markdown.block.ruler.after("fence", "indented_callout", readIndented, interrupts);
  markdown.block.ruler.after("fence", COLONS, readColons, interrupts);
  markdown.core.ruler.after("block", "pair_colons", pairColons);
}

/** MkDocs' `!!! note "Title"`, or `??? note` for one that folds, and then an indented body. */
function readIndented(state: StateBlock, start: number, end: number, silent: boolean): boolean {
  const head = /^(!!!|\?\?\?\+?) *([\p{L}\p{N}_-]+)(?: +(.*))?$/u.exec(textOf(state, start));
  if (!head) return false;
  const first = state.skipEmptyLines(start + 1);
  if (first >= end || state.sCount[first] < state.blkIndent + BODY_INDENT) return false;
  if (silent) return true;

  const [, markup, kind, rest = ""] = head;
  const open = state.push(CALLOUT_OPEN, "div", 1);
  state.blkIndent += BODY_INDENT;
  state.md.block.tokenize(state, first, end);
  state.blkIndent -= BODY_INDENT;
  state.push(CALLOUT_CLOSE, "div", -1);
  const content = /"(.*)"$/.exec(rest)?.[1] ?? rest;
  Object.assign(open, { markup, info: kind.toLowerCase(), content, map: [start, state.line] });
  return true;
}

/**
 * Takes the one line. To look ahead for the closing line, as markdown-it-container does, would find
 * a `:::` in the code of a chunk, and cut that chunk short.
 */
function readColons(state: StateBlock, start: number, _end: number, silent: boolean): boolean {
  const content = textOf(state, start);
  if (!content.startsWith(":::")) return false;
  if (silent) return true;
  state.line = start + 1;
  Object.assign(state.push(COLONS, "div", 0), { content, map: [start, state.line] });
  return true;
}

/** A bare `:::` closes the last open call-out in the same list item or quote. The rest are text. */
function pairColons(state: StateCore): void {
  const unclosed: Token[] = [];
  for (const token of state.tokens) {
    while (unclosed.length > 0 && unclosed.at(-1)!.level > token.level) unclosed.pop();
    if (token.type !== COLONS) continue;
    if (/[^:]/.test(token.content)) unclosed.push(token);
    else if (unclosed.at(-1)?.level === token.level) {
      const open = unclosed.pop()!;
      const map = [open.map![0], token.map![1]];
      Object.assign(open, { type: CALLOUT_OPEN, nesting: 1, markup: ":::", map }, headOf(open));
      Object.assign(token, { type: CALLOUT_CLOSE, nesting: -1, content: "" });
    }
  }
  state.tokens = state.tokens.flatMap((token) => {
    if (token.type !== COLONS) return token;
    const { map, level } = token;
    const edge = (type: string, nesting: 1 | -1): Token =>
      Object.assign(new state.Token(type, "p", nesting), { map, level, block: true });
    Object.assign(token, { type: "inline", tag: "", children: [] });
    return [edge("paragraph_open", 1), token, edge("paragraph_close", -1)];
  });
}

/** Reads `::: note Title`, `:::note[Title]`, `:::{note} Title` and `::: {.note title="Title"}`. */
function headOf({ content }: Token): Pick<Token, "info" | "content" | "attrs"> {
  const head = content.replace(/^:+\s*/, "").replace(/ :+$/, "");
  const [, kind, rest] = /^(\{.*?\}|[^\s[]*)\s*(.*)$/s.exec(head)!;
  const { language, id, values } = readAttributes(kind);
  const title = values.get("title") ?? rest.replace(/^\[(.*)\]$/, "$1");
  return { info: language.toLowerCase(), content: title, attrs: id ? [["id", id]] : null };
}

/** The line without its indentation, or nothing if that indentation makes it code. */
function textOf(state: StateBlock, line: number): string {
  if (state.sCount[line] - state.blkIndent >= 4) return "";
  return state.src.slice(state.bMarks[line] + state.tShift[line], state.eMarks[line]).trimEnd();
}
