import { suite } from "uvu";
import * as assert from "uvu/assert";
import { chunk, Project } from "../tangle/project";
import { article, byId, complaints, elements, linksIn, textOf, woven } from "./woven";

const test = suite("weaving what GitHub renders");

const indented = (text: string) => text.replace(/^(?=.)/gm, "    ");
const texts = (html: string, wanted: string) => elements(html, wanted).map((e) => textOf(e).trim());

test("footnotes are numbered in order of use, and each mark has a way back", async () => {
  const html = article(
    await woven("A claim.[^1] B[^Two] C[^1]\n\n[^two]: See[^3].\n[^3]: Last.\n[^1]: Ibid.\n\nEnd."),
  );
  assert.equal(texts(html, "li"), ["Ibid. ↑ ↑", "See3. ↑", "Last. ↑"]);
  assert.equal(linksIn(html).slice(0, 3), ["1 -> #Note-1", "2 -> #Note-2", "1 -> #Note-1"]);
  const returns = linksIn(byId(html, "Note-1")).map((link) => byId(html, link.split("#")[1]));
  assert.equal(returns, [elements(html, "sup")[0], elements(html, "sup")[2]]);
  assert.match(textOf(html), /End\.\s+Ibid/);
});

test("no footnote is lost, nor a chunk in one", async () => {
  const lines = ["[^a] [^gone]", "", "[^a]: First.", "[^a]: Second.", "[^b]: [x](no.md)", ""];
  const project = new Project(`${lines.join("\n")}\n${indented(chunk("a.txt", "code"))}`);
  assert.equal(await complaints(project), [
    "a.md:1: warning: this chapter has no footnote [^gone]",
    "a.md:4: warning: an earlier footnote has the label [^a]",
    "a.md:5: warning: nothing refers to the footnote [^b]",
    "a.md:5: broken link to no.md: no such file",
  ]);
  assert.match(textOf(article(project)), /\[\^gone\][^]*First[^]*Second/);
  assert.match(byId(byId(article(project), "Note-3"), "chunk-a-txt"), "code");
});

test("a mark inside a link is no second link", async () => {
  const html = article(await woven("[text[^1]](#top) ^[as typed]\n\n[^1]: Note."));
  assert.equal(linksIn(html), ["text1 -> #top", "↑ -> #Mark-1-1"]);
  assert.match(html, "^[as typed]");
});

const FORMULAS = {
  "$\\{a\\}$ and $a*b*c$": ["{a}", "a∗b∗c"],
  "($x_1$), $`\\$ + y`$, the $n$th, 値$z$は": ["x1", "$+y", "n", "z"],
  "So $$a<b$$ holds.": ["a<b"],
  "$$\na\n- b\n$$": ["a−b"],
  "```math\n\\sqrt{c}\n```": ["c"],
  "| h |\n| - |\n| $d$ |\n\n> - [$e$](#top)": ["d", "e"],
  "$\\newcommand{\\R}[1]{r#1}\\DeclareMathOperator{\\tr}{tr}$ $\\R2$ $\\tr$": ["", "r2", "tr"],
};

for (const [source, expected] of Object.entries(FORMULAS)) {
  test(`math: ${JSON.stringify(source)}`, async () => {
    const found = texts(article(await woven(source)), "math");
    // Temml puts in characters that take no room.
    assert.equal(
      found.map((text) => text.replace(/[\u200b\u2061]/g, "")),
      expected,
    );
  });
}

test("dollars that are not math stay text, and such a site has nothing for math", async () => {
  const lines = ["$5 and $6", "US$5 or US$6", "$HOME/$USER", "$5-$10", "$ 1 $", "5$ or 6$"];
  const others = "\\$a\\$\n\n`$a$`\n\n$5 or `a$`\n\n```math\n<<a.tex>>=\nx\n```";
  const project = await woven([...lines, others].join("\n\n"));
  assert.equal(texts(article(project), "p").slice(0, -1), [...lines, "$a$", "$a$", "$5 or a$"]);
  assert.match(byId(article(project), "chunk-a-tex"), "x");
  assert.not.match(Object.keys(project.snapshot("site")).join(), /math/i);
});

