/** Starts a book: one chapter, with a file, a test and an exercise. */
import { existsSync, mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { BookError, error, UsageError } from "../model/diagnostics";
import { checkIsFolder } from "../disk/inspect";
import { explainingFailure } from "../disk/paths";
import { parseArguments, type Terminal } from "./command";

const CHAPTER_NAME = "01-words.md";

// The files are .mjs, so that they run whatever "type" a package.json above them gives.
const CHAPTER = `# Counting words

This chapter is also a program. A fence that starts with a name is a *chunk*, and a chunk that is
named by a path becomes a file.

~~~js
<<words.mjs>>=
export function wordsIn(sentence) {
  <<split the sentence>>
}
~~~

A name in double angle brackets stands for another chunk, so the story can come in any order. A
word is a run of letters.

~~~js
<<split the sentence>>=
return sentence.match(/\\p{L}+/gu) ?? [];
~~~

## A test

A test is a script that throws if something is wrong.

~~~js
<<words.test.mjs>>=
import { wordsIn } from "./words.mjs";

function expect(found, expected) {
  if (found !== expected) throw new Error(\`found \${found}, expected \${expected}\`);
}

expect(wordsIn("to be, or not to be").length, 6);
<<judge the exercise>>
console.log("All is well.");
~~~

## An exercise

An exercise is a test with a gap in it.

~~~js
<<judge the exercise>>=
function longest(words) {
  <<pick the longest word>>
}
expect(longest(wordsIn("that is the question")), "question");
~~~

Return the longest of \`words\`. On a live site you can edit this stub, and run the test with it.

~~~js stub="pick the longest word"
return words[0];
~~~

<details>
<summary>Solution</summary>

~~~js
<<pick the longest word>>=
return words.reduce((best, word) => (word.length > best.length ? word : best), "");
~~~

</details>
`.replaceAll("~~~", "```");

export function run(args: string[], terminal: Terminal): number {
  const { positionals } = parseArguments(args, {});
  if (positionals.length > 1) throw new UsageError("init takes one folder");
  const [folder = "book"] = positionals;
  checkIsFolder(folder);
  const path = join(folder, CHAPTER_NAME);
  explainingFailure("write", path, () => {
    const names = existsSync(folder) ? readdirSync(folder) : [];
    const chapter = names.find((name) => /\.md$/i.test(name));
    if (chapter) {
      const message = `there is a chapter here already (${chapter}); name another folder`;
      throw new BookError([error({ file: folder }, message)]);
    }
    mkdirSync(folder, { recursive: true });
    // The system itself refuses if anything has this name, which a rename would replace.
    writeFileSync(path, CHAPTER, { flag: "wx" });
  });
  const book = /^[\w./\\:-]+$/.test(folder) ? folder : `"${folder}"`;
  terminal.out(`${path}: written. Next:
  npx mdtangle tangle ${book} --out src
  node src/words.test.mjs
  npx mdtangle watch ${book} --out src --serve --live
`);
  return 0;
}
