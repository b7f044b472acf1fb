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

/** `label` is the one that was read from the fence, if any was. */
export function checkLabel(block: Block, label: Label | undefined, file: string): Diagnostic[] {
  const { info, lines, line } = block;
  const atIndex = (index: number, message: string): Diagnostic[] => [
    warning({ file, line: line + 1 + index }, message),
  ];
  if (label) {
    if (label.isLater || readBarComments(lines.slice(label.length)).values.size === 0) return [];
    return atIndex(
      label.length,
      `this fence is named <<${label.name}>> already, so its "|" comments are code`,
    );
  }

  const { id, values, hasOtherWords } = readAttributes(info);
  if (values.has("stub")) return [];
  const miss = (index: number, advice: string): Diagnostic[] =>
    atIndex(index, `this fence nearly names a chunk, and is not tangled; ${advice}`);
  if (/<<.+>>/.test(info)) return miss(-1, "write <<name>>= and nothing after it");
  if ((id !== undefined || values.has("file")) && !hasOtherWords) {
    return miss(-1, "if it is meant to be an empty chunk, put its attributes in braces");
  }
  if (NEAR_ATTRIBUTE.test(info.replace(/"[^"]*"|'[^']*'/g, ""))) {
    return miss(-1, "write its attributes as {.language #name file=path}");
  }

  const first = lines.findIndex((text) => text.trim() !== "");
  if (first < 0) return [];
  const lacksSign =
    /^\s*<<[^<>,]+>>\s*$/.test(lines[first]) &&
    lines.length > first + 1 &&
    !lines[first + 1].includes("<<");
  if (
    lacksSign ||
    headerName(lines[first]) ||
    NEAR_HEADERS.some((near) => near.test(lines[first]))
  ) {
    return miss(first, "write <<name>>= alone on its first line");
  }
  const comments = lines.slice(
    first,
    first + Math.max(readBarComments(lines.slice(first)).length, 1),
  );
  const near = comments.findIndex((text) => NEAR_COMMENT.test(text));
  return near < 0 ? [] : miss(first + near, 'start it with "#| id: name" or "#| file: path"');
}
