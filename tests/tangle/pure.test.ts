import { readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { runInNewContext } from "node:vm";
import { buildSync } from "esbuild";
import fc from "fast-check";
import { suite } from "uvu";
import * as assert from "uvu/assert";
import { normalisePath } from "../../tangle/model/files";
import { chunk } from "./project";

const test = suite("the core, without Node");

const tool = join(__dirname, "../../tangle");
const modules = ["model", "read", "expand", "stitch"].flatMap((folder) =>
  readdirSync(join(tool, folder)).map((name) => `./${folder}/${name}`),
);

test("bundled for a browser, it tangles, maps and stitches", () => {
  const { outputFiles } = buildSync({
    stdin: {
      contents: modules.map((path) => `export * from "${path}";`).join("\n"),
      resolveDir: tool,
    },
    bundle: true,
    platform: "browser",
    globalName: "core",
    write: false,
  });
  // A new context has the language's own globals and no others. Every browser has these three.
  const core = runInNewContext(`${outputFiles[0].text}; core`, { TextDecoder, TextEncoder, atob });

  const text = "\uFEFF" + chunk("./src/a.ts", "if (é) {", "  <<body>>", "}") + chunk("body", "a;");
  for (const encoding of ["utf8", "utf16le"]) {
    const sources = [{ path: "a.md", name: "a.md", bytes: Buffer.from(text, encoding) }];
    const book = core.parseBook(sources);
    const [file] = core.tangleBook(book);
    assert.is(file.path, "src/a.ts");
    assert.match(file.text, /\nif \(é\) \{\n {2}a;\n\}\n$/);
    assert.is(JSON.parse(core.sourceMapOf(file, () => "a.md")).mappings, ";AAEA;AAOA;AALA");

    const edited = { file, location: file.path, text: file.text.replace("a;", "b;") };
    const [{ bytes }] = core.stitch(sources, book, [edited]).chapters;
    assert.is(Buffer.from(bytes).toString(encoding), text.replace("a;", "b;"));
  }
});

test("no branch of it names one of Node's globals", () => {
  for (const path of modules) {
    assert.not.match(readFileSync(join(tool, path), "utf8"), /\bBuffer\b|\bprocess\.\w/, path);
  }
});

test("it normalises a relative path as Node does", () => {
  const parts = fc.array(fc.constantFrom("a", "b.c", ".", "..", ""), { maxLength: 6 });
  const paths = parts.map((each) => each.join("/")).filter((path) => !path.startsWith("/"));
  const property = fc.property(paths, (path) => normalisePath(path) === posix.normalize(path));
  fc.assert(property, { seed: 1984, numRuns: 1000 });
});

test.run();
