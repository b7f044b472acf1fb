/**
 * What counts as a block of Markdown. Tangling and weaving both start from this, so that they agree
 * on where every fence is. None of the rules here can cut a fence short, or hide one.
 */
import MarkdownIt, { type MarkdownItOptions, type StateBlock, type Token } from "markdown-it";
// @ts-expect-error The plugin has no types, and those published for it are for an older markdown-it.
import footnotes from "markdown-it-footnote";
import { callouts, COLONS } from "./callouts";

export { CALLOUT_CLOSE, CALLOUT_OPEN } from "./callouts";

/** A hidden token. Its `content` is the YAML between the markers. */
export const FRONT_MATTER = "front_matter";
/** Its `content` is the TeX between the dollars. */
export const MATH_BLOCK = "math_block";

/** How many lists may stand one inside another. The parser recurses, so it needs some limit. */
export const MAX_LISTS = 100;
/** markdown-it counts a list and its item as a level each, and the text in the last needs room. */
const MAX_LEVELS = 2 * MAX_LISTS + 2;

const FENCE_MARKER = /```|~~~/;

export function createMarkdown(options: MarkdownItOptions = {}): InstanceType<typeof MarkdownIt> {
  const markdown = new MarkdownIt({ ...options, html: true, maxNesting: MAX_LEVELS });
  markdown.block.ruler.before("table", FRONT_MATTER, readFrontMatter);
  markdown.block.ruler.before("table", MATH_BLOCK, readMath, { alt: ["paragraph"] });
  markdown.block.ruler.before("html_block", "lone_tag", readLoneTag);
  return markdown.use(callouts).use(footnotes);
}

/** Whether markdown-it gave up inside this token, which it does in silence. */
export function isTooDeep({ nesting, level }: Token): boolean {
  return nesting === 1 && level + 1 >= MAX_LEVELS;
}

/** A chapter may also open with a rule, so front matter must start with a key. */
function readFrontMatter(state: StateBlock, start: number, end: number): boolean {
  if (start > 0 || !/^--- *\n(?:(?:#.*)?\n)*[\w-]+:/.test(state.src)) return false;
  for (let line = 1; line < end; line++) {
    const text = state.getLines(line, line + 1, 0, false);
    if (FENCE_MARKER.test(text)) break;
    if (!/^(?:---|\.\.\.) *$/.test(text)) continue;
    pushLeaf(state, FRONT_MATTER, [0, line + 1], state.getLines(1, line, 0, true)).hidden = true;
    return true;
  }
  return false;
}

/** As on GitHub, a formula holds no blank line. So a stray `$$` spoils one paragraph at most. */
function readMath(state: StateBlock, start: number, end: number, silent: boolean): boolean {
  const isCode = state.sCount[start] - state.blkIndent >= 4;
  if (isCode || !state.src.startsWith("$$", state.bMarks[start] + state.tShift[start]))
    return false;
  const lines: string[] = [];
  for (let line = start; line < end; line++) {
    const text = state
      .getLines(line, line + 1, state.blkIndent, false)
      .trim()
      .slice(line === start ? 2 : 0);
    const isOutside = state.isEmpty(line) || state.sCount[line] < state.blkIndent;
    if (isOutside || FENCE_MARKER.test(text)) break;
    lines.push(text);
    if (!text.includes("$$")) continue;
    if (text.indexOf("$$") !== text.length - 2) break;
    if (!silent) pushLeaf(state, MATH_BLOCK, [start, line + 1], lines.join("\n").slice(0, -2));
    return true;
  }
  return false;
}

/**
 * To plain Markdown a formula or a `:::` is a paragraph, and a tag such as `<br>` on the next line is
 * more of it. So that tag must not start a block of HTML, which would swallow a fence below it.
 */
function readLoneTag(state: StateBlock, start: number, end: number): boolean {
  if (state.src[state.bMarks[start] + state.tShift[start]] !== "<") return false;
  const last = state.tokens.findLast(({ nesting }) => nesting === 0);
  if (last?.map?.[1] !== start) return false;
  if (![MATH_BLOCK, COLONS].includes(last.type) && last.markup !== "<") return false;
  const text = state.getLines(start, start + 1, state.blkIndent, true);
  const ends = state.md.block.ruler
    .getRules("paragraph")
    .some((rule) => rule(state, start, end, true));
  if (ends || !/^\s*<\/?[a-z][\w-]*(?:\s[^<]*)?\/?>\s*$/i.test(text)) return false;
  pushLeaf(state, "html_block", [start, start + 1], text).markup = "<";
  return true;
}

function pushLeaf(state: StateBlock, type: string, map: [number, number], content: string): Token {
  state.line = map[1];
  return Object.assign(state.push(type, "", 0), { map, content });
}