test("a formula in an image's description stays in it", async () => {
  const project = await woven({ "book/a.md": "![A plot of $x^2$](a.svg)", "book/a.svg": "" });
  assert.match(article(project), 'alt="A plot of x^2"');
});

test("only a page with math loads its stylesheet, whose fonts are in the site", async () => {
  const project = await woven({ "book/a.md": "None.", "book/b.md": "$$x$$" });
  assert.not.match(project.read("site/index.html"), "math.css");
  assert.match(project.read("site/b.html"), 'href="assets/math.css"');
  assert.match(article(project, "b.html"), '<math display="block"');
  const fonts = project.read("site/assets/math.css").match(/files\/[\w-]+\.woff2/g)!;
  assert.equal(
    fonts.map((font) => project.has(`site/assets/${font}`)),
    [true, true],
  );
});

test("a bad formula is reported at its line, and shown as it was typed", async () => {
  const source = "Good $a$,\nbad $\\frac{a$.\n\n$$\n\\nope\n$$\n\n```math\nx^\n```\n\n$\\ref{z}$";
  const project = new Project(source);
  assert.equal(await complaints(project), [
    "a.md:2: cannot read the formula: Unexpected end of input in a macro argument, expected '}'",
    "a.md:4: cannot read the formula: Unsupported function name: \\nope",
    "a.md:9: cannot read the formula: a part of it is missing",
    "a.md:12: cannot read the formula: no numbered equation has the label z",
  ]);
  assert.equal(texts(article(project), ".bad-math"), ["\\frac{a", "\\nope", "x^", "\\ref{z}"]);
});

test("a reference to an equation has its number, with no script", async () => {
  const align = "$$\\begin{align}a\\\\b\\nonumber\\\\c\\label{c}\\end{align}$$";
  const html = article(
    await woven(`$\\eqref{c}$ $\\ref{t}$\n\n$$t\\tag{*}\\label{t}$$\n\n${align}`),
  );
  assert.equal(linksIn(html), ["(2) -> #c", "* -> #t"]);
  assert.match(textOf(byId(html, "c")), "c");
});

const body = `Body.\n\n${chunk("a.txt", "code")}`;
const CALLOUTS = [
  [`> [!NOTE]\n${body.replace(/^/gm, "> ")}`, "Note", "neutral"],
  [`> [!caution]\n>\n${body.replace(/^/gm, "> ")}`, "Caution", "bad"],
  [`!!! note\n\n${indented(body)}`, "Note", "neutral"],
  [`!!! warning "Mind \`x\`"\n${indented(body)}`, "Mind x", "urgent"],
  [`??? tip\n${indented(body)}`, "Tip", "good"],
  [`::: note\n${body}:::`, "Note", "neutral"],
  [`::: exercise\n${body}:::`, "Exercise", "neutral"],
  [`::: {.callout-tip}\n${body}:::`, "Tip", "good"],
];

for (const [source, title, tone] of CALLOUTS) {
  test(`call-out: ${source.split("\n")[0]}`, async () => {
    const project = await woven(`${source}\n\nAfter.`);
    const [box] = elements(article(project), `.${tone}`);
    assert.is(box.startsWith("<details"), source.startsWith("???"));
    assert.equal(texts(box, ".callout-title"), [title]);
    assert.match(textOf(box), new RegExp(`^\\s*${title}\\s*Body\\.\\s*⟨a\\.txt⟩`));
    assert.not.match(box, "After");
    await project.tangle();
    assert.is(project.read("out/a.txt"), "code\n");
  });
}

test("other quotes and Pandoc's groups are no call-outs", async () => {
  const html = article(await woven("> [!OTHER]\n> a\n\n::: {.card}\nb\n:::\n"));
  assert.equal(elements(html, ".callout"), []);
  assert.equal(texts(html, "p"), ["[!OTHER]\na", "b"]);
});

test("a fault in a call-out or a task is reported at its own line", async () => {
  const source = '> [!TIP]\n> [a](1.md)\n\n!!! note "[b](2.md)"\n    x\n\n- [ ] c\n  [d](3.md)';
  const found = await complaints(new Project(source));
  assert.equal(
    found.map((line) => line.split(":")[1]),
    ["2", "4", "8"],
  );
});

