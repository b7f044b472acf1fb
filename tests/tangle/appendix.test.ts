import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import MarkdownIt from "markdown-it";
import { suite } from "uvu";
import * as assert from "uvu/assert";
import { loadBook } from "../../tangle";
import { Project } from "./project";

const test = suite("appendix B");

const appendix = join(__dirname, "../../book/B-writing-a-book.md");

async function runLine(project: Project, line: string): Promise<string> {
  const [program, ...args] = line.split(" ");
  if (program === "node") {
    const child = spawnSync(process.execPath, args, {
      cwd: project.root,
      encoding: "utf8",
      env: {},
    });
    return child.stdout + child.stderr;
  }
  assert.equal([program, args[0]], ["npx", "mdtangle"]);
  const { out, err } = await project.run(...args.slice(1));
  return out + err;
}

/** In the appendix's transcripts, "…" stands for any text. */
function patternOf(shown: string): RegExp {
  const literal = (text: string) => text.replace(/[^\w\s]/g, "\\$&");
  return new RegExp(`^${shown.trimEnd().split("…").map(literal).join("[^]*")}\\n$`);
}

// The `sh` blocks, which install the package and start the watcher, have tests of their own.
test("a reader who follows the steps sees what they show", async () => {
  const project = new Project();
  let prose = "";
  const commands = new Set<string>();
  for (const { type, info, content } of new MarkdownIt().parse(
    readFileSync(appendix, "utf8"),
    {},
  )) {
    if (type === "inline") prose = content;
    const saveAs = /Save this as\s`(.+)`:$/.exec(prose)?.[1];
    if (info === "markdown" && saveAs) project.write(saveAs, content);
    if (info === "diff") {
      const [, path, old, fresh] = /^--- (.+)\n-(.+)\n\+(.+)\n$/.exec(content)!;
      project.replace(path, old, fresh);
    }
    if (info !== "console") continue;
    for (const [, line, shown] of content.matchAll(/^\$ (.+)\n((?:(?!\$ ).*\n)*)/gm)) {
      commands.add(line.split(" ")[2]);
      const printed = await runLine(project, line);
      assert.match(printed, patternOf(shown), `"${line}" printed:\n${printed}`);
    }
  }
  for (const name of ["tangle", "stitch", "weave"]) assert.ok(commands.has(name), name);
  assert.match(project.read("site/index.html"), "Counting words");
});

test("it defines no chunk of this book", () => {
  const { definitions, warnings } = loadBook([appendix]);
  assert.equal([definitions.length, warnings], [0, []]);
});

test.run();
