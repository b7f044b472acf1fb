import { chmodSync, lstatSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { suite } from "uvu";
import * as assert from "uvu/assert";
import { chunk, Project, succeeded, tangled } from "./project";

const test = suite("stitch");

const book =
  chunk(
    "x.ts",
    "<<imports>>",
    "",
    "function f() {",
    "  <<read>>",
    "  <<write>>",
    "}",
    "",
    "<<more>>",
  ) +
  chunk("imports", "import a;") +
  chunk("read", "open();", "load(<<size>>, fast);") +
  chunk("size", "1024") +
  chunk("write", "save();", "close();") +
  chunk("more", "/**", " * g", " */", "g();") +
  chunk("more", "/**", " * h", " */", "h();") +
  chunk("y.ts", "<<imports>>", "y();");

type Replacement = [old: string, fresh: string];

/** Each row is an edit to `out/x.ts`, and the edits that it must make in the chapter. */
const carried: [string, Replacement, ...Replacement[]][] = [
  ["a changed line", ["save()", "store()"], ["save()", "store()"]],
  ["a deleted line", ["  close();\n", ""], ["close();\n", ""]],
  ["a chunk's every line deleted", ["  save();\n  close();\n", ""], ["save();\nclose();\n", ""]],
  [
    "lines inside a chunk",
    ["save();\n", "save();\n\n    b;\n"],
    ["save();\n", "save();\n\n  b;\n"],
  ],
  ["a line at a chunk's start", ["{\n", "{\n  lock();\n"], ["open", "lock();\nopen"]],
  [
    "a line at a chunk's end",
    ["close();\n", "close();\n  log();\n"],
    ["close();\n", "close();\nlog();\n"],
  ],
  [
    "a line that only the parent can hold",
    ["  save", "out:\n  save"],
    ["  <<write>>", "out:\n  <<write>>"],
  ],
  [
    "a line after a blank one",
    ["\n/**\n * g", "\n// c\n/**\n * g"],
    ["/**\n * g", "// c\n/**\n * g"],
  ],
  ["a line at the file's end", ["h();\n", "h();\ni();\n"], ["h();\n", "h();\ni();\n"]],
  [
    "a line beside a chunk that another file uses",
    ["import a;\n", "import a;\nimport b;\n"],
    ["<<imports>>\n\n", "<<imports>>\nimport b;\n\n"],
  ],
  [
    "a definition that starts like the next",
    ["/**\n * g\n */\ng();\n", ""],
    ["/**\n * g\n */\ng();\n", ""],
  ],
  [
    "a rewrite over two chunks",
    ["fast);\n  save();", "faster);\n  save(all);\n  sync();"],
    ["fast", "faster"],
    ["save();", "save(all);\nsync();"],
  ],
  ["text beside a reference", ["load(", "fetch("], ["load(", "fetch("]],
  ["text from a reference", ["1024", "4096"], ["1024", "4096"]],
  ["a shift", ["save()", "a << b >> c"], ["save()", "a << b >> c"]],
  ["a chunk's name, as code", ["save()", "'<<size>>'"], ["save()", "'@<<size>>'"]],
  ["what looks like a reference", ["save();", "<<new>>"], ["save();", "@<<new>>"]],
  ["what looks like an escape", ["save()", "@<< @>>"], ["save()", "@@<< @@>>"]],
];
for (const [name, edit, ...expected] of carried) {
  test(`carries ${name}`, async () => {
    const project = await tangled(book);
    project.replace("out/x.ts", ...edit);
    const edited = project.read("out/x.ts");
    succeeded(await project.stitch());
    assert.fixture(
      project.read("book/a.md"),
      expected.reduce((text, [old, fresh]) => text.replace(old, fresh), book),
    );
    succeeded(await project.tangle("--check"));
    assert.is(project.read("out/x.ts"), edited);
  });
}

const refused: [string, Replacement, RegExp][] = [
  [
    "an edit across a reference",
    ["1024, fast", "9"],
    /:6: .*<<read>> \(book\/a\.md:21\) or <<size>> \(book\/a\.md:26\)/,
  ],
  ["an addition at a reference's edge", ["1024", "1024 * 2"], /:6: .*meets a reference/],
  [
    "deleting a line that holds a reference",
    ["  load(1024, fast);\n", ""],
    /:6: .*meets a reference/,
  ],
  ["a line indented less than its chunk", ["  save", "save"], /:7: .*too little.*<<write>>/],
  [
    "a new line indented less than its chunk",
    ["  close", "x\n  close"],
    /:8: .*too little.*<<write>>/,
  ],
  ["a rewrite with no likeness", ["  close();\n}", "  zzz"], /:8: .*<<write>>.* and <<x.ts>>/],
  ["an edit to the banner", ["Generated", "Made"], /:1: the banner/],
  ["a line that would close the fence", ["g();", "```"], /:14: .*close its fence/],
  ["a last line with no end", ["h();\n", "i();"], /:18: .*no line end/],
  ["a byte-order mark", ["// Gen", "\uFEFF// Gen"], /:1: .*byte-order mark/],
];
for (const [name, edit, message] of refused) {
  test(`refuses ${name}, and carries nothing else`, async () => {
    const project = await tangled(book);
    project.replace("out/x.ts", ...edit);
    project.replace("out/y.ts", "y();", "z();");
    await project.refuses("stitch", /^out\/x\.ts:/, message);
  });
}

test("prints what it changed", async () => {
  const project = await tangled(book);
  project.replace("out/x.ts", "save()", "store()");
  assert.is(
    succeeded(await project.stitch()).out,
    "book/a.md:31: <<write>>, from out/x.ts:7\n  - save();\n  + store();\n" +
      "out: 1 edit carried into the book\n",
  );
});

test("refuses when both sides changed", async () => {
  const project = await tangled(book);
  project.replace("out/x.ts", "save", "store");
  project.replace("book/a.md", "open", "start");
  await project.refuses("stitch", /^out\/x\.ts:\d+: both sides changed.*book\/a\.md:2/);
});

test("an edit to prose, or to another file's chunk, is no conflict", async () => {
  const project = await tangled(book);
  project.replace("out/x.ts", "save", "store");
  project.write("book/a.md", "# Title\n\n" + book.replace("y();", "z();"));
  succeeded(await project.stitch());
  project.replace("book/a.md", "open", "start");
  succeeded(await project.tangle());
  assert.match(project.read("out/x.ts"), /start[^]*store/);
});

test("a file that was deleted deletes nothing", async () => {
  const project = await tangled(book);
  project.remove("out/x.ts");
  succeeded(await project.stitch());
  assert.is(project.read("book/a.md"), book);
});

test("an empty file takes lines, and a script a shebang", async () => {
  const project = await tangled(chunk("e.txt") + chunk("s.ts", "x"));
  project.write("out/e.txt", "e\n");
  project.write("out/s.ts", "#!/bin/s\n" + project.read("out/s.ts"));
  succeeded(await project.stitch());
  assert.is(project.read("book/a.md"), chunk("e.txt", "e") + chunk("s.ts", "#!/bin/s", "x"));
});

const twice = chunk("x.txt", "<<a>>", "-", "  <<a>>") + chunk("a", "one");

test("two copies edited alike are one edit", async () => {
  const project = await tangled(twice);
  project.write("out/x.txt", "one!\ntwo\n-\n  one!\n  two\n");
  succeeded(await project.stitch());
  assert.is(project.read("book/a.md"), twice.replace("one", "one!\ntwo"));
});

for (const second of ["one", "one?"]) {
  test(`refuses copies that read "one!" and "${second}"`, async () => {
    const project = await tangled(twice);
    project.write("out/x.txt", `one!\n-\n  ${second}\n`);
    await project.refuses("stitch", /^out\/x\.txt:1: .*<<a>>.* differs from out\/x\.txt:3/);
  });
}

test("refuses copies edited differently in two files", async () => {
  const project = await tangled(book);
  project.replace("out/x.ts", "import a", "import b");
  project.replace("out/y.ts", "import a", "import c");
  await project.refuses("stitch", /^out\/x\.ts:2: .* differs from out\/y\.ts:2/);
});

test("an untouched file that shares the chunk is named, and follows at the next tangle", async () => {
  const project = await tangled(book);
  project.replace("out/x.ts", "import a", "import b");
  assert.match(succeeded(await project.stitch()).out, "out/y.ts: uses an edited chunk");
  succeeded(await project.tangle());
  assert.match(project.read("out/y.ts"), "import b");
});

test("the chapter keeps its encoding, line ends, prefixes and missing last newline", async () => {
  const save = (code: string) =>
    Buffer.from(`\uFEFF> 1. \`\`\`<<x.txt>>=\r\n${code}>    \`\`\`\n\ré`, "utf16le").swap16();
  const project = await tangled(save(">    one\r\n>    two\n"));
  project.write("out/x.txt", "one\r\n\r\n\tand\r\ntwo!\r\n");
  succeeded(await project.stitch());
  const expected = save(">    one\r\n>\r\n>    \tand\r\n>    two!\n");
  assert.equal(readFileSync(project.path("book/a.md")), expected);
});

test("a chapter that is a link stays one, and keeps its mode", async () => {
  const project = new Project({ "real.md": chunk("x.txt", "one"), "book/b.md": "" });
  symlinkSync("../real.md", project.path("book/a.md"));
  chmodSync(project.path("real.md"), 0o660);
  succeeded(await project.tangle());
  project.write("out/x.txt", "two\n");
  succeeded(await project.stitch());
  assert.ok(lstatSync(project.path("book/a.md")).isSymbolicLink());
  assert.is(project.read("real.md"), chunk("x.txt", "two"));
  assert.is(statSync(project.path("real.md")).mode & 0o777, 0o660);
});

test.run();
