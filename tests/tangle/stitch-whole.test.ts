import { arrayDiff } from "diff";
import fc from "fast-check";
import { suite } from "uvu";
import * as assert from "uvu/assert";
import { chunk, succeeded, tangled, withFileSystem } from "./project";

const test = suite("stitching a whole file");

const diskFull = () => Object.assign(new Error("full"), { errno: -28, code: "ENOSPC" });

for (const step of ["writeFileSync", "renameSync"]) {
  for (const [failing, path] of ["book/a.md", "book/b.md", "out/.mdtangle.json"].entries()) {
    test(`if ${step} fails for ${path}, nothing changes, and the next run succeeds`, async () => {
      const chapters = { "book/a.md": chunk("x.txt", "one"), "book/b.md": chunk("x.txt", "two") };
      const project = await tangled(chapters);
      project.write("out/x.txt", "one!\ntwo!\n");
      let calls = 0;
      const fail = (real, ...args) => {
        if (calls++ === failing) throw diskFull();
        return real(...args);
      };
      await withFileSystem({ [step]: fail }, () =>
        project.refuses("stitch", `${path}: cannot write`),
      );
      succeeded(await project.stitch());
      assert.is(project.read("book/b.md"), chunk("x.txt", "two!"));
      succeeded(await project.tangle("--check"));
    });
  }
}

test("a chapter that cannot be put back is named", async () => {
  const project = await tangled({
    "book/a.md": chunk("x.txt", "1"),
    "book/b.md": chunk("x.txt", "2"),
  });
  project.write("out/x.txt", "1!\n2!\n");
  let calls = 0;
  const renameSync = (real, from, to) => {
    if (calls++ > 0) throw diskFull();
    real(from, to);
  };
  const { err } = await withFileSystem({ renameSync }, () => project.stitch());
  assert.match(err, /^book\/b\.md: cannot write: .*\nbook\/a\.md: changed, and cannot be put back/);
});

/** A program in which `unit` is one level of indentation. */
const program = (unit: string) =>
  chunk("x.txt", "class {", `${unit}<<method>>`, "", `${unit}<<method>>`, "}") +
  chunk("method", "f() {", `${unit}if (<<test>>) {`, `${unit}${unit}<<body>>`, `${unit}}`, "}") +
  chunk("test", "x") +
  chunk("body", "for (;;) {", `${unit}go();`, "}", "", "<<end>>") +
  chunk("end", "return;");

for (const [from, to] of [
  ["    ", "  "],
  ["  ", "    "],
  ["  ", "\t"],
  ["\t", "  "],
]) {
  test(`a formatter turns ${JSON.stringify(from)} into ${JSON.stringify(to)}`, async () => {
    const project = await tangled(program(from));
    const formatted = (await tangled(program(to))).read("out/x.txt");
    project.write("out/x.txt", formatted.replaceAll("go()", "go(1)"));
    succeeded(await project.stitch());
    assert.fixture(project.read("book/a.md"), program(to).replace("go()", "go(1)"));
  });
}

test("a reference that is wrapped in a new block moves in, and its chunk stays", async () => {
  const body = chunk("body", "first();", "second();");
  const project = await tangled(chunk("x.txt", "start();", "<<body>>", "end();") + body);
  project.write("out/x.txt", "start();\ntry {\n  first();\n  second();\n}\nend();\n");
  succeeded(await project.stitch());
  const expected = chunk("x.txt", "start();", "try {", "  <<body>>", "}", "end();") + body;
  assert.fixture(project.read("book/a.md"), expected);
});

test("a reference that moves in one copy only is refused", async () => {
  const project = await tangled(program("    "));
  project.replace("out/x.txt", "return;", "  return;");
  await project.refuses("stitch", /this copy of <<body>>.* now differs/);
});

test("a random outline is re-indented exactly as its output was", async () => {
  const links = fc.array(fc.tuple(fc.nat(), fc.nat(2)), { minLength: 1, maxLength: 8 });
  const property = fc.asyncProperty(
    links,
    fc.constantFrom(" ", "\t", "      "),
    async (tree, to) => {
      const outline = (unit: string) => {
        const bodies = [0, ...tree].map((_, i) => [`open ${i} {`, `${unit}step;`, "}"]);
        tree.forEach(([parent, depth], i) =>
          bodies[parent % (i + 1)].splice(2, 0, `${unit.repeat(depth)}<<${i + 1}>>`),
        );
        return bodies.map((lines, i) => chunk(i === 0 ? "x.txt" : `${i}`, ...lines)).join("");
      };
      const project = await tangled(outline("   "));
      project.write("out/x.txt", project.read("out/x.txt").replaceAll("   ", to));
      succeeded(await project.stitch());
      assert.fixture(project.read("book/a.md"), outline(to));
    },
  );
  await fc.assert(property, { seed: 1986, numRuns: 60 });
});

test("many like lines are deleted from many chunks", async () => {
  const project = await tangled(chunk("x.txt", "a").repeat(600));
  project.write("out/x.txt", "a\n".repeat(200));
  assert.match(succeeded(await project.stitch()).out, "400 edits carried");
});

const rewrites: Record<string, (text: string) => string> = {
  "re-indented": (text) => text.replaceAll("    ", "  "),
  "changed in every other line": (text) => text.replaceAll('"', "'"),
  "given many more of a common line": (text) => text.replace(/( {4}b\d+;\n)/g, "$1    pause;\n"),
};
for (const [name, rewrite] of Object.entries(rewrites)) {
  test(`a long file that is ${name} takes a few comparisons a line`, async () => {
    const steps = Array.from({ length: 600 }, (_, i) => `    a("${i}");\n    b${i};\n    c${i};`);
    const chapter = chunk("x.txt", "    pause;", ...steps);
    const project = await tangled(chapter);
    project.write("out/x.txt", rewrite(project.read("out/x.txt")));
    let comparisons = 0;
    arrayDiff.equals = (a, b) => (comparisons++, a === b);
    succeeded(await project.stitch().finally(() => delete arrayDiff.equals));
    assert.is(project.read("book/a.md"), rewrite(chapter));
    assert.ok(comparisons > 0 && comparisons < 60 * 1800, `${comparisons} comparisons`);
  });
}

test.run();
