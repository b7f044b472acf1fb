import { spawnSync } from "node:child_process";
import fc from "fast-check";
import { suite } from "uvu";
import * as assert from "uvu/assert";
import { chunk, Project, succeeded, tangled } from "./project";
import { programs, ROOT, type Program } from "./random-book";

const test = suite("books for other tools");

const hasNoweb = spawnSync("notangle", { input: "<<*>>=\n@\n" }).status === 0;
if (!hasNoweb) console.warn("notangle is not installed: the comparisons with noweb are skipped");
const withNoweb = hasNoweb ? test : test.skip;

async function agreesWithNoweb(program: Program, ...flags: string[]): Promise<void> {
  const input = program.map(({ name, lines }) => `<<${name}>>=\n${lines.join("\n")}\n@\n`).join("");
  const noweb = spawnSync("notangle", [`-R${ROOT}`, ...flags], { input, encoding: "utf8" });
  assert.is(noweb.status, 0, noweb.stderr);
  const project = new Project(program.map(({ name, lines }) => chunk(name, ...lines)).join(""));
  assert.is(succeeded(await project.run("tangle", "book", "--root", ROOT)).out, noweb.stdout);
}

// Appendix B lists where the two differ on purpose: at a chunk's empty edges, and in tabs.
withNoweb("random programs tangle to the same text as with notangle", async () => {
  const shape = {
    code: fc.constantFrom("x", "call(", ");", "a + b", "1 @<< 2", "y @>> 3", "@<<no@>>"),
    indent: fc.constantFrom("", "", " ", "    "),
    raggedEdges: false,
  };
  const property = fc.asyncProperty(programs(shape), (program) => agreesWithNoweb(program));
  await fc.assert(property, { seed: 1994, numRuns: 100 });
});

withNoweb("a Makefile tangles as with notangle -t8, which keeps tabs", async () => {
  const program = [
    { name: ROOT, lines: ["all:", "\t<<recipe>>", "\techo\tdone"] },
    { name: "recipe", lines: ["cc -c a.c", "", "\t-o a"] },
  ];
  await agreesWithNoweb(program, "-t8");
});

test("a book with Entangled's attributes", async () => {
  const project = await tangled(`---
title: Counting
---

\`\`\` {.python file=src/count.py}
<<imports>>

def main():
    <<count-words>>
\`\`\`

\`\`\`{.python #count-words}
words = sys.stdin.read().split()
\`\`\`

1. Print the total.

   \`\`\` {#count-words .python .numberLines startFrom="2"}
   print(len(words))
   \`\`\`

\`\`\` {.python #imports file = "src/the prelude.py"}
import sys
\`\`\`

\`\`\` {.python #imports}
import os
\`\`\`

\`\`\` {.python file=src/count.py}
main()
\`\`\`

\`\`\` {.python}
not_tangled()
\`\`\`

~~~markdown
\`\`\` {.python file=only-shown.py}
\`\`\`
~~~
`);
  assert.equal(project.snapshot("out/src"), {
    "count.py":
      "import sys\nimport os\n\ndef main():\n" +
      "    words = sys.stdin.read().split()\n    print(len(words))\nmain()\n",
    "the prelude.py": "import sys\nimport os\n",
  });
  assert.not.ok(project.has("out/only-shown.py"));
});

const marked = {
  "a.py":
    "# ~/~ begin <<a.md#a.py>>[init]\nif x:\n  # ~/~ begin <<a.md#b>>[0]\n  y\n  \n  z\n  # ~/~ end\n# ~/~ end",
  "a.js":
    "/* ~\\~ language=JavaScript filename=a.js */\n/* ~\\~ begin <<a.md|a.js>>[0] */\nif x:\n  y\n\n  z\n/* ~\\~ end */\n",
};
for (const [path, text] of Object.entries(marked)) {
  test(`--force is called safe for Entangled's ${path}, unless it was edited`, async () => {
    const project = new Project(chunk(path, "if x:", "  <<b>>") + chunk("b", "y", "", "z"));
    project.write(`out/${path}`, text);
    for (const command of ["tangle", "stitch"] as const) {
      await project.refuses(command, /only by Entangled's marker comments.* safe .*--force/);
    }
    project.replace(`out/${path}`, "  z", "  mine");
    assert.not.match(await project.refuses("tangle"), "safe");
  });
}

test.run();
