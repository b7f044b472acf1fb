import { findChapters } from "../disk/chapters";
import { poll } from "./poll";
import { SiteServer } from "./server";
import { Session, type SessionOptions } from "./session";

const DEFAULT_PORT = 4000;

type Printers = "log" | "complain";

/** Unless `log` and `complain` are given, lines go to the console. */
export interface WatchOptions
  extends Omit<SessionOptions, Printers>, Partial<Pick<SessionOptions, Printers>> {
  /** Also serve the woven site on loopback, and reload its pages when they change. */
  readonly serve?: boolean;
  /** The default is 4000, and 0 takes any port that is free. */
  readonly port?: number;
}

export interface Watcher {
  /** Where the site is served, if it is. */
  readonly url: string | undefined;
  /** Resolves once the work in hand is finished and the port is free. */
  close(): Promise<void>;
}

/**
 * Tangles the book now and on each save. Resolves after the first time, even if the book has
 * errors. Rejects only if there is no such book, or the port cannot be had.
 */
export async function watchBook(options: WatchOptions): Promise<Watcher> {
  const { log = console.log, complain = console.error } = options;
  findChapters(options.book);
  const server = options.serve ? new SiteServer() : undefined;
  const url = await server?.listen(options.port ?? DEFAULT_PORT);

  const session = new Session({ ...options, log, complain }, server);
  await session.start();
  log(`watching ${options.book.join(" ")}${url ? `; the site is at ${url}` : ""}`);

  const stop = new AbortController();
  const polling = poll(
    () => session.isDue(),
    () => session.update(),
    stop.signal,
  );
  return {
    url,
    async close(): Promise<void> {
      stop.abort();
      await polling;
      await session.close();
      await server?.close();
    },
  };
}
