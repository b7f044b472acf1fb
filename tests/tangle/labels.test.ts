import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { suite } from "uvu";
import * as assert from "uvu/assert";
import { chunk, Project, succeeded, tangled } from "./project";

const test = suite("the ways to name a chunk");

const fence = (info: string, ...lines: string[]) => ["```" + info, ...lines, "```\n\n"].join("\n");

/** Each row starts the file a.js, and then the chunk <<body>>. */
const forms: [string[], string[]][] = [
  [["js file=a.js"], ["js #body"]],
  [['js #main .numbered title="A b" file="a.js"'], ["#body"]],
  [["file=a.js"], ["js", "//| id: body"]],
  [
    ["js", "#| file: a.js"],
    ["{.js}", "#| echo: false", "#| id: 'body' # why", "#| to:", "#|   id: no"],
  ],
  [
    ["js #main", '//| file: "a.js"'],
    ["{js}", "; | id: body"],
  ],
  [
    ["c", "/*| id: main */", "/*| file: a.js */"],
    ["haskell", "--| id: body"],
  ],
];
for (const [file, body] of forms) {
  test(`${file.join(" ")}, and ${body.join(" ")}`, async () => {
    const chapter = fence(...file, "if (x) {", "  <<body>>", "}") + fence(...body, "go();");
    const project = new Project(chapter);
    assert.is(succeeded(await project.tangle()).err, "");
    const lines = project.read("out/a.js").split("\n");
    assert.equal(lines.slice(1, -2), ["if (x) {", "  go();", "}"]);

    const map = new TraceMap(project.read("out/a.js.map"));
    const { line } = originalPositionFor(map, { line: 3, column: 2 });
    assert.is(chapter.split("\n")[line - 1], "go();");

    project.replace("out/a.js", "  go();", "  ready();\n  go(1);");
    succeeded(await project.stitch());
    assert.is(project.read("book/a.md"), chapter.replace("go();", "ready();\ngo(1);"));
  });
}

test("all forms share their names", async () => {
  const project = await tangled(
    chunk("a.txt", "<<x>>", "<<y>>") +
      [fence("sh #x", "1"), chunk("x", "2"), fence("sh", "#| id: y", "3")].join("") +
      fence("sh file=b.txt", "<<x>>"),
  );
  assert.equal([project.read("out/a.txt"), project.read("out/b.txt")], ["1\n2\n3\n", "1\n2\n"]);
});

test("a book in the later forms alone has its errors", async () => {
  await new Project(fence("sh file=a.sh", "<<gone>>")).refuses("tangle", /:2: undefined chunk/);
});

const OLD_BOOK = chunk("a.txt", "<<body>>", "see <<note>>") + chunk("body", "old");
const harmful = {
  "add to a chunk": fence("js #body", "shown"),
  "add to a file": fence("js", "//| file: a.txt", "shown"),
  "define a name that was code": fence("js #note", "shown"),
  "stop a chunk being a file": fence("js #other", "<<a.txt>>"),
  "leave the folder": fence("js file=../src/x.js", "shown"),
  "refer to nothing": fence("js #other", "<<nothing>>"),
  "never close": "```js #other\nshown\n",
};
for (const [harm, illustration] of Object.entries(harmful)) {
  test(`in a book that is whole, an illustration that would ${harm} stays one`, async () => {
    const project = new Project(OLD_BOOK + illustration);
    assert.match(succeeded(await project.tangle()).err, /^book\/a\.md:12: warning: not tangled: /m);
    assert.equal(project.snapshot("out"), (await tangled(OLD_BOOK)).snapshot("out"));
  });
}

test("comment lines are code in a fence that is named in an older way", async () => {
  const project = new Project(
    fence("{.r file=a.r}", "#| id: x", "y") + chunk("b.r", "#| echo: no"),
  );
  assert.match(succeeded(await project.tangle()).err, /^book\/a\.md:2: warning: .*are code\n$/);
  assert.equal(
    [project.read("out/a.r"), project.read("out/b.r")],
    ["#| id: x\ny\n", "#| echo: no\n"],
  );
});

/** Each row is the line of the warning, and then the fence. */
const nearMisses: [number, ...string[]][] = [
  ...[
    "<<a.py>> =",
    "<<a.py>>:=",
    "<<a.py>>= x",
    "<a.py>=",
    "<<a.py>=",
    "# <<a.py>>=",
    "⟨a b⟩≡",
  ].map((first) => [2, "py", first, "x"]),
  [2, "py", "<<a.py>>", "x"],
  [3, "py", "", "<<a.py>>=", "x"],
  ...["py <<a.py>>", "<<a.py>> =", "{.py #a", "{.py file=a.py} x", "{.py File=a.py}"].map(
    (info) => [1, info, "x"],
  ),
  [1, "py file=a.py showLineNumbers", "x"],
  [1, "js file=./shown.js"],
  [2, "py", "#| file = a.py", "x"],
  [3, "py", "#| echo: false", "#| ID: a", "x"],
  [3, "py", "", "#| id: a", "x"],
];
for (const [line, ...parts] of nearMisses) {
  test(`nearly a chunk: ${parts.join(" ")}`, async () => {
    const project = new Project(fence(...parts) + chunk("b.txt"));
    const expected = new RegExp(
      `^book/a.md:${line}: warning: this fence nearly names a chunk.*\n$`,
    );
    assert.match(succeeded(await project.tangle()).err, expected);
    assert.equal(Object.keys(project.snapshot("out")), [".mdtangle.json", "b.txt"]);
  });
}

const illustrations = [
  ['js stub="a chunk #1"', "<<body>>", "x"],
  ['js stub="body" #id', "//| id: body"],
  ['js title="file=a.js #b" {1,3}', "x"],
  ["sh # a comment", "x"],
  ["c#", "x"],
  ["{r}", "#| echo: false", "#| label: plot", "x"],
  ["erlang", "<<A, B>> = Pair,", "x"],
  ["markdown", "| id | file |"],
];
for (const parts of illustrations) {
  test(`an illustration: ${parts.join(" ")}`, async () => {
    const outcome = await new Project(fence(...parts) + chunk("b.txt")).tangle();
    assert.equal(outcome, { status: 0, out: "out: 1 written, 0 unchanged\n", err: "" });
  });
}

test("a book with no file is not called up to date", async () => {
  const { out, err } = await new Project(fence("py :tangle a.py", "x")).tangle("--check");
  assert.is(out, "out: nothing to check\n");
  assert.match(err, "warning: the book has no file chunk");
});

test.run();
