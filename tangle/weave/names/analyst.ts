/** Decides whether a book's names are analysed, and when. The checker takes seconds. */
import { createRequire } from "node:module";
import { join } from "node:path";
import { Worker } from "node:worker_threads";
import { isScript } from "../../expand/banner";
import type { TangledFile } from "../../expand/files";
import type { Book } from "../../model/book";
import { analyse } from "./analyse";
import type { Analysis, Program } from "./analysis";
import { type Findings, Names } from "./names";

/** With "later", a weave takes the names that are known, and another thread finds the rest. */
export type NamesOption = "now" | "later" | "never";

/** A file larger than this is data, and would keep the checker busy for minutes. */
const LARGEST_FILE = 1024 * 1024;

/** The wait after a save, so that the page and the author's own build have the machine first. */
const PAUSE_MS = 1000;

export class Analyst {
  /** Whether an analysis has ended since the last weave. */
  hasNews = false;
  /** Why the last analysis failed, if it did. */
  failure: string | undefined;

  /** The latest program, the latest book that gave it, and its analysis once that is known. */
  private program: Program | undefined;
  private source: Omit<Findings, keyof Analysis> | undefined;
  private analysis: Analysis | undefined;
  /** These may be about an earlier program. */
  private findings: Findings | undefined;
  private worker: Worker | undefined;

  constructor(private readonly when: NamesOption = "now") {}

  namesIn(book: Book, folder: string, tangled: readonly TangledFile[]): Names {
    this.hasNews = false;
    const files = tangled.filter(
      ({ path, text }) => (isScript(path) || path.endsWith(".json")) && text.length <= LARGEST_FILE,
    );
    const isTypeScript = files.some(({ path }) => /\.(?:[cm]?ts|tsx)$/.test(path));
    const compiler = this.when !== "never" && isTypeScript && compilerFor(folder);
    if (!compiler) return new Names(book);

    const program = { compiler, folder, files: files.map(({ path, text }) => ({ path, text })) };
    this.source = { book, files };
    if (JSON.stringify(program) !== JSON.stringify(this.program)) this.start(program);
    if (this.analysis) this.findings = { ...this.analysis, ...this.source };
    return new Names(book, this.findings);
  }

  private start(program: Program): void {
    this.program = program;
    this.analysis = this.failure = undefined;
    void this.worker?.terminate();
    if (this.when === "later") {
      setTimeout(() => void this.runInBackground(program), PAUSE_MS).unref();
      return;
    }
    try {
      this.analysis = analyse(program);
    } catch (thrown) {
      this.failure = String(thrown);
    }
  }

  private async runInBackground(program: Program): Promise<void> {
    const isWanted = (): boolean => program === this.program;
    try {
      const code = isWanted() && (await workerCode());
      if (!code || !isWanted()) return;
      const worker = new Worker(code, { eval: true, execArgv: [], workerData: program });
      this.worker = worker;
      const analysis = await new Promise<Analysis>((resolve, reject) => {
        // It must not keep a watcher alive that has been told to stop.
        worker.once("message", resolve).once("error", reject).unref();
      });
      if (!isWanted()) return;
      this.analysis = analysis;
      this.findings = { ...analysis, ...this.source! };
    } catch (thrown) {
      if (isWanted()) this.failure = String(thrown);
    }
    this.hasNews = true;
  }
}

/** The `typescript` that the book's own project has, if it has one. */
function compilerFor(folder: string): string | undefined {
  try {
    return createRequire(join(folder, "chapter.md")).resolve("typescript");
  } catch {
    return undefined;
  }
}

/** Bundled, because this tool may be running from its TypeScript, which a new thread cannot load. */
async function workerCode(): Promise<string> {
  const esbuild = await import("esbuild");
  const contents = `
    import { parentPort, workerData } from "node:worker_threads";
    import { analyse } from "./analyse";
    parentPort.postMessage(analyse(workerData));`;
  const stdin = { contents, resolveDir: __dirname };
  const built = await esbuild.build({ stdin, bundle: true, platform: "node", write: false });
  return built.outputFiles[0].text;
}
