/** A scratch project for the tests, with `book/` and `out/` in it, and the command run in-process. */
import fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, sep } from "node:path";
import * as assert from "uvu/assert";
import { main } from "../../tangle/commands/main";

export type Files = Record<string, string | Uint8Array>;

export interface Outcome {
  status: number;
  out: string;
  err: string;
}

const scratch = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "mdtangle-")));
process.on("exit", () => fs.rmSync(scratch, { recursive: true, force: true }));

/** A named fence in the book's own form. */
export function chunk(name: string, ...lines: string[]): string {
  return ["```ts", `<<${name}>>=`, ...lines, "```", "", ""].join("\n");
}

export class Project {
  readonly root = fs.mkdtempSync(join(scratch, "project-"));

  /** A string or bytes is the one chapter `book/a.md`. */
  constructor(files: Files | string | Uint8Array = {}) {
    const isChapter = typeof files === "string" || files instanceof Uint8Array;
    const all = isChapter ? { "book/a.md": files } : files;
    for (const [path, content] of Object.entries(all)) this.write(path, content);
  }

  path(path: string): string {
    return join(this.root, path);
  }

  write(path: string, content: string | Uint8Array): void {
    fs.mkdirSync(dirname(this.path(path)), { recursive: true });
    fs.writeFileSync(this.path(path), content);
  }

  read(path: string): string {
    return fs.readFileSync(this.path(path), "utf8");
  }

  has(path: string): boolean {
    return fs.existsSync(this.path(path));
  }

  remove(path: string): void {
    fs.rmSync(this.path(path), { recursive: true });
  }

  replace(path: string, old: string, fresh: string): void {
    const text = this.read(path);
    assert.ok(text.includes(old), `${path} does not hold ${JSON.stringify(old)}`);
    this.write(
      path,
      text.replace(old, () => fresh),
    );
  }

  /** Every file under `folder`, with its bytes. */
  snapshot(folder = "."): Record<string, string> {
    if (!this.has(folder)) return {};
    const names = fs.readdirSync(this.path(folder), { recursive: true, encoding: "utf8" }).sort();
    const files = names.filter((name) => fs.lstatSync(this.path(join(folder, name))).isFile());
    const bytes = (name: string) => fs.readFileSync(this.path(join(folder, name)), "latin1");
    return Object.fromEntries(files.map((name) => [name.split(sep).join("/"), bytes(name)]));
  }

  async run(...argv: string[]): Promise<Outcome> {
    const outcome = { status: -1, out: "", err: "" };
    const previous = process.cwd();
    process.chdir(this.root);
    try {
      outcome.status = await main(argv, {
        out: (text) => (outcome.out += text),
        err: (text) => (outcome.err += text),
      });
    } finally {
      process.chdir(previous);
    }
    return outcome;
  }

  tangle(...flags: string[]): Promise<Outcome> {
    return this.run("tangle", "book", "--out", "out", ...flags);
  }

  stitch(): Promise<Outcome> {
    return this.run("stitch", "book", "--out", "out");
  }

  /** Asserts that the command exits 1, says what is expected, and changes no file. */
  async refuses(command: "tangle" | "stitch", ...expected: (RegExp | string)[]): Promise<string> {
    const before = this.snapshot();
    const { status, err } = await this[command]();
    assert.is(status, 1, `expected exit 1, got ${status}: ${err}`);
    for (const part of expected) assert.match(err, part, `expected ${part} in: ${err}`);
    assert.equal(this.snapshot(), before);
    return err;
  }
}

export function succeeded(outcome: Outcome): Outcome {
  assert.is(outcome.status, 0, outcome.err + outcome.out);
  return outcome;
}

export async function tangled(files: Files | string | Uint8Array): Promise<Project> {
  const project = new Project(files);
  succeeded(await project.tangle());
  return project;
}

/** Runs `action` with some of the functions of `node:fs` replaced. Each gets the real one first. */
export async function withFileSystem<T>(fakes, action: () => Promise<T>): Promise<T> {
  const real = Object.fromEntries(Object.keys(fakes).map((name) => [name, fs[name]]));
  for (const name in fakes) fs[name] = (...args) => fakes[name](real[name], ...args);
  return action().finally(() => Object.assign(fs, real));
}
