import { mkdirSync, symlinkSync } from "node:fs";
import { dirname } from "node:path";
import { suite } from "uvu";
import * as assert from "uvu/assert";
import { chunk, Project, succeeded, tangled } from "./project";

const test = suite("books with mistakes");

/** `count` chunks under a file, each of which has the lines that `uses` gives for the next. */
function chain(count: number, uses: (next: string) => string[], ...leaf: string[]): string {
  const links = Array.from({ length: count }, (_, i) =>
    chunk(i === 0 ? "x.txt" : `c${i}`, ...uses(`<<c${i + 1}>>`)),
  );
  return links.join("") + chunk(`c${count}`, ...leaf);
}

const file = (path: string) => `\`\`\` {file="${path}"}\nx\n\`\`\`\n`;

/** Each row is a mistake, the chapter `b.md` that makes it, and the message. */
const mistakes: [string, string | Buffer, RegExp][] = [
  [
    "an undefined chunk",
    chunk("x.txt", "  <<skip ahaed>>", "<<skip ahead>>", "<<skip>>") +
      chunk("skip") +
      chunk("skip ahead"),
    /:3: undefined chunk <<skip ahaed>>; the nearest name is <<skip ahead>>/,
  ],
  [
    "a chunk that includes itself",
    chunk("a", "<<a>>"),
    /:3: <<a>> includes itself: <<a>> -> <<a>>/,
  ],
  [
    "a longer cycle, through a line",
    chunk("x.txt", "<<a>>") + chunk("a", "f(<<b>>)") + chunk("b", "<<a>>"),
    /:13: .*: <<a>> -> <<b>> -> <<a>>/,
  ],
  [
    "a fence open at the end",
    "Text\n\n```ts\n<<x.txt>>=\nx\n",
    /:3: the fence of <<x.txt>> is never closed/,
  ],
  ["a fence open at the end of its quote", "> ```<<x.txt>>=\n> x\n\nText\n", /:1: .*never closed/],
  [
    "a fence closed by too short a marker",
    "````<<x.txt>>=\nx\n```\n",
    /:1: .*never closed.* ````$/m,
  ],
  [
    "a fence that borrows the next one's marker",
    "```<<x.txt>>=\nx\n\nText\n\n" + chunk("y.txt", "y"),
    /:1: .*never closed, and swallows the one on line 6/,
  ],
  [
    "an open illustration that swallows a chunk",
    "```text\nx\n\n" + chunk("y.txt"),
    /:1: .*never closed/,
  ],
  [
    "a fence right after <details>",
    "<details>\n" + chunk("x.txt"),
    /:2: <<x.txt>> .*a blank line is missing/,
  ],
  [
    "a fence right after </summary>, in a list",
    "- <details>\n  <summary>A</summary>\n  ``` {file=x}\n  ```\n",
    /:3: .*a blank line is missing/,
  ],
  ["a name with a space at its edge", chunk(" x "), /:2: the name << x >> must not/],
  ["an absolute path as a name", chunk("/nowhere/x.txt"), /:2: .* is an absolute path/],
  ["a drive letter", file("C:/x.txt"), /:1: .* is an absolute path/],
  ["a path that leaves by ..", chunk("a/../../x.txt"), /:2: .* leaves the output folder/],
  ["a path that leaves by ..\\", file("..\\x.txt"), /:1: .* leaves the output folder/],
  ["an empty path", file(""), /:1: .* not of a file/],
  ["the record's path", chunk("./.mdtangle.json"), /:2: .* is reserved/],
  ["a path in .git", file(".git/config"), /:1: .* is reserved/],
  ["paths that differ in case", chunk("Good.txt"), /:2: .*only in letter case .*book\/a\.md:2/],
  ["two chunks for one file", chunk("./good.txt"), /:2: .*already written .*book\/a\.md:2/],
  ["a file used as a folder", chunk("good.txt/x.txt"), /:2: .*needs a folder .*book\/a\.md:2/],
  ["Latin-1", Buffer.from("a\r\nb\r\ncafé\r\n", "latin1"), /:3: .*must be saved as UTF-8/],
  [
    "a bad byte after a real U+FFFD",
    Buffer.concat([Buffer.from("\uFFFD\n"), Buffer.of(0xe9, 10)]),
    /:2: .*must be saved as UTF-8/,
  ],
  ["UTF-16 with no BOM", Buffer.from(chunk("x.txt"), "utf16le"), /:1: .*must be saved as UTF-8/],
  [
    "UTF-16 cut short",
    Buffer.from("\uFEFFa\nb", "utf16le").subarray(0, -1),
    /:2: .*saved as UTF-8/,
  ],
  ["lists nested too deeply", "Text\n\n" + "- ".repeat(101) + "x\n", /:3: .*limit is 100 lists/],
  ["quotes nested past the call stack", ">".repeat(50_000) + "x\n", /:1: .*nested too deeply/],
  ["footnotes nested too deeply", "[^1]: ".repeat(300) + "x\n", /:1: .*nested too deeply/],
  ["nesting past 1,000 levels", chain(1001, (next) => [next], "x"), /:2: .*limit is 1,000 levels/],
  ["nesting far past the call stack", chain(20_000, (next) => [next], "x"), /:2: .*1,000 levels/],
  [
    "40 chunks that each use the next twice",
    chain(40, (next) => [next, next], "x"),
    /:2: .*256 MiB/,
  ],
  ["the same inside lines", chain(40, (next) => [next + next], "x"), /:2: .*256 MiB/],
  ["the same with nothing at the bottom", chain(40, (next) => [next, next]), /:2: .*256 MiB/],
  [
    "output that is mostly indentation",
    chain(20, (next) => [" ".repeat(50) + next, " ".repeat(50) + next], "x"),
    /:2: .*256 MiB/,
  ],
  [
    "files that pass the limit together",
    chain(17, (next) => [next, next], "x".repeat(1100)) + chunk("y.txt", "<<c1>>", "<<c1>>"),
    /<<y.txt>> takes the book past .*256 MiB/,
  ],
];

