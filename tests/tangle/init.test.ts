import { spawnSync } from "node:child_process";
import { symlinkSync } from "node:fs";
import { suite } from "uvu";
import * as assert from "uvu/assert";
import { Project, succeeded } from "./project";

const test = suite("mdtangle init");

const CHAPTER = "book/01-words.md";
const runTest = (project: Project) =>
  spawnSync(process.execPath, [project.path("out/words.test.mjs")], { encoding: "utf8" });

test("its book tangles without a warning, and its test passes the solution but not the stub", async () => {
  const project = new Project();
  succeeded(await project.run("init"));
  assert.equal(Object.keys(project.snapshot()), [CHAPTER]);
  assert.is(succeeded(await project.tangle()).err, "");
  assert.is(runTest(project).stdout, "All is well.\n");

  const [, name, stub] = /stub="(.+)"\n(.+)/.exec(project.read(CHAPTER));
  project.replace(CHAPTER, new RegExp(`<<${name}>>=\n(.+)`).exec(project.read(CHAPTER))[1], stub);
  succeeded(await project.tangle());
  assert.match(runTest(project).stderr, "found that, expected question");
});

test("its book weaves as a live site, without a complaint", async () => {
  const project = new Project();
  succeeded(await project.run("init"));
  assert.is(succeeded(await project.run("weave", "book", "--out", "site", "--live")).err, "");
});

test("it makes the folder that it is given, and quotes its name", async () => {
  const project = new Project();
  assert.match(succeeded(await project.run("init", "my books/new")).out, 'tangle "my books/new"');
  assert.ok(project.has("my books/new/01-words.md"));
});

for (const [path, status] of [
  [CHAPTER, 1],
  ["book/other.md", 1],
  ["book", 2],
]) {
  test(`it writes nothing where there is a file ${path}`, async () => {
    const project = new Project({ [path]: "mine" });
    assert.is((await project.run("init")).status, status);
    assert.equal(project.snapshot(), { [path]: "mine" });
  });
}

test("it does not write through a link", async () => {
  const project = new Project({ "book/notes.txt": "" });
  symlinkSync("../elsewhere.md", project.path(CHAPTER));
  assert.is((await project.run("init")).status, 1);
  assert.not.ok(project.has("elsewhere.md"));
});

test.run();
