import { statSync } from "node:fs";
import fc from "fast-check";
import { suite } from "uvu";
import * as assert from "uvu/assert";
import { expandLines, expandText, parseBook } from "../../tangle";
import { chunk, Project, succeeded, tangled } from "./project";
import { programs, ROOT, type Program } from "./random-book";

const test = suite("chunks");

function parse(markdown: string) {
  return parseBook([{ path: "a.md", name: "a.md", bytes: Buffer.from(markdown) }]);
}

const main = (...lines: string[]) => chunk("main", ...lines);
const two = chunk("two", "1", "2");

/** Each row is a rule, a chapter, and what its <<main>> expands to. */
const rules: [string, string, string][] = [
  ["a name in the first line", "```ts\n<<main>>=\nx\n```", "x\n"],
  ["a name that is the info string", "```<<main>>=\nx\n```", "x\n"],
  ["a name after the language", "```ts <<main>>=\nx\n```", "x\n"],
  ["a name as an attribute", "``` {.rust #main}\nx\n```", "x\n"],
  ["= and += both append", main("1") + "```\n<<main>>+=\n2\n```\n" + main("3"), "1\n2\n3\n"],
  ["an unnamed fence is not tangled", main("x") + "```ts\n<<nowhere>>\n```", "x\n"],
  ["indentation adds up", main("  <<a>>") + chunk("a", "\t<<two>>") + two, "  \t1\n  \t2\n"],
  ["empty lines stay empty", main("  <<a>>") + chunk("a", "", "x", "", " "), "\n  x\n\n   \n"],
  ["an empty chunk leaves no line", main("a", "  <<none>>", "b") + chunk("none"), "a\nb\n"],
  ["an empty chunk inside a line", main("a<<none>>b") + chunk("none"), "ab\n"],
  ["a chunk used twice appears twice", main("<<two>>", "<<two>>") + two, "1\n2\n1\n2\n"],
  ["further lines keep the column", main("f(<<two>>);") + two, "f(1\n  2);\n"],
  ["the column is the chunk's own", main("<<two>>+<<two>>") + two, "1\n2+1\n        2\n"],
  ["tabs before a reference stay tabs", main("\tf(<<two>>)") + two, "\tf(1\n\t  2)\n"],
  ["a column counts characters", main("é😀<<two>>") + two, "é😀1\n  2\n"],
  ["an undefined name inside a line is code", main("a <<b>> c"), "a <<b>> c\n"],
  [
    "shifts are code",
    main("x = (hi << 8) | (lo >> 2)") + chunk("8"),
    "x = (hi << 8) | (lo >> 2)\n",
  ],
  ["streams are code", main("cout << a >> b", "<< a >>") + chunk("a"), "cout << a >> b\n<< a >>\n"],
  [
    "a shift may precede a reference",
    main("1 << <<a>>", "1<<<a>>") + chunk("a", "8"),
    "1 << 8\n1<8\n",
  ],
  [
    "escapes",
    main("@<<two>>", "<<two@>>", "a @>> b", "@@<<") + two,
    "<<two>>\n<<two>>\na >> b\n@<<\n",
  ],
  ["other at signs are code", main("@", "@@x", "@ y"), "@\n@@x\n@ y\n"],
  ["blanks and $& are copied", main("a\tb  ", "$& $1"), "a\tb  \n$& $1\n"],
  ["a name may hold brackets", main("<<a <script>>>") + chunk("a <script>", "x"), "x\n"],
  ["a name may be any word", main("<<__proto__>>") + chunk("__proto__", "x"), "x\n"],
];
for (const [rule, markdown, expected] of rules) {
  test(rule, () => assert.is(expandText(parse(markdown).chunks.get("main")!), expected));
}

test("a file has file=, or is an unused chunk whose name is a path", () => {
  const book = parse(
    chunk("src/a.ts", "<<used.ts>>") +
      ["used.ts", "./Makefile", "./with space.txt", ".gitignore"]
        .map((name) => chunk(name))
        .join("") +
      ["Makefile", "see a.ts", "the end."].map((name) => chunk(name)).join("") +
      "``` {#shared file=b}\n```\n" +
      chunk("c.txt", "<<shared>>"),
  );
  assert.equal(
    book.files.map(({ path }) => path),
    ["src/a.ts", "Makefile", "with space.txt", ".gitignore", "b", "c.txt"],
  );
  assert.equal(
    book.warnings.map(({ message }) => /<<(.*)>>/.exec(message)![1]),
    ["Makefile", "see a.ts", "the end."],
  );
});

