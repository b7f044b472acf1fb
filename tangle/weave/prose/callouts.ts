/** Gives all three forms of call-out one shape: a box or a fold, with a title and a tone. */
import type { MarkdownIt, StateCore, Token } from "markdown-it";
import { CALLOUT_CLOSE, CALLOUT_OPEN } from "../../read/markdown";

const ALERT = /^\[!(note|tip|important|warning|caution)\] *(?:\n|$)/i;

/** The kinds that GitHub and MkDocs name, by their colour. Any other looks like a note. */
const TONES = {
  neutral: ["note", "info", "abstract", "summary", "todo", "question", "example", "quote"],
  good: ["tip", "hint", "success", "check", "done"],
  urgent: ["important", "warning", "attention"],
  bad: ["caution", "danger", "error", "failure", "fail", "bug"],
};

/** Pandoc's `::: {.card}` is as likely to be for layout, and then only groups what it holds. */
const PANDOC_DIV = /:::\s*\{\s*[.#]/;

const TITLE_OPEN = "callout_title_open";

export function callouts(markdown: MarkdownIt): void {
  markdown.core.ruler.before("inline", "find_alerts", findAlerts);
  markdown.core.ruler.before("inline", "shape_callouts", shapeCallouts);
  markdown.core.ruler.after("inline", "callout_titles", keepTitlesAsText);
}

/** GitHub's form is a block quote whose first line is `[!NOTE]`, or the like. */
function findAlerts(state: StateCore): void {
  const { tokens } = state;
  const quotes: Token[] = [];
  const emptied = new Set<Token>();
  tokens.forEach((token, i) => {
    if (token.type === "blockquote_close" && quotes.pop()!.type === CALLOUT_OPEN) {
      token.type = CALLOUT_CLOSE;
    }
    if (token.type !== "blockquote_open") return;
    quotes.push(token);
    const paragraph = tokens.slice(i + 1, i + 4);
    const [opening, text] = paragraph;
    const found = opening.type === "paragraph_open" && ALERT.exec(text.content);
    if (!found) return;
    Object.assign(token, { type: CALLOUT_OPEN, info: found[1].toLowerCase() });
    text.content = text.content.slice(found[0].length);
    text.map = [text.map![0] + 1, text.map![1]];
    if (text.content === "") for (const part of paragraph) emptied.add(part);
  });
  state.tokens = tokens.filter((token) => !emptied.has(token));
}

function shapeCallouts(state: StateCore): void {
  const lines = state.src.split("\n");
  const tags: string[] = [];
  state.tokens = state.tokens.flatMap((token) => {
    if (token.type === CALLOUT_CLOSE) token.tag = tags.pop()!;
    if (token.type !== CALLOUT_OPEN) return token;
    const kind = token.info.replace(/^callout-/, "");
    const tone = Object.entries(TONES).find(([, kinds]) => kinds.includes(kind))?.[0];
    const isLayout = !tone && PANDOC_DIV.test(lines[token.map![0]]);
    const title = token.content || (isLayout ? "" : kind.replace(/^./u, (c) => c.toUpperCase()));
    const folds = title !== "" && (token.markup.startsWith("???") || kind === "details");
    Object.assign(token, { tag: folds ? "details" : "div", content: "" });
    tags.push(token.tag);
    if (title === "") return token;

    token.attrSet("class", `callout ${tone ?? "neutral"}`);
    if (!folds) token.attrSet("role", "note");
    if (token.markup === "???+") token.attrSet("open", "");
    return [token, ...titleTokens(state, title, folds ? "summary" : "p", token.map)];
  });
}

function titleTokens(state: StateCore, content: string, tag: string, map: Token["map"]): Token[] {
  const opening = new state.Token(TITLE_OPEN, tag, 1);
  opening.attrSet("class", "callout-title");
  const text = Object.assign(new state.Token("inline", "", 0), { content, map, children: [] });
  return [opening, text, new state.Token("callout_title_close", tag, -1)];
}

/** A title may hold code and emphasis, but `Vec<T>` in one is no tag. */
function keepTitlesAsText({ tokens }: StateCore): void {
  const titles = tokens.filter((_, i) => tokens[i - 1]?.type === TITLE_OPEN);
  for (const token of titles.flatMap(({ children }) => children ?? [])) {
    if (token.type === "html_inline") token.type = "text";
  }
}
