/** Finds fences that nearly name a chunk, and would be taken for illustrations in silence. */
import { warning, type Diagnostic } from "../model/diagnostics";
import type { Block } from "./blocks";
import { headerName, readAttributes, readBarComments, type Label } from "./label";

/** Slips of `<<name>>=`. Code such as Erlang's `<<A, B>> = Pair` is none of them. */
const NEAR_HEADERS = [
  /^\W{0,5}?(?:<<?|[«⟨〈])[^<>=]+(?:>>?|[»⟩〉])\s*[+:]?\s*(?:=[=+]?|≡)[\s*/)>;-]*$/,
  /^\s*<<.+>>\+?=\s/,
];
const NEAR_ATTRIBUTE = /(?:^|[\s{,])(?:#\p{L}|file\s*[=:])/iu;
const NEAR_COMMENT = /^\s*[^\w\s|]{1,4}\s*\|\s*(?:id|file)\b/i;

/** The index of the block's line that is at fault, or -1 for its info string, and the remedy. */
type Miss = readonly [index: number, advice: string];

/** `label` is the one that was read from the fence, if any was. */
export function checkLabel(block: Block, label: Label | undefined, file: string): Diagnostic[] {
  const { info, lines, line } = block;
  if (label) {
    if (label.isLater || readBarComments(lines.slice(label.length)).values.size === 0) return [];
    const message = `this fence is named <<${label.name}>> already, so its "|" comments are code`;
    return [warning({ file, line: line + 1 + label.length }, message)];
  }
  if (readAttributes(info).values.has("stub")) return [];
  const miss = missInInfo(info) ?? missInLines(lines);
  if (!miss) return [];
  const [index, advice] = miss;
  const message = `this fence nearly names a chunk, and is not tangled; ${advice}`;
  return [warning({ file, line: line + 1 + index }, message)];
}

function missInInfo(info: string): Miss | undefined {
  if (/<<.+>>/.test(info)) return [-1, "write <<name>>= and nothing after it"];
  const unquoted = info.replace(/"[^"]*"|'[^']*'/g, "");
  if (NEAR_ATTRIBUTE.test(unquoted)) return [-1, "write its attributes as {#name file=path}"];
  return undefined;
}

function missInLines(lines: readonly string[]): Miss | undefined {
  const start = lines.findIndex((text) => text.trim() !== "");
  if (start < 0) return undefined;
  const rest = lines.slice(start);
  const [first, second] = rest;
  // A reference above other references is more likely the picture of an outline.
  const lacksSign = /^\s*<<[^<>,]+>>\s*$/.test(first) && second?.includes("<<") === false;
  if (lacksSign || headerName(first) || NEAR_HEADERS.some((near) => near.test(first))) {
    return [start, "write <<name>>= alone on its first line"];
  }
  const comments = rest.slice(0, Math.max(readBarComments(rest).length, 1));
  const near = comments.findIndex((text) => NEAR_COMMENT.test(text));
  return near < 0 ? undefined : [start + near, 'start it with "#| id: name" or "#| file: path"'];
}
