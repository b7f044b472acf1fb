/** Reports a failure as `place: sentence`, and then the calls that led to it. */
import { dirname, isAbsolute, join } from "node:path";
import { fileURLToPath } from "node:url";
import { isWithin, routeTo } from "../../tangle/disk/paths";
import { failureOf } from "../../tangle/model/failure";

interface Frame {
  /** The function, if it has a name worth showing. */
  readonly name: string | undefined;
  readonly file: string;
  readonly line: number;
}

/** A test or a hook, and an error made where it was declared, for the sake of its stack. */
export interface Declared {
  readonly label: string;
  readonly site: Error;
}

const FRAME = /^\s+at (?:async )?(?:([^/\\]*?) \()?(.+):(\d+):\d+\)?$/;
const MACHINERY = [__dirname, join(dirname(__dirname), "../tangle/scripts/register.js")];
/** Enough to see the way in, where a runaway recursion would give hundreds. */
const MOST_FRAMES = 8;

// The default of ten would often end before the test's own line.
Error.stackTraceLimit = 100;

/** The frames in the project's own code, the innermost first. */
function framesOf(thrown: unknown): Frame[] {
  if (!(thrown instanceof Error)) return [];
  // The message may quote another process's stack.
  const lines = (thrown.stack ?? "").replace(thrown.message, "").split("\n");
  return lines.flatMap((text) => {
    const [, name, where, line] = FRAME.exec(text) ?? [];
    const path = where?.startsWith("file:") ? fileURLToPath(where) : where;
    if (!path || !isAbsolute(path) || /[/\\]node_modules[/\\]/.test(path)) return [];
    if (MACHINERY.some((part) => isWithin(part, path))) return [];
    const shown = name?.includes("<anonymous>") ? undefined : name;
    return [{ name: shown, file: routeTo(".", path), line: Number(line) }];
  });
}

const placeOf = ({ file, line }: Frame): string => `${file}:${line}`;

export function placeOfTest({ site }: Declared): string {
  const frame = framesOf(site).at(-1);
  return frame ? placeOf(frame) : "";
}

/** The error, then its cause, and so on. A property test wraps what its predicate threw. */
function chainOf(thrown: unknown): unknown[] {
  const chain = new Set([thrown]);
  for (const link of chain) if (link instanceof Error && link.cause) chain.add(link.cause);
  return [...chain];
}

/** It leads with the test's own line, even when a helper from another chapter threw. */
export function describeFailure(thrown: unknown, test?: Declared): string {
  const chain = chainOf(thrown);
  const frames = chain.toReversed().flatMap(framesOf);
  const declared = framesOf(test?.site).at(-1);
  const own = frames.findLast(({ file }) => file === declared?.file) ?? declared ?? frames[0];

  const [sentence, ...causes] = chain.map(failureOf);
  const calls = frames
    .filter((frame) => placeOf(frame) !== placeOf(own))
    .map((frame) => (frame.name ? `at ${frame.name} (${placeOf(frame)})` : `at ${placeOf(frame)}`));
  return [
    own ? `${placeOf(own)}: ${sentence}` : sentence,
    ...causes.map((cause) => `because: ${cause}`),
    ...[...new Set(calls)].slice(0, MOST_FRAMES),
    ...(test ? [`in ${test.label}`] : []),
  ].join("\n    ");
}