test("a task has a checkbox", async () => {
  const html = article(await woven("- [x] done\n- [ ] not\n- [y] no task\n\n[x] nor this"));
  assert.equal(texts(html, "li"), ["done", "not", "[y] no task"]);
  assert.equal(
    elements(html, "input").map((box) => box.includes("checked")),
    [true, false],
  );
});

test("a heading takes the id that it asks for, and keeps the one that it had", async () => {
  const links = "[1](#my-id) [2](#title-my-id) [3](#top) [4](#user-content-b) [5](#tada-x)";
  const html = article(
    await woven(`## Title {#my-id}\n## B\n## C {#b .wide}\n## :tada: x\n## \`{#d}\`\n${links}`),
  );
  assert.equal(texts(html, "h2"), ["Title", "B", "C", "🎉 x", "{#d}"]);
  const targets = ["my-id", "b", "b-1"].map((id) => textOf(byId(html, id)));
  assert.equal(targets, ["Title", "C", "B"]);
  assert.ok(byId(byId(html, "my-id"), "title-my-id"));
  assert.is(linksIn(html)[2], "3 -> #top");
});

test("two headings that ask for one id get a warning, and two ids", async () => {
  const project = new Project("## A {#x}\n## B {#x}");
  assert.equal(await complaints(project), ["a.md:2: warning: an earlier heading has the id #x"]);
  assert.equal(article(project).match(/(?<=<h2 id=")[^"]+/g), ["x", "b-x"]);
});

test("emoji, struck words and www. addresses are as on GitHub", async () => {
  const html = article(await woven(":+1: :) ~a *b*~ ~~c~~ H~2~O ~/x, ~/y ~5 www.example.com/a."));
  assert.is(texts(html, "p")[0], "👍 :) a b c H~2~O ~/x, ~/y ~5 www.example.com/a.");
  assert.equal(texts(html, "s"), ["a b", "c"]);
  assert.equal(linksIn(html), ["www.example.com/a -> http://www.example.com/a"]);
});

test("a diagram stays a block of code", async () => {
  const html = article(await woven("```mermaid\ngraph TD; A-->B\n```"));
  assert.equal(texts(html, "pre"), ["graph TD; A-->B"]);
});

test("what looks like a link and is none gets a warning", async () => {
  const source = "a[i][j], [1][2], \\[a][b], `[a][b]`\n[text][label]\n[text](my file.md)";
  assert.equal(await complaints(new Project(source)), [
    "a.md:2: warning: [text][label] is not a link: this chapter does not define its label",
    "a.md:3: warning: [text](my file.md) is not a link: write each space in its address as %20",
  ]);
});

test("an author's text stays text in titles, footnotes, call-outs, ids and math", async () => {
  const tag = "<u/onclick=x>";
  const project = new Project(
    [
      `---\ntitle: '</title><u>"'\n---`,
      `## Heading {#"${tag}}`,
      `Mark[^"${tag}]\n\n[^"${tag}]: Note.`,
      `!!! note "<u onclick=x> &"\n    Body.`,
      `::: "${tag} <u>\nBody.\n:::`,
      `$\\text{<u>}$ $\\nope<u>$ $\\href{javascript:x}{y}$ $\\ref{"><u>}$`,
      `$$x\\tag{<u>}\\label{"><u>}$$`,
    ].join("\n\n"),
  );
  assert.is((await complaints(project)).length, 2);
  for (const [path, text] of Object.entries(project.snapshot("site"))) {
    if (!path.endsWith(".woff2")) assert.not.match(text, /<u[ />]|href="javascript/, path);
  }
  const html = project.read("site/index.html");
  assert.equal(texts(html, "title"), ['</title><u>"']);
  assert.is(texts(html, ".callout-title")[0], "<u onclick=x> &");
  assert.is(textOf(byId(html, `"${tag}`)), "Heading");
  assert.is(texts(html, "math")[0], "<u>");
});

test.run();
