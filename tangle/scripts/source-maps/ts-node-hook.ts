/**
 * Makes stack traces and breakpoints under ts-node lead to the book. tsconfig.json loads it.
 * ts-node knows only its own maps, which end at generated/; this joins the tangler's to them.
 */
import { install } from "@cspotcode/source-map-support";
import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { existsSync, readFileSync } from "node:fs";
import { relative } from "node:path";
import { REGISTER_INSTANCE, type Service, TSError } from "ts-node";
import { compose } from "./compose";

const service = process[REGISTER_INSTANCE] as Service;
const compile = service.compile.bind(service);
const maps = new Map<string, string>();

service.compile = (code, file, lineOffset) => {
  if (!existsSync(`${file}.map`)) return compile(code, file, lineOffset);
  const tanglerMap = readFileSync(`${file}.map`, "utf8");
  try {
    return relink(compile(code, file, lineOffset), file, tanglerMap);
  } catch (thrown) {
    throw thrown instanceof TSError ? syntaxError(thrown, file, tanglerMap) : thrown;
  }
};

/** Replaces the map that ends the output, in base64, which is where a debugger looks. */
function relink(output: string, file: string, tanglerMap: string): string {
  const start = output.lastIndexOf(",") + 1;
  const map = compose(Buffer.from(output.slice(start), "base64").toString(), tanglerMap);
  maps.set(file, map);
  return output.slice(0, start) + Buffer.from(map).toString("base64");
}

function syntaxError(
  { diagnostics, diagnosticCodes }: TSError,
  file: string,
  map: string,
): TSError {
  const lines = diagnostics.map(({ file: source, start = 0, messageText }) => {
    const { line = 0, character = 0 } = source?.getLineAndCharacterOfPosition(start) ?? {};
    const place = { line: line + 1, column: character };
    const origin = originalPositionFor(new TraceMap(map, file), place);
    const message = service.ts.flattenDiagnosticMessageText(messageText, "\n");
    return `${relative(".", origin.source ?? file)}:${origin.line ?? place.line}: ${message}\n`;
  });
  return new TSError(lines.join(""), diagnosticCodes, diagnostics);
}

// Stack traces are mapped from ts-node's own copy of the output, unless someone asks first.
install({
  retrieveSourceMap(file) {
    const map = maps.get(file);
    return map === undefined ? null : { url: file, map };
  },
});
