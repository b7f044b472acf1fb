import { suite } from "uvu";
import * as assert from "uvu/assert";
import { createMarkdown } from "../../tangle/read/markdown";

const test = suite("the blocks that tangling and weaving share");

/** The tokens in short, with a paragraph as its text alone. */
function outline(text: string): string {
  const tokens = createMarkdown().parse(text, {});
  const shown = tokens.filter(({ type }) => !/^(paragraph|bullet_list)/.test(type));
  const describe = ({ type, info, content, nesting }) => {
    if (type === "callout_open") return `[${info}|${content}`;
    if (nesting !== 0) return nesting > 0 ? "(" : type === "callout_close" ? "]" : ")";
    return type === "inline" ? content : `${type}:${content}`;
  };
  return shown.map(describe).join(" ");
}

const cases = [
  ['!!! Note "A title"\n\n    a\n\n    b\n\nc', "[note|A title a b ] c"],
  ["??? tip\n    !!! note\n        a\nb", "[tip| [note| a\nb ] ]"],
  ["!!! note\nno body", "!!! note\nno body"],
  ["::: note A title\na\n:::", "[note|A title a ]"],
  [":::note[A title]\n- a\n:::", "[note|A title ( a ) ]"],
  ['::: {.a title="T"}\n::::: b :::::\nc\n:::::\n:::', "[a|T [b| c ] ]"],
  ["- ::: note\n- :::", "( ::: note ) ( ::: )"],
  ["::: note\n> :::", "::: note ( ::: )"],
  ["a\n$$\nx\n- y\n$$\nb", "a math_block:\nx\n- y\n b"],
  ["> $$ x $$", "( math_block: x  )"],
  ["$$x$$ and $$y$$", "$$x$$ and $$y$$"],
  ["$$\n\nx $$", "$$ x $$"],
  ["---\ntitle: A\n---\nb", "front_matter:title: A\n b"],
  ["---\n\na\n\n---", "hr: a hr:"],
];
for (const [text, expected] of cases) {
  test(JSON.stringify(text), () => assert.is(outline(text + "\n"), expected));
}

test.run();
