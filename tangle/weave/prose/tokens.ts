/** What every rule about prose needs of tokens: their lines, their text, and a way to warn of one. */
import type { MarkdownIt, StateCore, StateInline, Token } from "markdown-it";
import type { Book, Chapter } from "../../model/book";
import { type Diagnostic, warning } from "../../model/diagnostics";

/** What the rules know about the chapter that is being parsed. */
export interface Reading {
  readonly chapter: Chapter;
  readonly chunks: Book["chunks"];
  readonly diagnostics: Diagnostic[];
}

export function readingOf({ env }: StateCore | StateInline): Reading {
  return env.reading as Reading;
}

export function warnAt({ chapter, diagnostics }: Reading, token: Token, message: string): void {
  diagnostics.push(warning({ file: chapter.path, line: lineOf(token) }, message));
}

/** The tokens in reading order, with the inline ones in place of the token that holds them. */
export function flattened(tokens: readonly Token[]): Token[] {
  return tokens.flatMap((token) => token.children ?? token);
}

/** The chapter's line for a token, or for a place in its content. */
export function lineOf(token: Token, offset = 0): number {
  return (token.map?.[0] ?? 0) + 1 + lineEndsIn(token.content.slice(0, offset));
}

/** What a reader sees of inline tokens. */
export function plainText(tokens: readonly Token[] | null): string {
  const pieces = (tokens ?? []).map(({ type, content }) => {
    if (type.endsWith("break")) return " ";
    return type === "html_inline" || type === "image" ? "" : content;
  });
  return pieces.join("");
}

/** markdown-it keeps no position for an inline token, and a broken link must name its line. */
export function inlineLines(markdown: MarkdownIt): void {
  const offsets = new WeakMap<Token, number>();
  const lastCalls = new WeakMap<StateInline, { pos: number; count: number }>();

  // This rule is tried first at each position and never matches. So the tokens that are new since
  // its last call were made at the position of that call.
  function noteOffsets(state: StateInline, silent = false): false {
    if (silent) return false;
    const { pos, count } = lastCalls.get(state) ?? { pos: 0, count: 0 };
    for (const token of state.tokens.slice(count)) offsets.set(token, pos);
    lastCalls.set(state, { pos: state.pos, count: state.tokens.length });
    return false;
  }

  markdown.inline.ruler.before("text", "note_offsets", noteOffsets);
  markdown.inline.ruler2.before("balance_pairs", "note_offsets", (state) => noteOffsets(state));
  markdown.core.ruler.after("inline", "inline_lines", ({ tokens }) => {
    let first = 0;
    for (const { map, content, children } of tokens) {
      // A table's cells have no map, so they take their row's.
      first = map?.[0] ?? first;
      let [line, counted] = [first, 0];
      for (const child of children ?? []) {
        const offset = Math.max(counted, offsets.get(child) ?? 0);
        line += lineEndsIn(content.slice(counted, offset));
        counted = offset;
        child.map = [line, line + 1];
      }
    }
  });
}

function lineEndsIn(text: string): number {
  return text.split("\n").length - 1;
}
