import { UsageError } from "../model/diagnostics";
import { watchBook, type WatchOptions } from "../watch/watch";
import { parseArguments, requireOut, type Terminal } from "./command";

const HIGHEST_PORT = 65535;

/** Returns once watching has begun. The watcher then keeps the process alive until a signal. */
export async function run(args: string[], terminal: Terminal): Promise<number> {
  await watchBook(readOptions(args, terminal));
  return 0;
}

export function readOptions(args: string[], terminal: Terminal): WatchOptions {
  const { values, positionals } = parseArguments(args, {
    out: { type: "string" },
    serve: { type: "boolean" },
    port: { type: "string" },
    title: { type: "string" },
    live: { type: "boolean" },
    "no-maps": { type: "boolean" },
  });
  const { serve, port, title, live } = values;
  if (live && !serve) throw new UsageError("--live goes with --serve");
  if (!serve && (port ?? title) !== undefined) {
    throw new UsageError("--port and --title go with --serve");
  }
  if (port !== undefined && !(/^\d+$/.test(port) && Number(port) <= HIGHEST_PORT)) {
    throw new UsageError(`--port takes a number from 0 to ${HIGHEST_PORT}, not "${port}"`);
  }
  return {
    book: positionals,
    out: requireOut(values.out),
    maps: !values["no-maps"],
    serve,
    port: port === undefined ? undefined : Number(port),
    title,
    live,
    tangled: values.out,
    log: (line) => terminal.out(`${line}\n`),
    complain: (line) => terminal.err(`${line}\n`),
  };
}
