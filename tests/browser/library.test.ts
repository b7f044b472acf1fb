import { build } from "esbuild";
import { join } from "node:path";
import type { Page } from "playwright-core";
import * as assert from "uvu/assert";
import type * as Library from "../../generated";
import { dna, english } from "../../generated/lab/texts";
import type { Open } from "./chromium";
import { browserSuite, ourBook } from "./support";

declare const library: typeof Library;

const test = browserSuite("the library in a browser");

/** Long enough for every stage of `auto`, and in ASCII, so that bytes have the same offsets. */
const TEXTS = [
  english()
    .replace(/[^ -~]/g, " ")
    .repeat(60),
  dna(300_000),
  "a".repeat(20_000),
];
const LENGTHS = [1, 2, 7, 32, 33, 300];

async function pageWithLibrary(open: Open): Promise<Page> {
  const page = await open((await ourBook()).onDisk("index.html"));
  const { outputFiles } = await build({
    entryPoints: [join(__dirname, "../../generated/index.ts")],
    bundle: true,
    globalName: "library",
    write: false,
  });
  await page.addScriptTag({ content: outputFiles[0].text });
  return page;
}

/** Searches each text for pieces of itself, and names the searches where `indexOf` disagrees. */
function disagreements(page: Page, texts: string[], asBytes: boolean): Promise<string[]> {
  return page.evaluate(
    ({ texts, lengths, asBytes }) =>
      texts.flatMap((text, k) =>
        lengths.flatMap((m) => {
          const pattern = text.slice(5000, 5000 + m);
          const expected = [];
          for (let at = -1; (at = text.indexOf(pattern, at + 1)) >= 0;) expected.push(at);
          const found = library.match(pattern, asBytes ? new TextEncoder().encode(text) : text);
          return found.join() === expected.join() ? [] : [`text ${k}, m = ${m}`];
        }),
      ),
    { texts, lengths: LENGTHS, asBytes },
  );
}

test("auto finds in a long string what indexOf finds", async (open) => {
  const page = await pageWithLibrary(open);
  const wide = TEXTS[1].replaceAll("A", "き").replaceAll("C", "😀");
  assert.equal(await disagreements(page, [...TEXTS, wide], false), []);
});

test("auto ignores case in a string as a RegExp does, forward and backward", async (open) => {
  const page = await pageWithLibrary(open);
  const text = TEXTS[0].replaceAll("ki", "\u212aI").replaceAll("st", "ſT").replaceAll("w", "𐐨");
  const words = ["THE", "k", "St", "𐐀", ",", text.slice(900, 970).toWellFormed().toUpperCase()];
  const results = await page.evaluate(
    ({ text, words }) =>
      words.map((word) => {
        const source = [...word].map((c) => `\\u{${c.codePointAt(0).toString(16)}}`).join("");
        const expected = [...text.matchAll(new RegExp(source, "giu"))].map(({ index }) => index);
        const searcher = library.compile(word, { ignoreCase: true, overlap: false });
        const found = [...searcher.findAll(text), searcher.lastIndexOf(text)];
        return expected.length > 0 && found.join() === [...expected, expected.at(-1)].join();
      }),
    { text, words },
  );
  assert.equal(results, new Array(words.length).fill(true));
});

test("auto finds the same in bytes, and does it with WebAssembly", async (open) => {
  const page = await pageWithLibrary(open);
  const usage = await page.evaluateHandle(() => {
    const usage = { instances: 0, calls: 0 };
    WebAssembly.Instance = new Proxy(WebAssembly.Instance, {
      construct(Instance, [module, imports]) {
        const { exports } = new Instance(module, imports);
        usage.instances++;
        const counted = Object.entries(exports).map(([name, value]) => [
          name,
          typeof value === "function" ? (...args) => (usage.calls++, value(...args)) : value,
        ]);
        return { exports: Object.fromEntries(counted) };
      },
    });
    return usage;
  });
  assert.equal(await disagreements(page, TEXTS, true), []);
  const { instances, calls } = await usage.jsonValue();
  assert.is(instances, 1);
  assert.ok(calls > 0);
});

test.run();
