import type { Book, Chapter } from "../model/book";
import { type Problem, problemsOf } from "./problems";

/**
 * `changed` lists the paths in the output folder that were written or removed since the step last
 * succeeded. The first call lists every file; after an edit to prose alone the list is empty.
 */
export type AfterTangle = (changed: readonly string[], save: Save) => void | Promise<void>;

export interface Save {
  readonly book: Book;
  /** The chapters whose text has changed since the step last succeeded. At first there are none. */
  readonly chapters: readonly Chapter[];
  /** Aborts when a newer save is waiting, or watching ends. A step may go on regardless. */
  readonly signal: AbortSignal;
  /** Shows a line in the terminal, and on the open pages until the step next runs. */
  tell(line: string): void;
}

/** Hears how a run is going. */
export interface StepListener {
  started(): void;
  told(line: string): void;
  ended(problems: Problem[]): void;
}

/** Runs the caller's step beside the watcher, so that a slow one never holds up a save. */
export class Step {
  private readonly changed = new Set<string>();
  /** The names of the chapters that were saved. */
  private readonly saved = new Set<string>();
  private book: Book | undefined;
  private isWanted = false;
  private running: Promise<void> | undefined;
  private stop = new AbortController();

  constructor(
    private readonly run: AfterTangle,
    private readonly listener: StepListener,
  ) {}

  /** Requests made during a run are served together, by one more run. */
  request(changed: readonly string[], book: Book): void {
    for (const path of changed) this.changed.add(path);
    const before = new Map((this.book ?? book).chapters.map(({ name, text }) => [name, text]));
    for (const { name, text } of book.chapters) if (before.get(name) !== text) this.saved.add(name);
    this.book = book;
    this.isWanted = true;
    this.abort();
    this.running ??= this.drain();
  }

  abort(): void {
    this.stop.abort();
  }

  async idle(): Promise<void> {
    await this.running;
  }

  private async drain(): Promise<void> {
    while (this.isWanted && this.book) {
      this.listener.started();
      this.listener.ended(await this.runOnce(this.book));
    }
    this.running = undefined;
  }

  private async runOnce(book: Book): Promise<Problem[]> {
    const changed = [...this.changed];
    const chapters = book.chapters.filter(({ name }) => this.saved.has(name));
    this.changed.clear();
    this.saved.clear();
    this.isWanted = false;
    const { signal } = (this.stop = new AbortController());
    try {
      await this.run(changed, { book, chapters, signal, tell: (line) => this.listener.told(line) });
      return [];
    } catch (thrown) {
      for (const path of changed) this.changed.add(path);
      for (const { name } of chapters) this.saved.add(name);
      return signal.aborted && (thrown as Error)?.name === "AbortError" ? [] : problemsOf(thrown);
    }
  }
}
