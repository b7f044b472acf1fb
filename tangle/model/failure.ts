/** Words a test's failure as a sentence. */

/** What uvu's assertions throw. `generated` means that the test gave no message of its own. */
interface Assertion extends Error {
  readonly operator?: string;
  readonly generated?: boolean;
  readonly actual?: unknown;
  readonly expects?: unknown;
}

/** A longer value would bury the sentence. */
const LONGEST_VALUE = 200;

export function failureOf(thrown: unknown): string {
  if (!(thrown instanceof Error)) return `threw ${show(thrown)}`;
  const { name, message, operator = "", generated, actual, expects } = thrown as Assertion;
  if (name !== "Assertion") return name === "Error" ? message : `${name}: ${message}`;
  if (["is", "equal", "fixture", "snapshot"].includes(operator)) {
    const values = differenceOf(actual, expects);
    return generated ? values : `${message}: ${values}`;
  }
  return generated && operator.endsWith("match") ? `${message}, in ${show(actual)}` : message;
}

/** What is wrong with an example's output, if anything. Blank space at the end does not count. */
export function misprintOf(printed: string, expected: string): string | undefined {
  const [found, wanted] = [printed.trimEnd(), expected.trimEnd()];
  return found === wanted ? undefined : differenceOf(found, wanted, "printed");
}

/** Texts of several lines, and values too long to show, are told by where they first differ. */
function differenceOf(found: unknown, wanted: unknown, verb = "found"): string {
  if (typeof found === "string" && typeof wanted === "string" && /\n./.test(found + wanted)) {
    const [ours, theirs] = [found.split("\n"), wanted.split("\n")];
    const at = commonLength(ours, theirs);
    const [one, other] = [ours, theirs].map((lines) => (at in lines ? show(lines[at]) : "no more"));
    return `line ${at + 1}: ${verb} ${one}, expected ${other}`;
  }
  const [ours, theirs] = [written(found), written(wanted)];
  if (ours === theirs) return `${verb} ${clip(ours)}, expected another value that looks the same`;
  const at = commonLength(ours, theirs);
  const from = at < LONGEST_VALUE ? 0 : at - LONGEST_VALUE / 4;
  return `${verb} ${clip(ours, from)}, expected ${clip(theirs, from)}`;
}

function commonLength(one: ArrayLike<string>, other: ArrayLike<string>): number {
  let at = 0;
  while (at < one.length && one[at] === other[at]) at++;
  return at;
}

function show(value: unknown): string {
  return clip(written(value));
}

function clip(text: string, from = 0): string {
  const to = from + LONGEST_VALUE;
  return `${from > 0 ? "…" : ""}${text.slice(from, to)}${to < text.length ? "…" : ""}`;
}

/** The value much as it would be written in code. `around` holds the objects that enclose it. */
function written(value: unknown, around: unknown[] = []): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value !== "object" || value === null) return String(value);
  if (around.includes(value)) return "…";
  if (value instanceof Error || value instanceof RegExp || value instanceof Date) return `${value}`;
  const inner = (part: unknown): string => written(part, [...around, value]);
  if (Symbol.iterator in value) {
    const items = `[${Array.from(value as Iterable<unknown>, inner).join(", ")}]`;
    return Array.isArray(value) ? items : `${value.constructor.name} ${items}`;
  }
  const fields = Object.entries(value).map(([key, field]) => `${key}: ${inner(field)}`);
  return fields.length === 0 ? "{}" : `{ ${fields.join(", ")} }`;
}
