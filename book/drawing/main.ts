/** Draws the book's figures. With --check, writes nothing and fails if any is out of date. */
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { drawAll } from "./catalogue";
import { type Run, RUN_FILE } from "./run";

const folder = join(__dirname, "../figures");
const run: Run = JSON.parse(readFileSync(RUN_FILE, "utf8"));
const figures = drawAll(run);

function complain(file: string, problem: string): void {
  console.error(`${relative(process.cwd(), file)}: ${problem}`);
  process.exitCode = 1;
}

function update(file: string, contents: string): void {
  if (existsSync(file) && readFileSync(file, "utf8") === contents) return;
  if (process.argv.includes("--check")) complain(file, "out of date; run `npm run tangle`");
  else writeFileSync(file, contents);
}

for (const [name, drawing] of Object.entries(figures)) update(join(folder, `${name}.svg`), drawing);

for (const name of readdirSync(folder)) {
  if (name.endsWith(".svg") && !(name.slice(0, -".svg".length) in figures)) {
    complain(join(folder, name), "nothing draws this figure; add it to the catalogue or delete it");
  }
}
