import { suite } from "uvu";
import * as assert from "uvu/assert";
import { chunk, Project, succeeded, tangled } from "./project";

const test = suite("books as people save them");

const clean =
  (chunk("a.ts", "if (é) {", "  <<body>>", "}") + chunk("body", "😀();", "", "\tb();")).trimEnd() +
  "\n";
const utf16 = (text: string) => Buffer.from("\uFEFF" + text, "utf16le");
const prefixed = (prefix: string) => clean.replace(/^(?=.*\n)/gm, prefix);
const nestedList = (depth: number) => "- ".repeat(depth) + "item\n";

const variants: Record<string, string | Buffer> = {
  "a UTF-8 BOM directly before the first fence": "\uFEFF" + clean,
  "UTF-16, little-endian": utf16(clean),
  "UTF-16, big-endian, with CRLF": utf16(clean.replaceAll("\n", "\r\n")).swap16(),
  CRLF: clean.replaceAll("\n", "\r\n"),
  CR: clean.replaceAll("\n", "\r"),
  "no newline at the end": clean.trimEnd(),
  "blanks after >>= and after a reference": clean.replace(/>>=?$/gm, "$& \t"),
  "blanks after the markers": clean.replace(/^```.*/gm, "$&  "),
  "in a list item": "- item\n\n" + prefixed("  "),
  "opening a numbered item": "1. " + prefixed("   ").trimStart(),
  "in a list indented by tabs": "-\titem\n\n" + prefixed("\t"),
  "in a block quote": prefixed("> "),
  "in a list in a block quote": "> - item\n>\n" + prefixed(">   "),
  "in a call-out with an indented body": '!!! note "Title"\n\n' + prefixed("    "),
  "straight under a call-out that folds": "Text\n???+ tip\n" + prefixed("\t"),
  "in a call-out in a list": "- item\n\n  !!! note\n" + prefixed("      "),
  "after a call-out with no body": "!!! note\n" + clean,
  "between colons": `::: note\n${clean}:::\n`,
  "after many colons that are never closed": "::: module.name\n\n".repeat(300) + clean,
  "in a footnote": "A claim.[^1]\n\n[^1]: Thus:\n\n" + prefixed("    "),
  "under colons and a picture": `::: note\n<img src="a.png">\n${clean}:::\n`,
  "under a formula and two tags": `$$ a $$\n<br>\n<br/>\n${clean}`,
  "between stray dollars": `$$\n${clean}$$\n`,
  "after a formula that looks like HTML": `$$\na\n<p\n$$\n${clean}`,
  "after front matter that looks like HTML": `---\ntitle: >\n  <!--\n---\n${clean}`,
  "between two rules": `---\nnote: this\n${clean}---\n`,
  "after a list that is nested 100 deep": nestedList(100) + "\n" + clean,
  "in a list that is nested 60 deep": nestedList(60) + "\n" + prefixed("  ".repeat(60)),
  "tilde fences": clean.replaceAll("```", "~~~"),
  "longer fences": clean.replaceAll("```", "`````"),
  "in <details>, after a blank line": `<details>\n<summary>Answer</summary>\n\n${clean}\n</details>\n`,
  "straight after a paragraph, a heading or a table": `# A\nText\n\n| a |\n| - |\n| b |\n${clean}`,
};

/** What a project commits: everything but the source maps, whose lines and columns do move. */
function committed(project: Project, folder = "out") {
  return Object.entries(project.snapshot(folder)).filter(([path]) => !path.endsWith(".map"));
}

test("the clean chapter", async () => {
  const text = (await tangled(clean)).read("out/a.ts");
  assert.is(text.slice(text.indexOf("\n") + 1), "if (é) {\n  😀();\n\n  \tb();\n}\n");
});

for (const [name, chapter] of Object.entries(variants)) {
  test(name, async () => {
    assert.equal(committed(await tangled(chapter)), committed(await tangled(clean)));
  });
}

test("a four-backtick fence holds three", async () => {
  const inner = "```sh\n@<<x>>=\nls\n```\n";
  const project = await tangled("````md\n<<a.txt>>=\n" + inner + "````\n");
  assert.is(project.read("out/a.txt"), inner.replace("@", ""));
});

test("the marker of a call-out is code in a chunk", async () => {
  const project = await tangled(`::: note\n${chunk("a.txt", ":::", "$$", "!!! note")}:::\n`);
  assert.is(project.read("out/a.txt"), ":::\n$$\n!!! note\n");
});

test("a chunk shown inside a longer fence is not defined", async () => {
  const project = new Project(chunk("a.txt") + "````md\n" + chunk("b.txt", "<<c>>") + "````\n");
  assert.is(succeeded(await project.tangle()).err, "");
  assert.not.ok(project.has("out/b.txt"));
});

test("spaces and accents, another working folder, and an output folder that is not there", async () => {
  const project = new Project({ "mon livre é/a.md": clean });
  const args = [project.path("mon livre é/a.md"), "--out", project.path("la sortie/où")];
  succeeded(await new Project().run("tangle", ...args));
  assert.equal(committed(project, "la sortie/où"), committed(await tangled(clean)));
});

const makefiles = {
  "at the top level": "```make\n<<./Makefile>>=\nall:\n\techo hi\n```\n",
  "in a list item": "- a\n\n  ```make\n  <<./Makefile>>=\n  all:\n  \techo hi\n  ```\n",
  "as a list item's only indentation":
    "- a\n\n  ```make\n  <<./Makefile>>=\n  all:\n\techo hi\n  ```\n",
  "in a block quote": "> ```make\n> <<./Makefile>>=\n> all:\n> \techo hi\n> ```\n",
};
for (const [where, chapter] of Object.entries(makefiles)) {
  test(`a recipe keeps its tab ${where}`, async () => {
    assert.is((await tangled(chapter)).read("out/Makefile"), "all:\n\techo hi\n");
  });
}

test.run();