test("an unused chunk is a warning, not a failure", async () => {
  const { err } = succeeded(await new Project(chunk("a.txt") + chunk("spare")).tangle());
  assert.match(err, /^book\/a\.md:6: warning: nothing refers to <<spare>>/);
});

test("names are global, and a folder is read in path order", async () => {
  const files = ["10.md", "02.md", "B.md", "a/1.md", ".hidden.md", "node_modules/x.md", "x.txt"];
  const project = await tangled(
    Object.fromEntries(files.map((name) => [`book/${name}`, chunk("list.txt", name)])),
  );
  assert.is(project.read("out/list.txt"), "02.md\n10.md\nB.md\na/1.md\n");
});

test("files are read in the order given, and once", async () => {
  const project = new Project({ "a.md": main("a"), "b.md": main("b") });
  const outcome = await project.run("tangle", "b.md", "a.md", "./b.md", "--root", "main");
  assert.equal(outcome, { status: 0, out: "b\na\n", err: "" });
});

test("scripts get a banner, and other files nothing", async () => {
  const names = ["a.ts", "a.mts", "a.tsx", "a.js", "a.cjs", "a.json", "a.py"];
  const project = await tangled(names.map((name) => chunk(name, "x")).join(""));
  for (const name of names.slice(0, 5))
    assert.match(project.read(`out/${name}`), /^\/\/.*a\.md.*\nx\n(\/\/#.*\n)?$/);
  for (const name of names.slice(5)) assert.is(project.read(`out/${name}`), "x\n");
});

test("a shebang stays on line 1, and makes the file executable while it is there", async () => {
  const project = await tangled(
    chunk("run.ts", "<<top>>", "x") + chunk("top", "#!/usr/bin/env node"),
  );
  const isExecutable = () => (statSync(project.path("out/run.ts")).mode & 0o100) !== 0;
  assert.match(project.read("out/run.ts"), /^#!\/usr\/bin\/env node\n\/\/.*\nx\n$/);
  assert.ok(isExecutable());
  project.replace("book/a.md", "#!", "//");
  succeeded(await project.tangle());
  assert.not.ok(isExecutable());
});

/** The rules once more, as plainly as they can be put, on lists of lines. */
function expectedLines(program: Program, name: string): string[] {
  const indent = (by: string) => (line: string) => (line === "" ? "" : by + line);
  const lines = program.flatMap((definition) => (definition.name === name ? definition.lines : []));
  return lines.flatMap((line) => {
    const alone = /^(\s*)<<(part \d)>>\s*$/.exec(line);
    if (alone) return expectedLines(program, alone[2]).map(indent(alone[1]));
    const result = [""];
    let seen = "";
    for (const piece of line.split(/(<<part \d>>)/)) {
      const isReference = piece.startsWith("<<part");
      const [first = "", ...rest] = isReference
        ? expectedLines(program, piece.slice(2, -2))
        : [piece];
      result[result.length - 1] += first;
      result.push(...rest.map(indent(seen.replace(/[^\t]/g, " "))));
      seen += piece;
    }
    return result;
  });
}

test("random books expand as the rules say, and every span points at its own text", () => {
  const shape = {
    code: fc.constantFrom("x", "f(", ");", "a << 2", " ", "\t"),
    indent: fc.constantFrom("", "", "  ", "\t"),
    raggedEdges: true,
  };
  const property = fc.property(programs(shape), (program) => {
    const markdown = program.map(({ name, lines }) => chunk(name, ...lines)).join("");
    const root = parse(markdown).chunks.get(ROOT)!;
    const expected = expectedLines(program, ROOT);
    assert.is(expandText(root), expected.map((line) => line + "\n").join(""));
    const lines = expandLines(root);
    assert.equal(
      lines.map(({ text }) => text),
      expected,
    );
    const source = markdown.split("\n");
    for (const { text, spans } of lines) {
      for (const span of spans) {
        assert.ok(text.startsWith(span.text, span.column));
        assert.ok(source[span.line.line - 1].startsWith(span.text, span.start));
      }
    }
  });
  fc.assert(property, { seed: 1977, numRuns: 500 });
});

test.run();
