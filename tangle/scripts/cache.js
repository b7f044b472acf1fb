/**
 * What the scripts keep between runs, in .cache/. Any of it may be deleted at any time.
 * It is JavaScript because TypeScript is loaded through it.
 */
const { createHash } = require("node:crypto");
const { mkdirSync, readFileSync, renameSync, writeFileSync } = require("node:fs");
const { dirname, join } = require("node:path");
const { threadId } = require("node:worker_threads");

/** The number changes with the form of the entries. */
const FOLDER = join(__dirname, "../../.cache/v1");

/** @type {(content: string | Uint8Array) => string} */
const digest = (content) => createHash("sha256").update(content).digest("hex");

/** @type {(name: string) => unknown} An entry that is absent or damaged gives `undefined`. */
function recall(name) {
  try {
    return JSON.parse(readFileSync(join(FOLDER, `${name}.json`), "utf8"));
  } catch {
    return undefined;
  }
}

/** @type {(name: string, value: unknown) => void} */
function remember(name, value) {
  const file = join(FOLDER, `${name}.json`);
  const draft = `${file}.${process.pid}-${threadId}`;
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(draft, JSON.stringify(value));
    renameSync(draft, file);
  } catch {
    // In a folder that cannot be written, the work is simply done each time.
  }
}

module.exports = { digest, recall, remember };
