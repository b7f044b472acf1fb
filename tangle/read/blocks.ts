/**
 * Finds a chapter's blocks of raw text. markdown-it's block rules decide what they are, but on a
 * leaner state: the stock one keeps three tokens and the text of every paragraph, which tangling
 * never reads. A test holds the two states to the same answers.
 */
import MarkdownIt, { type Token } from "markdown-it";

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

const markdown = new MarkdownIt({ html: true });
const [TAB, SPACE] = [9, 32];

/** `text` must be normalised: every line ends in one LF. */
export function forEachBlock(text: string, visit: (block: Block) => void): void {
  const state = new LeanState(text, visit);
  markdown.block.tokenize(state, 0, state.lineMax);
}

class LeanState extends markdown.block.State {
  /** Every rule fills in this one token. */
  private readonly token = new this.Token("", "", 0);
  /** Set from the time that a rule pushes a block's token until it asks for the lines. */
  private kind: Block["kind"] | undefined;

  constructor(
    text: string,
    private readonly visit: (block: Block) => void,
  ) {
    super("", markdown, {}, []);
    this.src = text;
    this.markLines();
  }

  override push(type: string, _tag: string, nesting: -1 | 0 | 1): Token {
    this.level += nesting;
    this.kind = KINDS.get(type);
    return this.token;
  }

  override getLines(begin: number, end: number, indent: number): string {
    const { kind, eMarks } = this;
    if (!kind) return "";
    this.kind = undefined;
    const lines = new Array<string>(end - begin);
    const columns = new Array<number>(end - begin);
    for (let line = begin; line < end; line++) {
      const text = (lines[line - begin] = this.lineAt(line, indent));
      columns[line - begin] = eMarks[line] - (line > 0 ? eMarks[line - 1] + 1 : 0) - text.length;
    }
    if (kind !== "fence") {
      this.visit({ kind, line: begin + 1, lines, columns, marker: "", info: "", closed: false });
      return "";
    }
    const opening = this.src.slice(
      this.bMarks[begin - 1] + this.tShift[begin - 1],
      eMarks[begin - 1],
    );
    let length = 3;
    while (opening[length] === opening[0]) length++;
    const [marker, info] = [opening.slice(0, length), opening.slice(length)];
    this.visit({ kind, line: begin, lines, columns, marker, info, closed: this.line > end });
    return "";
  }

  private lineAt(line: number, indent: number): string {
    const end = this.eMarks[line];
    if (indent === 0) return this.src.slice(this.bMarks[line], end);
    const text = super.getLines(line, line + 1, indent, false);
    if (this.src.endsWith(text, end)) return text;
    // The indentation ended part of the way through a tab, and Markdown turned the rest of that
    // tab into spaces. A Makefile needs the tab, so take it back.
    let kept = text.length - 1;
    while (!this.src.endsWith(text.slice(text.length - kept), end)) kept--;
    return this.src.slice(end - kept - 1, end);
  }

  /** The stock tables of line offsets, in typed arrays, which the garbage collector never copies. */
  private markLines(): void {
    const { src } = this;
    let count = 0;
    for (let at = src.indexOf("\n"); at >= 0; at = src.indexOf("\n", at + 1)) count++;
    const table = (): number[] => new Int32Array(count + 1) as ArrayLike<number> as number[];
    const [bMarks, eMarks, tShift, sCount, bsCount] = Array.from({ length: 5 }, table);

    for (let line = 0, start = 0; line < count; line++) {
      let at = start;
      let width = 0;
      for (let unit; (unit = src.charCodeAt(at)) === SPACE || unit === TAB; at++) {
        width += unit === TAB ? 4 - (width % 4) : 1;
      }
      bMarks[line] = start;
      tShift[line] = at - start;
      sCount[line] = width;
      eMarks[line] = src.indexOf("\n", at);
      start = eMarks[line] + 1;
    }
    bMarks[count] = eMarks[count] = src.length;
    Object.assign(this, { bMarks, eMarks, tShift, sCount, bsCount, lineMax: count });
  }
}
