/** A scratch copy of the repository, in which a test may break things and run the npm scripts. */
import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join } from "node:path";
import * as assert from "uvu/assert";

export const repository = join(__dirname, "../..");

/** Without tests/, a copy's `npm test` cannot start these tests again. */
const LEFT_OUT = [".git", "node_modules", "dist", "site", "tests"].map((name) =>
  join(repository, name),
);

export interface Outcome {
  status: number | null;
  stdout: string;
  /** Standard output, then standard error. */
  printed: string;
}

export class Folder {
  readonly root = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "literate project ")));

  constructor() {
    process.on("exit", () => fs.rmSync(this.root, { recursive: true, force: true }));
  }

  path(path: string): string {
    return join(this.root, path);
  }

  read(path: string): string {
    return fs.readFileSync(this.path(path), "utf8");
  }

  write(path: string, text: string): void {
    fs.mkdirSync(dirname(this.path(path)), { recursive: true });
    fs.writeFileSync(this.path(path), text);
  }

  /** Runs a shell command as a person would, without the settings of the npm that runs us. */
  run(command: string, settings: Record<string, string> = {}): Outcome {
    const inherited = Object.entries(process.env).filter(
      ([name]) => !/^npm_(command|lifecycle|package|config_local_prefix)/.test(name),
    );
    const { status, stdout, stderr } = spawnSync(command, {
      cwd: this.root,
      env: { ...Object.fromEntries(inherited), NO_COLOR: "1", ...settings },
      shell: true,
      encoding: "utf8",
    });
    return { status, stdout, printed: stdout + stderr };
  }

  succeeds(command: string): string {
    const { status, stdout, printed } = this.run(command);
    assert.is(status, 0, `${command}\n${printed}`);
    return stdout;
  }

  /** Asserts that the command exits with 1 and prints all that is expected. */
  fails(
    command: string,
    expected: (string | RegExp)[],
    settings?: Record<string, string>,
  ): Outcome {
    const outcome = this.run(command, settings);
    assert.is(outcome.status, 1, `${command}\n${outcome.printed}`);
    for (const part of expected) {
      assert.match(outcome.printed, part, `expected ${part} in:\n${outcome.printed}`);
    }
    return outcome;
  }
}

/** As after `git clone` and an install: nothing built, and no source maps. */
export class Checkout extends Folder {
  constructor() {
    super();
    fs.cpSync(repository, this.root, {
      recursive: true,
      filter: (path) => !LEFT_OUT.includes(path) && !/\.(map|tgz)$/.test(basename(path)),
    });
    fs.cpSync(join(repository, "tests/runner"), this.path("tests/runner"), { recursive: true });
    fs.symlinkSync(join(repository, "node_modules"), this.path("node_modules"), "junction");
  }

  /** `file:line` of the first line that holds the text. */
  placeOf(file: string, text: string): string {
    const index = this.read(file)
      .split("\n")
      .findIndex((line) => line.includes(text));
    assert.is.not(index, -1, `${file} does not hold ${text}`);
    return `${file}:${index + 1}`;
  }

  replace(file: string, old: string, fresh: string): void {
    this.placeOf(file, old);
    this.write(
      file,
      this.read(file).replace(old, () => fresh),
    );
  }
}