for (const [mistake, chapter, message] of mistakes) {
  test(mistake, async () => {
    const project = await tangled(chunk("good.txt", "old"));
    project.replace("book/a.md", "old", "new");
    project.write("book/b.md", chapter);
    const err = await project.refuses("tangle", message);
    for (const line of err.trimEnd().split("\n")) assert.match(line, /^book\/b\.md:\d+: \S/);
  });
}

for (const [typed, defined, isNear] of [
  ["completely unrelated", "a.js", false],
  ["ab", "cd", false],
  ["read the input", "write the output", false],
  ["bdoy", "body", true],
  ["READ THE INPUT", "read the input", true],
  ["read input", "read the inputs", false],
  ["read the whole input", "read whole input", true],
]) {
  test(`<<${defined}>> is ${isNear ? "" : "not "}suggested for <<${typed}>>`, async () => {
    const err = await new Project(chunk(defined, `<<${typed}>>`)).refuses("tangle", "undefined");
    assert.is(err.includes(`the nearest name is <<${defined}>>`), isNear, err);
  });
}

test("1,000 levels are allowed", async () => {
  const project = await tangled(chain(1000, (next) => [`(${next})`], "x"));
  assert.is(project.read("out/x.txt"), "(".repeat(1000) + "x" + ")".repeat(1000) + "\n");
});

test("one run reports every mistake, in book order", async () => {
  const project = new Project({
    "book/a.md": chunk("../x.txt", "<<gone>>") + chunk("loop", "<<loop>>"),
    "book/b.md": Buffer.from("é\n\n```<<y.txt>>=\n", "latin1"),
  });
  const places = (await project.refuses("tangle")).match(/^\S+/gm)!.join(" ");
  assert.is(places, "book/a.md:2: book/a.md:3: book/a.md:8: book/b.md:1: book/b.md:3:");
});

for (const [link, target] of [
  ["out/lib", "../elsewhere"],
  ["out/lib", "../dangling"],
  ["out/lib/x.txt", "../../elsewhere/x.txt"],
]) {
  test(`the symbolic link ${link} -> ${target} is not followed, even with --force`, async () => {
    const project = new Project({ "book/a.md": chunk("lib/x.txt"), "elsewhere/x.txt": "mine" });
    mkdirSync(dirname(project.path(link)), { recursive: true });
    symlinkSync(target, project.path(link));
    await project.refuses("tangle", /^book\/a\.md:2: .*symbolic link/);
    assert.is((await project.tangle("--force")).status, 1);
    assert.is(project.read("elsewhere/x.txt"), "mine");
  });
}

test("the output folder may be a link, and hold links that stay inside it", async () => {
  const project = new Project({ "book/a.md": chunk("lib/x.txt", "x"), "real/inner/keep": "" });
  symlinkSync("real", project.path("out"));
  symlinkSync("inner", project.path("real/lib"));
  succeeded(await project.tangle());
  assert.is(project.read("real/inner/x.txt"), "x\n");
});

test("a chapter is never overwritten, even with --force", async () => {
  const project = new Project(chunk("a.md", "x"));
  const { status, err } = await project.run("tangle", "book", "--out", "book", "--force");
  assert.is(status, 1);
  assert.match(err, /a\.md:2: .*would overwrite a chapter/);
});

const unseen: [string, string, RegExp][] = [
  ["in an HTML comment", `<!--\n${chunk("x.txt")}-->\n`, /:2: warning: .*HTML comment/],
  ["indented as code", "Text\n\n    ```<<x.txt>>=\n    ```\n", /:3: warning: .*indented too far/],
  ["indented under a line of text", "Text\n    ```<<x.txt>>=\n    ```\n", /:2: warning: .*too far/],
  ["in two backticks", "``js\n<<x.txt>>=\nx\n``\n", /:2: warning: .*not in a fence/],
  ["in another chunk's fence", chunk("y.txt", "y", "<<x.txt>>=", "x"), /:4: warning: .*own fence/],
];
for (const [where, chapter, message] of unseen) {
  test(`a chunk ${where} is left out, with a warning`, async () => {
    const project = new Project(chapter);
    assert.match(succeeded(await project.tangle()).err, message);
    assert.not.ok(project.has("out/x.txt"));
  });
}

test("an illustration that is never closed is a warning", async () => {
  const { err } = succeeded(await new Project(chunk("x.txt") + "```text\nx\n").tangle());
  assert.match(err, /^book\/a\.md:5: warning: this fence is never closed/);
});

test.run();
