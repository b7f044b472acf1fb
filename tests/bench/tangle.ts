/**
 * Does mdtangle's time follow the size of a book? Each task is timed on two books, one ten times
 * the other, as whole processes of the tool in dist/, which `npm run bench` builds first.
 */
import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { timeCommand } from "./command";

const RUNS = 5;
const FAN_OUT = 100;
const ROOT = "program.ts";
const mdtangle = [process.execPath, join(__dirname, "../../dist/tangle/cli.js")];
const tangle = [...mdtangle, "tangle", "book.md", "--out", "out"];

const folder = mkdtempSync(join(tmpdir(), "mdtangle-bench-"));
const read = (path: string): string => readFileSync(join(folder, path), "utf8");
const write = (path: string, text: string): void => writeFileSync(join(folder, path), text);
const withoutBanner = (text: string): string => text.replace(/.*\n/, "");

interface Task {
  label: string;
  /** The chunks in the smaller book. */
  size: number;
  command: string[];
  /** Runs before each timing, in a folder that holds only the book. */
  prepare?(): void;
  /** Whether the command did its work, given what it printed and the program that the book holds. */
  isRight(printed: string, program: string): boolean;
}

/** Three-line chunks under a two-level outline, in both notations. Returns the program. */
function writeBooks(size: number): string {
  const parts = Array.from({ length: size / FAN_OUT }, (_, part) => part);
  const chunks = [[ROOT, ...parts.map((part) => `<<part ${part}>>`)]];
  const program: string[] = [];
  for (const part of parts) {
    const steps = Array.from({ length: FAN_OUT }, (_, i) => part * FAN_OUT + i);
    chunks.push([`part ${part}`, "{", ...steps.map((n) => `    <<step ${n}>>`), "}"]);
    program.push("{");
    for (const n of steps) {
      const code = [`const a${n} = read("${n}");`, `const b${n} = a${n} + 1;`, `write(b${n});`];
      chunks.push([`step ${n}`, ...code]);
      program.push(...code.map((line) => `    ${line}`));
    }
    program.push("}");
  }
  const book = (open: string, close: string): string =>
    chunks
      .map(
        ([name, ...code]) =>
          `Here is ${name}.\n\n${open}<<${name}>>=\n${code.join("\n")}\n${close}\n\n`,
      )
      .join("");
  write("book.md", book("```ts\n", "```"));
  write("book.nw", book("", "@"));
  return program.join("\n") + "\n";
}

function stitching(label: string, edit: (text: string) => string): Task {
  return {
    label: `\`mdtangle stitch\`, ${label}`,
    size: 500,
    command: [...mdtangle, "stitch", "book.md", "--out", "out"],
    prepare() {
      timeCommand(tangle, folder);
      write(`out/${ROOT}`, edit(read(`out/${ROOT}`)));
    },
    isRight: (_, program) =>
      timeCommand([...mdtangle, "tangle", "book.md", "--root", ROOT], folder).stdout ===
      edit(program),
  };
}

const tasks: Task[] = [
  {
    label: "`mdtangle tangle --root`",
    size: 5_000,
    command: [...mdtangle, "tangle", "book.md", "--root", ROOT],
    isRight: (printed, program) => printed === program,
  },
  {
    label: "`mdtangle tangle --out`",
    size: 5_000,
    command: tangle,
    isRight: (_, program) => withoutBanner(read(`out/${ROOT}`)) === program,
  },
  stitching("every line re-indented", (text) => text.replaceAll("    ", "  ")),
  stitching("every third line changed", (text) => text.replaceAll('"', "'")),
];
if (spawnSync("notangle", { input: "<<*>>=\n@\n" }).status === 0) {
  tasks.push({ ...tasks[0], label: "`notangle`", command: ["notangle", `-R${ROOT}`, "book.nw"] });
} else console.log("notangle is not installed, so there is nothing to compare with.");

function timeOnce({ label, command, prepare, isRight }: Task, size: number): number {
  rmSync(join(folder, "out"), { recursive: true, force: true });
  const program = writeBooks(size);
  prepare?.();
  const { status, stdout, stderr, milliseconds } = timeCommand(command, folder);
  if (status !== 0 || !isRight(stdout, program)) throw new Error(`${label} failed: ${stderr}`);
  return milliseconds;
}

/** The sizes take turns, so that a busy moment slows both alike. */
function medianTimes(task: Task): number[] {
  const sizes = [task.size, 10 * task.size];
  const rounds = Array.from({ length: RUNS }, () => sizes.map((size) => timeOnce(task, size)));
  return sizes.map((_, i) => rounds.map((round) => round[i]).sort((a, b) => a - b)[RUNS >> 1]);
}

try {
  if (!existsSync(mdtangle[1])) throw new Error("dist/ is not built: use npm run bench");
  console.log(
    `Median of ${RUNS} runs: Node ${process.version}, ${cpus().length} × ${cpus()[0].model}\n`,
  );
  console.log("| Command | Chunks | Time | With ten times the chunks | Ratio |");
  console.log("| --- | ---: | ---: | ---: | ---: |");
  for (const task of tasks) {
    const [small, large] = medianTimes(task);
    const times = [small, large].map((time) => `${(time / 1000).toFixed(2)} s`);
    const cells = [
      task.label,
      task.size.toLocaleString("en"),
      ...times,
      `${(large / small).toFixed(1)}×`,
    ];
    console.log(`| ${cells.join(" | ")} |`);
  }
} finally {
  rmSync(folder, { recursive: true });
}
