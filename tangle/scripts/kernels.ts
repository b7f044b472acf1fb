/**
 * Compiles each generated/assembly/NAME.ts to WebAssembly, and writes the bytes as
 * generated/wasm/NAME.ts, so that users of the library need no compiler and load no file.
 * With --check, writes nothing and fails if any is out of date.
 */
import { execFileSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const FLAGS = ["-O3", "--enable", "simd", "--runtime", "stub", "--initialMemory", "1"];

function compile(source: string): Uint8Array {
  const folder = fs.mkdtempSync(join(tmpdir(), "kernel-"));
  try {
    const [asc, wasm] = [require.resolve("assemblyscript/bin/asc.js"), join(folder, "kernel.wasm")];
    execFileSync(process.execPath, [asc, source, ...FLAGS, "-o", wasm], { stdio: "pipe" });
    return fs.readFileSync(wasm);
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}

function asTypeScript(name: string, binary: Uint8Array): string {
  const rows = binary.join(", ").replace(/(.{1,96})(?: |$)/g, "  $1\n");
  return (
    `// Compiled from assembly/${name}. Edit the book, not this file.\n` +
    `/** The module, as WebAssembly. */\nexport const BYTES = [\n${rows}];\n`
  );
}

try {
  for (const name of fs.readdirSync("generated/assembly").filter((file) => file.endsWith(".ts"))) {
    const target = `generated/wasm/${name}`;
    const code = asTypeScript(name, compile(`generated/assembly/${name}`));
    if (fs.existsSync(target) && fs.readFileSync(target, "utf8") === code) continue;
    if (process.argv.includes("--check")) {
      throw new Error(`${target}: out of date; run npm run tangle`);
    }
    fs.mkdirSync("generated/wasm", { recursive: true });
    fs.writeFileSync(target, code);
  }
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}
