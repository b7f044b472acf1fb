/** Measurements that need a process of their own: peak memory, and whole commands. */
import { execFileSync, spawnSync } from "node:child_process";
import { appendFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Run, Scores, TreeCost } from "../../../book/drawing/run";
import { timeCommand } from "../command";
import type { Corpus } from "./texts";

const dist = join(__dirname, "../../../dist/generated");
const bmsearch = join(dist, "command/bmsearch.js");

/** A forked process inherits its parent's `maxRSS` on Linux, so there we ask for its own. */
const PEAK = `(() => { try {
  return /VmHWM:\\s*(\\d+)/.exec(require("fs").readFileSync("/proc/self/status", "utf8"))[1] * 1.024e-3;
} catch { return process.resourceUsage().maxRSS * 1.024e-3; } })()`;

/** Runs statements that leave their findings in `result`, with the library and `bytes` at hand. */
function inFreshProcess(corpus: Corpus, statements: string) {
  const script = `const { compile, SuffixTree } = require(${JSON.stringify(dist)});
    const bytes = require("fs").readFileSync(0), result = {};
    ${statements};
    console.log(JSON.stringify({ ...result, megabytes: ${PEAK} }));`;
  return JSON.parse(
    String(execFileSync(process.execPath, ["-e", script], { input: corpus.bytes })),
  );
}

function treeCost(corpus: Corpus, units: number): TreeCost {
  const { megabytes } = inFreshProcess(corpus, `new SuffixTree(bytes.subarray(0, ${units}))`);
  const times = inFreshProcess(
    corpus,
    `const text = bytes.subarray(0, ${units});
    const best = (job) => Math.min(...Array.from({ length: 5 }, () => {
      const start = performance.now(); job(); return performance.now() - start; }));
    let tree;
    result.buildMs = best(() => (tree = new SuffixTree(text)));
    // With a thousand patterns, milliseconds for all are microseconds for each.
    const step = Math.floor((text.length - 16) / 1000);
    const patterns = Array.from({ length: 1000 }, (_, k) => text.subarray(k * step, k * step + 16));
    let inTree, inText;
    result.queryUs = best(() => (inTree = patterns.map((pattern) => tree.count(pattern))));
    result.searchUs = best(() => (inText = patterns.map((pattern) => compile(pattern).count(text))));
    require("assert").deepEqual(inTree, inText)`,
  );
  return { text: corpus.name, units, ...times, megabytes };
}

export function treeCosts(corpora: Corpus[]): TreeCost[] {
  return corpora.flatMap((corpus) =>
    [100_000, 1_000_000].filter((n) => n <= corpus.bytes.length).map((n) => treeCost(corpus, n)),
  );
}

/** Pipes so many copies of a line through `bmsearch`, and checks that it found every one. */
function pipeMemory(lines: number): number {
  const report = `process.on("exit", () => console.error(${PEAK})); require(process.argv[1])`;
  const pipeline = `yes "$0" | head -n ${lines} | "$1" -e "$2" "$3" -n ana | wc -l`;
  const line = "bananas".padEnd(999, ".");
  const { stdout, stderr } = spawnSync("sh", [
    "-c",
    pipeline,
    line,
    process.execPath,
    report,
    bmsearch,
  ]);
  if (Number(stdout) !== lines) throw new Error(`bmsearch lost lines: ${stderr}`);
  return Number(stderr);
}

export function peakMemory(corpus: Corpus): Scores {
  const after = (statements: string) => inFreshProcess(corpus, statements).megabytes;
  const search = (algorithm: string) =>
    after(`compile(bytes.subarray(-16), { algorithm: "${algorithm}" }).findAll(bytes)`);
  return {
    "Node, holding the text and doing nothing": after(""),
    "searching it with `Buffer.indexOf`": after("bytes.indexOf(bytes.subarray(-16))"),
    "searching it with `boyer-moore`": search("boyer-moore"),
    "searching it with `auto`": search("auto"),
    "`bmsearch -n`, printing all of a 20 MB pipe": pipeMemory(20_000),
    "`bmsearch -n`, printing all of a 2 GB pipe": pipeMemory(2_000_000),
  };
}

/** Counts matching lines with each command that is installed, start-up included. */
export function commandTimes(corpus: Corpus, scratch: string): Run["commands"] {
  const middle = corpus.string.slice(corpus.string.length >> 1);
  const pattern = /\S[^\n\r\0\ufffd]{11}/u.exec(middle)?.[0] ?? "the";
  const commands = {
    "bmsearch -c": [process.execPath, bmsearch, "-c"],
    "grep -aFc": ["grep", "-aFc"],
    "rg -aFc": ["rg", "-aFc", "--include-zero"],
  };
  const file = join(scratch, "text");
  const installed = Object.entries(commands).filter(
    ([, [program]]) => !spawnSync(program, ["--version"]).error,
  );
  const results: Run["commands"] = {};
  for (const size of [4e6, 1e9]) {
    writeFileSync(file, "");
    let written = 0;
    for (; written < size; written += corpus.bytes.length) appendFileSync(file, corpus.bytes);
    const best: Scores = (results[`${Math.round(written / 1e6)} MB`] = {});
    let expected: string | undefined;
    for (let round = 0; round < 7; round++) {
      for (const [name, command] of installed) {
        const { stdout, milliseconds } = timeCommand([...command, "-e", pattern, file], scratch);
        if (stdout !== (expected ??= stdout)) throw new Error(`${name} gives another count`);
        best[name] = Math.min(best[name] ?? Infinity, milliseconds);
      }
    }
  }
  return results;
}
