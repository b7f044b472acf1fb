import { symlinkSync } from "node:fs";
import { suite } from "uvu";
import * as assert from "uvu/assert";
import { loadBook } from "../../tangle";
import { chunk, Project, succeeded } from "./project";

const test = suite("a book's chapters");

/** Each chapter adds its own path to one file. */
function withChapters(...paths: string[]): Project {
  return new Project(Object.fromEntries(paths.map((path) => [path, chunk("all.txt", path)])));
}

async function tangleOf(project: Project, ...book: string[]) {
  const { out, err } = succeeded(await project.run("tangle", ...book, "--root", "all.txt"));
  return { order: out.trimEnd().split("\n"), err };
}

const pagesOf = (project: Project, ...book: string[]) =>
  loadBook(book.map((path) => project.path(path))).readingOrder.map(({ name }) => name);

test("a linked folder is read once, in its place, and loops end", async () => {
  const project = withChapters(
    "book/a.md",
    "book/z/c.md",
    "shared/part/b.md",
    "shared/x.md",
    "y.md",
  );
  for (const [link, target] of [
    ["book/part", "../shared/part"],
    ["book/same", "../shared/part"],
    ["book/alias", "z"],
    ["book/here", "."],
    ["book/z/top", "../.."],
    ["shared/part/up", ".."],
    ["shared/part/back", "../../book"],
    ["book/self", "self"],
    ["book/dangling", "nowhere"],
  ]) {
    symlinkSync(target, project.path(link));
  }
  const order = ["book/a.md", "shared/part/b.md", "book/z/c.md"];
  assert.equal(await tangleOf(project, "book"), { order, err: "" });

  succeeded(await project.tangle());
  project.replace("out/all.txt", "b.md", "b!");
  succeeded(await project.stitch());
  assert.match(project.read("shared/part/b.md"), "b!");
});

const SUMMARY = `# Summary

[Preface](z.md)

- [One](./part/)
  - [Two](b%20c.md#top)
  - [Draft]()
- [Three](a b.md)
- [Elsewhere](https://example.org/x.md), and [again](z.md)
`;
const LISTED = ["z.md", "part/README.md", "b c.md", "a b.md"];

function summarised(): Project {
  const project = withChapters(...[...LISTED, "extra.md"].map((name) => `book/${name}`));
  project.write("book/SUMMARY.md", SUMMARY);
  return project;
}

test("a summary stands for the chapters that it lists", async () => {
  const project = summarised();
  const order = LISTED.map((name) => `book/${name}`);
  assert.equal(await tangleOf(project, "book/SUMMARY.md"), { order, err: "" });
  assert.equal(pagesOf(project, "book/SUMMARY.md"), LISTED);
});

test("its link to a folder means index.md, or else README.md, in any case", () => {
  const names = ["a/README.md", "a/Index.md", "b/1.md", "b/readme.md"];
  const project = withChapters(...names.map((name) => `book/${name}`));
  project.write("book/SUMMARY.md", "- [B](b/)\n- [A](a/)\n");
  assert.equal(pagesOf(project, "book/SUMMARY.md"), ["b/readme.md", "a/Index.md"]);
});

test("in a folder it orders the site, and tangling warns that it keeps to path order", async () => {
  const project = summarised();
  assert.equal(pagesOf(project, "book"), [...LISTED, "extra.md"]);
  const { order, err } = await tangleOf(project, "book");
  assert.equal(order, order.toSorted());
  assert.match(err, /^book\/a b\.md:2: warning: .*<<all.txt>>.* book\/z\.md:2.*\n$/);
});

test("beside its own chapters, as in *.md, it changes nothing", async () => {
  const order = ["book/extra.md", "book/z.md"];
  assert.equal(await tangleOf(summarised(), "book/SUMMARY.md", ...order), { order, err: "" });
});

test("a chunk in a summary is tangled", async () => {
  const project = withChapters("book/a.md");
  project.write("book/SUMMARY.md", "[A](a.md)\n\n" + chunk("all.txt", "summary"));
  for (const book of ["book", "book/SUMMARY.md"]) {
    assert.equal((await tangleOf(project, book)).order, ["summary", "book/a.md"]);
  }
});

test("a chapter that it lists and that is not there is reported at its line", async () => {
  const project = summarised();
  project.remove("book/b c.md");
  const { status, err } = await project.run("tangle", "book/SUMMARY.md", "--out", "out");
  assert.equal([status, err], [1, "book/SUMMARY.md:6: there is no chapter book/b c.md\n"]);
  assert.match(succeeded(await project.tangle()).err, /^book\/SUMMARY\.md:6: warning: /);
});

test("without a summary the front page is first, and numbers count", () => {
  const project = withChapters("book/10-b.md", "book/9-a.md", "book/README.md");
  assert.equal(pagesOf(project, "book"), ["README.md", "9-a.md", "10-b.md"]);
  project.write("book/index.md", "");
  assert.equal(pagesOf(project, "book"), ["index.md", "9-a.md", "10-b.md", "README.md"]);
});

test("10- before 9- is a warning, but only if it changes the code", async () => {
  const order = ["book/10-b.md", "book/9-a.md"];
  const project = withChapters(...order);
  const outcome = await tangleOf(project, "book");
  assert.equal(outcome.order, order);
  assert.match(outcome.err, /^book\/10-b\.md:2: warning: .* book\/9-a\.md:2/);
  assert.equal(await tangleOf(project, ...order), { order, err: "" });

  for (const harmless of [chunk("other.txt", "x"), chunk("all.txt", "book/9-a.md")]) {
    project.write("book/10-b.md", harmless);
    assert.is((await tangleOf(project, "book")).err, "");
  }
});

test.run();
