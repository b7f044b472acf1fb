/** A chunk's name in the prose: `<<name>>`, bare or in a code span. */
import type { MarkdownIt, StateCore, StateInline } from "markdown-it";
import { suggest } from "../../model/nearest";
import { flattened, readingOf, warnAt } from "./tokens";

/** Its `info` is the name. */
export const MENTION = "mention";

export function mentions(markdown: MarkdownIt): void {
  markdown.inline.ruler.before("autolink", MENTION, readBareMention);
  markdown.core.ruler.after("inline_lines", "check_mentions", checkMentions);
}

/** Takes an undefined name too, or else Markdown would read its middle as an HTML tag. */
function readBareMention(state: StateInline, silent: boolean): boolean {
  if (!state.src.startsWith("<<", state.pos)) return false;
  const rest = state.src.slice(state.pos + 2, state.posMax);
  const readings = Array.from(rest.matchAll(/(?=>>)/g), ({ index }) => rest.slice(0, index));
  const source =
    readings.find((reading) => readingOf(state).chunks.has(unwrapped(reading))) ??
    readings.find((reading) => /^(?![\s<])(?:(?!<<|>>)[^`])*[^\s`]$/.test(reading));
  if (source === undefined) return false;
  if (!silent) {
    const token = state.push(MENTION, "", 0);
    token.info = unwrapped(source);
    token.content = `<<${token.info}>>`;
  }
  state.pos += source.length + 4;
  return true;
}

/** A bare name must be defined. A code span need not be: it may be an example of the syntax. */
function checkMentions(state: StateCore): void {
  const reading = readingOf(state);
  const { chunks } = reading;
  for (const token of flattened(state.tokens)) {
    if (token.type === MENTION && !chunks.has(token.info)) {
      const hint = suggest(token.info, chunks.keys());
      warnAt(reading, token, `the prose names an undefined chunk ${token.content}${hint}`);
    }
    const name = token.type === "code_inline" ? /^<<(.+)>>$/.exec(token.content)?.[1] : undefined;
    // A span that was wrapped in a list item still holds the next line's indentation.
    const defined = [name, name?.replace(/ +/g, " ")].find((n) => n && chunks.has(n));
    if (defined !== undefined) Object.assign(token, { type: MENTION, info: defined });
  }
}

function unwrapped(name: string): string {
  return name.replace(/ *\n\s*/g, " ");
}
