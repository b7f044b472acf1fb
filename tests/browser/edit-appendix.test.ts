import { readFileSync } from "node:fs";
import { join } from "node:path";
import MarkdownIt from "markdown-it";
import * as assert from "uvu/assert";
import { Project, succeeded } from "../tangle/project";
import { addressOf, Reader } from "./reader";
import { browserSuite, unfoldAll } from "./support";

const test = browserSuite("appendix B's live book");

function filesInAppendix() {
  const appendix = readFileSync(join(__dirname, "../../book/B-writing-a-book.md"), "utf8");
  const tokens = new MarkdownIt().parse(appendix, {});
  return tokens.flatMap(({ type, content }, i) => {
    const path = type === "fence" && /^Here is `(book\/.+)`:$/.exec(tokens[i - 2].content)?.[1];
    return path ? [[path, content]] : [];
  });
}

test("its exercise is judged, and its figure follows an edit", async (open) => {
  const files = filesInAppendix();
  assert.is(files.length, 3, "the appendix should give a chapter and a figure's two scripts");
  const project = new Project(Object.fromEntries(files));
  succeeded(await project.run("tangle", "book", "--out", "src"));
  assert.is(succeeded(await project.run("weave", "book", "--out", "site", "--live")).err, "");
  const reader = new Reader(await open(addressOf(project)));
  const shows = (text) => reader.page.getByRole("figure").getByText(text).waitFor();
  await shows("21 → 42");

  await reader.edit("double a number");
  assert.is(await reader.run(), "0 passed, 1 failed");
  assert.match(await reader.panel.innerText(), "twice 1 is not 1");
  await reader.control("Show it in the table").click();
  await shows("1 → 1");

  await unfoldAll(reader.page);
  await reader.edit("double a number", "return 3 * n;", 1);
  await reader.run();
  await shows("21 → 63");
  await reader.control("Show the table").waitFor();
  await reader.edit("double a number", "return 3 * ;", 1);
  await reader.run();
  await shows("⟨double a number⟩ does not compile");

  // A page that crashes while a figure is running gets no chance to take back this note.
  await reader.page.addInitScript(() => {
    const [[key, json]] = Object.entries(localStorage);
    const edits = JSON.parse(json).edits.map(({ chapter, name, nth, text }) => ({
      chapter,
      name,
      nth,
      text,
    }));
    sessionStorage.setItem(`${key}:running`, JSON.stringify(edits));
  });
  await reader.page.reload();
  await reader.panel.getByText("These edits crashed the page").waitFor();
  await shows("21 → 42");

  await unfoldAll(reader.page);
  await reader.edit("double a number", "return 4 * n;", 1);
  await reader.run();
  await shows("21 → 84");
  await reader.control("Reset").click();
  await shows("21 → 42");
  assert.is(await reader.control("Show the table").count(), 0);
});

test.run();
