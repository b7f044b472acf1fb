/** Reads a fence's name and language, from its info string or from its first line. */

export interface Label {
  readonly name: string;
  readonly language: string;
  readonly file: string | undefined;
  /** Whether the name takes up the block's first line. */
  readonly inFirstLine: boolean;
}

const HEADER = /^[ \t]*<<(.+)>>\+?=[ \t]*$/;
const ATTRIBUTE = /([\w-]+)\s*=\s*(?:"((?:[^"\\]|\\.)*)"|'([^']*)'|(\S*))|\S+/g;

/** Returns nothing for an illustration. */
export function readLabel(info: string, firstLine: string | undefined): Label | undefined {
  const [language, rest] = splitInfo(info);
  const attributes = rest.startsWith("{") && rest.endsWith("}") ? readAttributes(info) : undefined;
  const file = attributes?.values.get("file");
  const inInfo = attributes ? (attributes.id ?? file) : headerName(rest);
  const name = inInfo ?? headerName(firstLine ?? "");
  if (name === undefined) return undefined;
  const inFirstLine = inInfo === undefined;
  return { name, language: language || (attributes?.language ?? ""), file, inFirstLine };
}

/** The name in a line of the form `<<name>>=` or `<<name>>+=`. */
export function headerName(text: string): string | undefined {
  return text.includes("<<") ? HEADER.exec(text)?.[1] : undefined;
}

function splitInfo(info: string): [language: string, rest: string] {
  const trimmed = info.trim();
  const end = trimmed.search(/[\s{]|<</);
  return end < 0 ? [trimmed, ""] : [trimmed.slice(0, end), trimmed.slice(end).trimStart()];
}

export interface Attributes {
  readonly language: string;
  readonly id: string | undefined;
  readonly values: ReadonlyMap<string, string>;
}

/** Pandoc's `.class #id key=value`, in braces or not. As in Entangled, the first of each counts. */
export function readAttributes(info: string): Attributes {
  const [first, rest] = splitInfo(info);
  let language = first || undefined;
  let id: string | undefined;
  const values = new Map<string, string>();
  for (const [word, key, quoted, single, bare] of rest
    .replace(/^\{(.*)\}$/s, "$1")
    .matchAll(ATTRIBUTE)) {
    if (key !== undefined) {
      if (!values.has(key)) values.set(key, quoted?.replace(/\\(["\\])/g, "$1") ?? single ?? bare);
    } else if (word.startsWith("#")) id ??= word.slice(1);
    else language ??= word.replace(/^\./, "");
  }
  return { language: language ?? "", id, values };
}
