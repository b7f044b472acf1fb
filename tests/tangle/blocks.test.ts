import fc from "fast-check";
import MarkdownIt from "markdown-it";
import { suite } from "uvu";
import * as assert from "uvu/assert";
import { readBlocks } from "../../tangle/read/blocks";

const test = suite("the block scan");

const prefix = fc.constantFrom("", "", "", " ", "  ", "    ", "\t", "> ", ">", "- ", "1. ");
const body = fc.constantFrom(
  ...[
    "```",
    "```",
    "```ts",
    "````",
    "~~~",
    "~~~ a`b",
    "``` a`b",
    "",
    "",
    "text",
    "# h",
    "---",
    "===",
  ],
  ...["<details>", "<!--", "-->", "<pre>", "</pre>", "| a |", "| - |", "[a]: /b", "[a]:", "'title"],
);
const line = fc.tuple(prefix, prefix, body).map((parts) => parts.join("") + "\n");

test("it finds the same blocks as markdown-it's own parse", () => {
  const markdown = new MarkdownIt({ html: true });
  const kinds: Record<string, string> = {
    fence: "fence",
    html_block: "html",
    code_block: "indented",
  };
  const property = fc.property(fc.array(line, { maxLength: 12 }), (lines) => {
    const text = lines.join("");
    // The scan keeps a tab that Markdown would cut into spaces, and so differs there on purpose.
    const comparable = (code: string) =>
      text.includes("\t") ? code.replace(/^[ \t]+/gm, "") : code;
    const expected = markdown
      .parse(text, {})
      .filter(({ type }) => type in kinds)
      .map(({ type, map, markup, info, content }) => [
        kinds[type],
        map,
        markup,
        info,
        comparable(content),
      ]);

    const found: unknown[] = [];
    readBlocks({ path: "a.md", name: "a.md", text }, []).forEach((block) => {
      if (block.kind === "prose") return;
      const markers = block.kind === "fence" ? 1 : 0;
      const first = block.line - 1 + markers;
      const map = [block.line - 1, first + block.lines.length + Number(block.closed)];
      const content = block.lines.map((code) => code + "\n").join("");
      found.push([block.kind, map, block.marker, block.info, comparable(content)]);
      block.lines.forEach((code, i) =>
        assert.is(lines[first + i].slice(block.columns[i], -1), code),
      );
    });
    assert.equal(found, expected);
  });
  fc.assert(property, { seed: 2014, numRuns: 3000 });
});

test.run();
