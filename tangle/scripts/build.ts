/** Compiles generated/ and tangle/, as they stand, into dist/. */
import { cpSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { routeTo } from "../disk/paths";
import { compose } from "./source-maps/compose";
import { mapToBook } from "./source-maps/origins";
import { programFor, typesAreSound } from "./compiler";
import { must } from "./steps";

const ASSETS = "tangle/weave/assets";

/** Of the examples, `npm start` runs one. package.json leaves it out of the package. */
function isBuilt(path: string): boolean {
  if (path === "generated/examples/bananas.ts") return true;
  return (
    /^(generated|tangle(?!\/scripts))\//.test(path) &&
    !/^generated\/(build|examples|lab)\//.test(path)
  );
}

function write(path: string, text: string, source: string): void {
  const tanglerMap = path.endsWith(".map") && mapToBook(source, dirname(path));
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, tanglerMap ? compose(text, tanglerMap) : text, {
    mode: path.endsWith(".js") && text.startsWith("#!") ? 0o777 : 0o666,
  });
}

const program = programFor("tsconfig.json", {
  noEmit: false,
  outDir: resolve("dist"),
  declaration: true,
  sourceMap: true,
  // The package holds the chapters, but the tool's sources only in its maps.
  inlineSources: true,
});
must(typesAreSound(program));

rmSync("dist", { recursive: true, force: true });
for (const file of program.getSourceFiles()) {
  const source = routeTo(resolve("."), resolve(file.fileName));
  if (isBuilt(source)) program.emit(file, (path, text) => write(path, text, source));
}
// The weaver bundles these itself, from source, for each book.
cpSync(ASSETS, `dist/${ASSETS}`, { recursive: true });
