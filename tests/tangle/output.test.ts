import fs from "node:fs";
import { suite } from "uvu";
import * as assert from "uvu/assert";
import { chunk, Project, succeeded, tangled, withFileSystem } from "./project";

const test = suite("the output folder");

const RECORD = "out/.mdtangle.json";
const book = chunk("a.txt", "one", "two") + chunk("lib/deep/b.ts", "b();");

test("an unchanged file is not touched", async () => {
  const project = await tangled(book);
  const paths = ["out/lib/deep/b.ts", "out/lib/deep/b.ts.map"].map((path) => project.path(path));
  for (const path of paths) fs.utimesSync(path, 1, 1);
  project.replace("book/a.md", "one", "1");
  assert.is(succeeded(await project.tangle()).out, "out: 1 written, 1 unchanged\n");
  for (const path of paths) assert.is(fs.statSync(path).mtimeMs, 1000);
});

test("a folder tangled step by step is the same as one tangled at once", async () => {
  const project = await tangled(chunk("z.ts", "z") + chunk("a.txt", "old"));
  project.write("book/a.md", book);
  succeeded(await project.tangle());
  assert.equal(project.snapshot("out"), (await tangled(book)).snapshot("out"));
});

test("stale files go, with their maps and folders, and other files stay", async () => {
  const project = await tangled(book);
  project.write("out/lib/built.wasm", "mine");
  project.write("book/a.md", chunk("a.txt"));
  assert.match(succeeded(await project.tangle()).out, "out/lib/deep/b.ts: removed");
  assert.equal(fs.readdirSync(project.path("out/lib")), ["built.wasm"]);
  succeeded(await project.tangle("--check"));
});

test("a file may become a folder, and a folder a file", async () => {
  const project = await tangled(chunk("./x", "1"));
  for (const path of ["x/y/z.ts", "x"]) {
    project.write("book/a.md", chunk(`./${path}`, "2"));
    succeeded(await project.tangle());
    assert.match(project.read(`out/${path}`), /2\n$/);
  }
});

test("a file may change the case of its name where both names are one file", async () => {
  const project = await tangled(chunk("A.txt", "x"));
  if (!project.has("out/a.txt")) fs.linkSync(project.path("out/A.txt"), project.path("out/a.txt"));
  project.write("book/a.md", chunk("a.txt", "x"));
  assert.match(succeeded(await project.tangle()).out, "1 written");
  assert.equal(fs.readdirSync(project.path("out")), [".mdtangle.json", "a.txt"]);
});

for (const path of ["out/a.txt/mine", "out/lib"]) {
  test(`${path} is in the way, and stays even with --force`, async () => {
    const project = new Project({ "book/a.md": book, [path]: "mine" });
    await project.refuses("tangle", /^book\/a\.md:\d+: cannot write .* is in the way/);
    assert.is((await project.tangle("--force")).status, 1);
  });
}

test("an edited file is not overwritten, nor is any other written", async () => {
  const project = await tangled(book);
  project.replace("out/a.txt", "two", "2");
  project.replace("book/a.md", "b();", "c();");
  await project.refuses("tangle", /^out\/a\.txt:2: was edited.*stitch.*--force/);
  succeeded(await project.tangle("--force"));
  assert.is(project.read("out/a.txt"), "one\ntwo\n");
});

test("an edited file is not removed", async () => {
  const project = await tangled(book);
  project.write("out/a.txt", "mine\n");
  project.replace("book/a.md", "a.txt", "c.txt");
  await project.refuses("tangle", /^out\/a\.txt:1: was edited.*--force/);
  succeeded(await project.tangle("--force"));
  assert.not.ok(project.has("out/a.txt"));
});

test("a file that a person made is not overwritten", async () => {
  const project = await tangled(book);
  project.write("out/c.txt", "mine\n");
  project.write("book/b.md", chunk("c.txt", "c"));
  await project.refuses("tangle", /^out\/c\.txt:1: .*did not write it.*--force/);
});

test("the same edit on both sides is no conflict", async () => {
  const project = await tangled(book);
  for (const path of ["out/a.txt", "book/a.md"]) project.replace(path, "one", "1");
  succeeded(await project.tangle());
  succeeded(await project.tangle("--check"));
});

test("a checkout that turned LF into CRLF is no change", async () => {
  const project = await tangled(book);
  for (const [path, text] of Object.entries(project.snapshot())) {
    project.write(path, text.replaceAll("\n", "\r\n"));
  }
  succeeded(await project.tangle("--check"));
  assert.match(succeeded(await project.stitch()).out, "0 edits");
  project.write("book/a.md", chunk("a.txt", "new"));
  succeeded(await project.tangle());
  assert.equal(Object.keys(project.snapshot("out")), [".mdtangle.json", "a.txt"]);
});

