/**
 * Makes stack traces and breakpoints lead to the book. ts-node knows only its own maps, which end
 * at generated/; this joins the tangler's to them. tsconfig.json has `ts-node/register` load it.
 */
import { install } from "@cspotcode/source-map-support";
import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { existsSync, readFileSync } from "node:fs";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { Service, TSError } from "ts-node";
import { routeTo } from "../../disk/paths";
import { compose } from "./compose";

const maps = new Map<string, string>();

/** Compiles a file that has the tangler's map beside it. */
export function compileTangled(code: string, file: string, compile: Service["compile"]): string {
  const tanglerMap = readFileSync(`${file}.map`, "utf8");
  try {
    return relink(compile(code, file), file, tanglerMap);
  } catch (thrown) {
    if (!(thrown instanceof Error && "diagnosticCodes" in thrown)) throw thrown;
    throw syntaxError(thrown as TSError, file, tanglerMap);
  }
}

/** Replaces the map that ends the output, in base64, which is where a debugger looks. */
function relink(output: string, file: string, tanglerMap: string): string {
  const start = output.lastIndexOf(",") + 1;
  const map = compose(Buffer.from(output.slice(start), "base64").toString(), tanglerMap);
  maps.set(file, map);
  return output.slice(0, start) + Buffer.from(map).toString("base64");
}

function syntaxError({ diagnostics }: TSError, file: string, tanglerMap: string): Error {
  // A map's sources are URLs. As a base, a path would be misread if it held a `\`, `#` or `?`.
  const map = new TraceMap(tanglerMap, pathToFileURL(file).href);
  const lines = diagnostics.map(({ file: source, start = 0, messageText }) => {
    const { line = 0, character = 0 } = source?.getLineAndCharacterOfPosition(start) ?? {};
    const origin = originalPositionFor(map, { line: line + 1, column: character });
    const path = routeTo(".", origin.source ? fileURLToPath(origin.source) : file);
    const message = typeof messageText === "string" ? messageText : messageText.messageText;
    return `${path}:${origin.line ?? line + 1}: ${message}`;
  });
  // The places are in the message. The compiler's own frames would only hide them.
  const error = new Error(lines.join("\n"));
  return Object.assign(error, { stack: error.message });
}

// Stack traces are mapped from ts-node's own copy of the output, unless someone asks first.
install({
  retrieveSourceMap(file) {
    const map = maps.get(file);
    return map === undefined ? null : { url: file, map };
  },
});

/** ts-node's `REGISTER_INSTANCE`, without the cost of importing it. */
const service: Service | undefined = Reflect.get(process, Symbol.for("ts-node.register.instance"));
if (service) {
  const compile = service.compile.bind(service);
  service.compile = (code, file, lineOffset) =>
    existsSync(`${file}.map`)
      ? compileTangled(code, file, compile)
      : compile(code, file, lineOffset);
}
