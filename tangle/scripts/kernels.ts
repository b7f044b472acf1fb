/**
 * Compiles each generated/assembly/NAME.ts to WebAssembly, and writes the bytes as
 * generated/wasm/NAME.ts, so that users of the library need no compiler and load no file.
 * With --check, compiles them all afresh, writes nothing, and fails if any is out of date.
 */
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { routeTo } from "../disk/paths";
import { isUpToDate, Receipt } from "./receipt";
import { complaint } from "./source-maps/origins";

const [SOURCES, OUTPUTS] = ["generated/assembly", "generated/wasm"];
const FLAGS = ["-O3", "--enable", "simd", "--runtime", "stub", "--initialMemory", "1"];
const BANNER = "// Compiled from assembly/";
/** The compiler's `DiagnosticCategory.Error`. */
const ERROR = 3;

/** The compiler's own declarations redefine Node's globals, so it is imported without them. */
const COMPILER: string = "assemblyscript/asc";

interface Diagnostic {
  readonly category: number;
  readonly code: number;
  readonly message: string;
  readonly range: { start: number; source: { normalizedPath: string } } | null;
}

export function kernelsAreUpToDate(): boolean {
  return orphans().length === 0 && namesIn(SOURCES).every((name) => isUpToDate(`wasm/${name}`));
}

function namesIn(folder: string): string[] {
  return existsSync(folder) ? readdirSync(folder).filter((name) => /^[^.].*\.ts$/.test(name)) : [];
}

/** The outputs whose source has gone. A file that this script did not write is none of them. */
function orphans(): string[] {
  return namesIn(OUTPUTS)
    .filter((name) => !existsSync(`${SOURCES}/${name}`))
    .map((name) => `${OUTPUTS}/${name}`)
    .filter((path) => textOf(path)?.startsWith(BANNER));
}

function textOf(path: string): string | null {
  return existsSync(path) ? readFileSync(path, "utf8") : null;
}

async function compile(source: string, receipt: Receipt): Promise<Uint8Array> {
  const asc = await import(COMPILER);
  const errors: string[] = [];
  let binary: Uint8Array = new Uint8Array();
  const { error } = await asc.main([source, ...FLAGS, "--outFile", "kernel.wasm"], {
    readFile(name: string, folder: string) {
      const path = routeTo(".", resolve(folder, name));
      receipt.willRead(path);
      return textOf(path);
    },
    writeFile(_: string, contents: Uint8Array) {
      binary = contents;
    },
    reportDiagnostic(diagnostic: Diagnostic) {
      if (diagnostic.category === ERROR) errors.push(describe(diagnostic, source));
    },
  });
  if (error) throw new Error(errors.join("\n") || `${source}: ${error.message}`);
  return binary;
}

function describe({ code, message, range }: Diagnostic, source: string): string {
  const path = range?.source.normalizedPath;
  const text = path === undefined ? null : textOf(path);
  const problem = `error AS${code}: ${message}`;
  if (!range || !path || text === null) return `${source}: ${problem}`;
  const lines = text.slice(0, range.start).split("\n");
  return complaint(path, lines.length, lines[lines.length - 1].length + 1, problem);
}

function asTypeScript(name: string, binary: Uint8Array): string {
  const rows = binary.join(", ").replace(/(.{1,96})(?: |$)/g, "  $1\n");
  return (
    `${BANNER}${name}. Edit the book, not this file.\n` +
    `/** The module, as WebAssembly. */\nexport const BYTES = [\n${rows}];\n`
  );
}

async function update(name: string, check: boolean): Promise<void> {
  const target = `${OUTPUTS}/${name}`;
  const receipt = new Receipt(`wasm/${name}`);
  const code = asTypeScript(name, await compile(`${SOURCES}/${name}`, receipt));
  if (textOf(target) !== code) {
    if (check) throw new Error(`${target}: out of date; run npm run tangle`);
    mkdirSync(OUTPUTS, { recursive: true });
    writeFileSync(target, code);
  }
  receipt.keep(target);
}

function fail({ message }: Error): void {
  console.error(message);
  process.exitCode = 1;
}

async function main(check: boolean): Promise<void> {
  for (const path of orphans()) {
    if (check) fail(new Error(`${path}: its source has gone; run npm run tangle`));
    else rmSync(path);
  }
  for (const name of namesIn(SOURCES)) {
    if (check || !isUpToDate(`wasm/${name}`)) await update(name, check).catch(fail);
  }
}

if (require.main === module) void main(process.argv.includes("--check"));