test("a rewritten file keeps its mode, and a script regains the right to run", async () => {
  const project = await tangled(chunk("secret.txt", "old") + chunk("run.sh", "#!/bin/sh"));
  const paths = ["out/secret.txt", "out/run.sh"].map((path) => project.path(path));
  for (const path of paths) fs.chmodSync(path, 0o600);
  project.replace("book/a.md", "old", "new");
  succeeded(await project.tangle());
  assert.equal(
    paths.map((path) => fs.statSync(path).mode & 0o777),
    [0o600, 0o700],
  );
});

test("--check lists files that differ, are missing or are stale, and writes nothing", async () => {
  const project = await tangled(book + chunk("c.txt") + chunk("d.txt"));
  project.replace("book/a.md", "d.txt", "e.txt");
  project.write("out/a.txt", "edited\n");
  const before = project.snapshot();
  const { status, out } = await project.tangle("--check");
  assert.is(status, 1);
  assert.is(out, "out/a.txt: differs\nout/e.txt: missing\nout/d.txt: stale\n");
  assert.equal(project.snapshot(), before);
});

test("--check does not make the folder", async () => {
  const project = new Project(book);
  assert.is((await project.tangle("--check")).status, 1);
  assert.not.ok(project.has("out"));
});

test("Markdown tangled into a folder inside the book is not read as a chapter", async () => {
  const project = new Project({ "a.md": "````<<shown.md>>=\n```<<inner.txt>>=\n```\n````\n" });
  for (let run = 0; run < 2; run++) succeeded(await project.run("tangle", ".", "--out", "out"));
  assert.not.ok(project.has("out/inner.txt"));
});

const spoiled: Record<string, string | undefined> = {
  missing: undefined,
  empty: "",
  "in a merge conflict": '{\n<<<<<<< HEAD\n  "version": 1',
  "of the wrong shape": '{"version": 1, "files": {"a.txt": 7}}',
  "naming a file outside": '{"version": 1, "files": {"../book/a.md": "0"}}',
};
for (const [state, text] of Object.entries(spoiled)) {
  test(`a record that is ${state} is rebuilt if that is safe, and else needs --force`, async () => {
    const project = await tangled(book);
    const sound = project.snapshot();
    const spoil = () => (text === undefined ? project.remove(RECORD) : project.write(RECORD, text));
    spoil();
    assert.is((await project.tangle("--check")).status, text === undefined ? 0 : 1);
    succeeded(await project.tangle());
    assert.equal(project.snapshot(), sound);

    spoil();
    project.write("out/a.txt", "edited\n");
    await project.refuses("tangle", /out\/a\.txt:1: .*is (missing|damaged).*--force/);
    await project.refuses("stitch", /no record says/);
    succeeded(await project.tangle("--force"));
    assert.equal(project.snapshot(), sound);
  });
}

test("a record from a newer version is left alone", async () => {
  const project = await tangled(book);
  project.write(RECORD, '{"version": 2}');
  await project.refuses("tangle", /newer mdtangle.*--force/);
});

/** Tangles, and calls `intercept` before each rename: the one step that changes a file. */
async function tangleWith(project: Project, intercept: () => void) {
  const renameSync = (real, from, to) => {
    intercept();
    real(from, to);
  };
  return withFileSystem({ renameSync }, () => project.tangle());
}

const edition = (n: number) =>
  chunk("a.txt", `a${n}`) + chunk("lib/b.ts", `b${n}`) + chunk(`only/in${n}.ts`, "x");

test("a run killed at any point leaves whole files, and the next needs no --force", async () => {
  const project = await tangled(edition(1));
  project.write("book/a.md", edition(2));
  const moments: Record<string, string>[] = [];
  succeeded(await tangleWith(project, () => moments.push(project.snapshot())));
  assert.ok(moments.length >= 5);

  for (const next of [1, 2, 3]) {
    const expected = (await tangled(edition(next))).snapshot();
    for (const moment of moments) {
      assert.match(moment["out/a.txt"], /^a[12]\n$/);
      const killed = await tangled({ ...moment, "book/a.md": edition(next) });
      assert.equal(killed.snapshot(), expected);
    }
  }
});

test("a run that cannot write says so, leaves no draft, and the next succeeds", async () => {
  const project = await tangled(edition(1));
  project.write("book/a.md", edition(2));
  let renames = 0;
  const { status, err } = await tangleWith(project, () => {
    if (++renames === 3) fs.mkdirSync(project.root);
  });
  assert.is(status, 1);
  assert.is(err, "out/lib/b.ts: cannot write: file already exists\n");
  assert.not.match(Object.keys(project.snapshot()).join(), "draft");
  project.write("book/a.md", edition(3));
  succeeded(await project.tangle());
});

test.run();
