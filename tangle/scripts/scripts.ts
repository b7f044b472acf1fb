/** What each npm script does. The working directory is the top of the repository. */
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { FIGURES, KERNEL, must, node, tsNode } from "./steps";

const MDTANGLE = "tangle/cli.ts";
const TANGLE = ["tangle", "book", "--out", "generated"];

const kernel = (...args: string[]): boolean => tsNode(KERNEL, ...args);
const build = (): void => must(tsNode("tangle/scripts/build.ts"));
const drawFigures = (): void => must(tsNode(FIGURES));

/** The library loads only after both of these steps. */
function tangleCode(flags: string[] = []): void {
  must(tsNode(MDTANGLE, ...TANGLE, ...flags));
  must(kernel());
}

function tangle(flags: string[] = []): void {
  tangleCode(flags);
  drawFigures();
}

function start(): void {
  tangleCode();
  // Drawing runs the library, so the compiler goes first: it explains a mistake better.
  build();
  drawFigures();
  console.log('\nLooking for "ana" in "bananas":');
  must(node("--enable-source-maps", "dist/generated/examples/bananas.js"));
  console.log();
  must(node("dist/tangle/cli.js", "weave", "book", "--out", "site"));
  console.log(`\nTo read the book, open ${pathToFileURL(resolve("site/index.html"))}`);
}

function test(filters: string[]): void {
  tangleCode();
  // A chunk that breaks the figures breaks tests too, and they are the ones to say how.
  const drawn = tsNode(FIGURES);
  must(tsNode("tests/runner/main.ts", ...filters));
  if (!drawn) console.error("But the figures could not be drawn: see the top of this run.");
  must(drawn);
}

const checks: Record<string, () => boolean> = {
  generated: () => tsNode(MDTANGLE, ...TANGLE, "--check") && kernel("--check"),
  figures: () => tsNode(FIGURES, "--check"),
  types: () => tsNode("tangle/scripts/check-types.ts"),
  lint: () => tsNode("tangle/scripts/lint.ts"),
  format: () =>
    node(require.resolve("prettier/bin/prettier.cjs"), "--check", "--log-level=warn", "."),
};

/** Goes on after a failure, so that one run shows everything that is wrong. */
function check(chosen: string[]): void {
  const all = Object.keys(checks);
  const unknown = chosen.find((name) => !all.includes(name));
  if (unknown) {
    console.error(`There is no check called "${unknown}". There are: ${all.join(", ")}.`);
    process.exit(2);
  }
  const failed = (chosen.length > 0 ? chosen : all).filter((name) => {
    const passed = checks[name]();
    console.log(`${name}: ${passed ? "ok" : "FAILED"}`);
    return !passed;
  });
  must(failed.length === 0);
}

function dev(flags: string[]): void {
  must(tsNode("tangle/scripts/dev.ts", ...flags));
}

function bench(args: string[]): void {
  tangleCode();
  build();
  must(tsNode("tests/bench/search.ts", ...args));
  must(tsNode("tests/bench/tangle.ts"));
}

export const scripts = { start, test, tangle, check, dev, bench, build };
