/**
 * The search benchmark: `npm run bench -- [--quick] [--record] [FILE…]`.
 * Files replace the standard texts. --quick leaves out the named algorithms, which take most of
 * the time. --record saves the run that the book's tables and charts are drawn from.
 */
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { type Run, RUN_FILE } from "../../book/drawing/run";
import { tablesOf } from "../../book/drawing/tables";
import { algorithms } from "../../generated";
import { periodicSearches, smallSearches } from "./search/awkward";
import { commandTimes, peakMemory, treeCosts } from "./search/processes";
import { english, fileCorpus, standardCorpora } from "./search/texts";
import { ceiling, measureCells } from "./search/throughput";

function measure(files: string[], quick: boolean, scratch: string): Run {
  const here = process.env.INIT_CWD ?? ".";
  const own = files.map((file) => fileCorpus(resolve(here, file)));
  const corpora = own.length > 0 ? own : standardCorpora();
  const cells = measureCells(corpora, quick ? ["auto"] : algorithms);
  console.error("Timing small searches, periodic texts, suffix trees and commands");
  const { platform, arch, version } = process;
  return {
    machine: `${cpus()[0].model}, ${cpus().length} cores, ${platform} ${arch}, Node ${version}`,
    ceiling: ceiling(),
    cells,
    small: smallSearches(english()),
    periodic: periodicSearches(),
    trees: treeCosts(own.length > 0 ? own : [corpora[1], corpora[3]]),
    memory: peakMemory(corpora[0]),
    commands: commandTimes(corpora[0], scratch),
  };
}

const scratch = mkdtempSync(join(tmpdir(), "bench-"));
try {
  const { values, positionals: files } = parseArgs({
    options: { quick: { type: "boolean" }, record: { type: "boolean" } },
    allowPositionals: true,
  });
  if (values.record && (values.quick || files.length > 0)) {
    throw new Error("--record needs the full benchmark on the standard texts");
  }
  const run = measure(files, values.quick ?? false, scratch);
  console.log(Object.values(tablesOf(run)).join("\n\n") + "\n");
  if (values.record) {
    const rounded = (_, value) => (typeof value === "number" ? +value.toPrecision(4) : value);
    writeFileSync(RUN_FILE, JSON.stringify(run, rounded, 1) + "\n");
    console.log("Recorded. Run `npm run tangle` to redraw chapter 13, then reread its prose.\n");
  }
} catch (error) {
  console.error(`bench: ${(error as Error).message}`);
  process.exitCode = 1;
} finally {
  rmSync(scratch, { recursive: true });
}
