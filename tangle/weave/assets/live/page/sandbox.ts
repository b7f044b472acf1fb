/** A worker that the page asks questions of, and stops if it falls silent. */
import type { LiveBook } from "../../../live/data";
import {
  type Answer,
  type Edit,
  FaultError,
  type News,
  type Opening,
  type Question,
  type Request,
} from "../messages";

/** How long one test may take. With the time to start it, a loop ends within five seconds. */
const USUAL_SECONDS = 4;

export class Stopped extends Error {}

let script: string | undefined;

export class Sandbox {
  /** Hears of each test as it runs. */
  onNews: (news: News) => void = () => {};
  /** How long it may be silent. */
  seconds = USUAL_SECONDS;

  private readonly worker: Worker;
  private readonly port: MessagePort;
  private readonly waiting = new Map<number, PromiseWithResolvers<unknown>>();
  private asked = 0;
  private watchdog: number | undefined;
  private ending: Error | undefined;

  constructor({ worker, chapters, folder, carried, builds, packages }: LiveBook) {
    script ??= URL.createObjectURL(new Blob([worker], { type: "text/javascript" }));
    this.worker = new Worker(script);
    const { port1, port2 } = new MessageChannel();
    const opening: Opening = { chapters, folder, carried, builds, packages };
    this.worker.postMessage(opening, [port2]);
    this.worker.onerror = (event) => {
      event.preventDefault();
      this.stop(new Error(event.message ?? "This browser would not start a worker."));
    };
    this.port = port1;
    this.port.onmessage = ({ data }: MessageEvent<News | Answer>) => this.receive(data);
  }

  get isStopped(): boolean {
    return this.ending !== undefined;
  }

  async ask(edits: readonly Edit[], request: Request): Promise<unknown> {
    if (this.ending) throw this.ending;
    const question: Question = { id: this.asked++, edits, request };
    this.port.postMessage(question);
    const answer = Promise.withResolvers<unknown>();
    this.waiting.set(question.id, answer);
    if (this.waiting.size === 1) this.watch();
    return answer.promise;
  }

  /** Every question that is still waiting is rejected with `reason`. */
  stop(reason = new Error("A newer run took its place.")): void {
    this.ending ??= reason;
    this.worker.terminate();
    this.port.close();
    clearTimeout(this.watchdog);
    for (const { reject } of this.waiting.values()) reject(reason);
    this.waiting.clear();
  }

  private receive(message: News | Answer): void {
    if (this.ending) return;
    if (message.kind === "done" || message.kind === "fault") {
      const { resolve, reject } = this.waiting.get(message.id)!;
      this.waiting.delete(message.id);
      if (message.kind === "done") resolve(message.value);
      else reject(new FaultError(message.fault));
    } else this.onNews(message);
    // An endless loop can print, but it cannot get on to the next test.
    if (message.kind !== "printed") this.watch();
  }

  private watch(): void {
    clearTimeout(this.watchdog);
    if (this.waiting.size === 0) return;
    const why = `The code was stopped after ${this.seconds} seconds. Is there an endless loop?`;
    this.watchdog = setTimeout(() => this.stop(new Stopped(why)), this.seconds * 1000);
  }
}
