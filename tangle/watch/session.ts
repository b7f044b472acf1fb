/** What a watcher knows between saves, and what it does about each change. */
import { existsSync } from "node:fs";
import type { Book } from "../model/book";
import { BookError } from "../model/diagnostics";
import { type TangleOptions, writeBook } from "../disk/folder";
import { loadBook } from "../disk/load";
import { Inputs } from "../disk/inputs";
import { type WeaveOptions, Weaver } from "../weave/weaver";
import { settledStateOfBook, stateOfBook } from "./poll";
import { type Problem, problemsIn, problemsOf } from "./problems";
import type { SiteServer } from "./server";
import { type AfterTangle, Step } from "./step";

export interface SessionOptions extends Pick<TangleOptions, "maps">, WeaveOptions {
  /** Markdown files, or folders of them. */
  readonly book: readonly string[];
  readonly out: string;
  /** Runs after each tangle that succeeds. What it throws is shown like an error in the book. */
  readonly afterTangle?: AfterTangle;
  /** Takes each line of progress. */
  readonly log: (line: string) => void;
  /** Takes each error and warning. */
  readonly complain: (line: string) => void;
}

type Stage = "tangle" | "step" | "weave";

export class Session {
  private readonly weaver: Weaver;
  private readonly step: Step | undefined;
  private readonly problems: Record<Stage, readonly Problem[]> = {
    tangle: [],
    step: [],
    weave: [],
  };

  /** The last book that had no errors. Its site stays up while the author mends a mistake. */
  private book: Book | undefined;
  private bookState = "";
  private hadOutput = false;
  /** The files that the last tangle's errors name. Mending one of them is as good as a save. */
  private blamed = new Inputs();
  private siteInputs = new Inputs();
  private hasTangled = false;

  constructor(
    private readonly options: SessionOptions,
    private readonly server: SiteServer | undefined,
  ) {
    const { afterTangle } = options;
    // The type checker takes seconds, so a save is shown first and its names are linked after.
    this.weaver = new Weaver({ ...options, names: "later" });
    this.step =
      afterTangle &&
      new Step(afterTangle, {
        started: () => server?.showNews(""),
        told: (line) => {
          options.log(line);
          server?.showNews(line);
        },
        ended: (problems) => this.report("step", problems),
      });
  }

  /** The first weave waits for the step, which may make something that the site needs. */
  async start(): Promise<void> {
    this.runStep(await this.tangle());
    await this.step?.idle();
    await this.weave();
  }

  isDue(): boolean {
    return this.isTangleDue() || this.siteInputs.haveChanged() || this.weaver.hasNews;
  }

  /** The page comes first here. Whatever the step then changes in it makes another weave due. */
  async update(): Promise<void> {
    const changed = this.isTangleDue() ? await this.tangle() : undefined;
    await this.weave();
    this.runStep(changed);
  }

  async close(): Promise<void> {
    this.step?.abort();
    await this.step?.idle();
  }

  private isTangleDue(): boolean {
    return (
      stateOfBook(this.options.book) !== this.bookState ||
      (this.hadOutput && !existsSync(this.options.out)) ||
      this.blamed.haveChanged()
    );
  }

  /** Returns the files that changed, or nothing after an error. */
  private async tangle(): Promise<string[] | undefined> {
    const { book, out, maps, log } = this.options;
    this.bookState = await settledStateOfBook(book);
    this.blamed = new Inputs();
    try {
      this.book = loadBook(book);
      const { written, removed, unchanged, warnings } = writeBook(this.book, out, { maps });
      this.report("tangle", problemsIn([...this.book.warnings, ...warnings]));
      log(
        `${out}: ${written.length} written, ${removed.length} removed, ${unchanged.length} unchanged`,
      );
      const changed = [...written, ...removed, ...(this.hasTangled ? [] : unchanged)];
      this.hasTangled = true;
      return changed;
    } catch (thrown) {
      if (thrown instanceof BookError) {
        for (const { file } of thrown.diagnostics) this.blamed.note(file);
      }
      this.report("tangle", problemsOf(thrown));
      return undefined;
    } finally {
      this.hadOutput = existsSync(out);
    }
  }

  private async weave(): Promise<void> {
    if (!this.server || !this.book) return;
    this.siteInputs = new Inputs();
    try {
      const site = await this.weaver.weave(this.book);
      this.siteInputs = site.inputs;
      this.server.publish(site);
      this.report("weave", problemsIn(site.diagnostics));
    } catch (thrown) {
      this.report("weave", problemsOf(thrown));
    }
  }

  private runStep(changed: readonly string[] | undefined): void {
    if (changed && this.book) this.step?.request(changed, this.book);
  }

  /** The terminal gets every problem, and the page gets the errors of all three stages. */
  private report(stage: Stage, problems: readonly Problem[]): void {
    this.problems[stage] = problems;
    for (const { text } of problems) this.options.complain(text);
    const errors = Object.values(this.problems)
      .flat()
      .filter(({ isError }) => isError);
    this.server?.showErrors(errors.map(({ text }) => text));
  }
}
