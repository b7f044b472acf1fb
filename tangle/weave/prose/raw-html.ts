import { Parser } from "htmlparser2";
import { markup } from "../site/markup";

/** An attribute in HTML that a chapter's author wrote. */
export interface Attribute {
  readonly tag: string;
  readonly name: string;
  readonly value: string;
  /** Where `name="value"` starts and ends in the HTML. */
  readonly start: number;
  readonly end: number;
}

export function attributesIn(html: string): Attribute[] {
  const attributes: Attribute[] = [];
  let tag = "";
  const parser: Parser = new Parser({
    onopentagname: (name) => (tag = name),
    onattribute: (name, value) =>
      attributes.push({ tag, name, value, start: parser.startIndex, end: parser.endIndex }),
  });
  parser.end(html);
  return attributes;
}

/** Gives each attribute the value that `rewrite` returns, or drops it for `undefined`. */
export function rewriteAttributes(
  html: string,
  rewrite: (attribute: Attribute) => string | undefined,
): string {
  let result = "";
  let copied = 0;
  for (const attribute of attributesIn(html)) {
    const value = rewrite(attribute);
    if (value === attribute.value) continue;
    result += html.slice(copied, attribute.start);
    if (value !== undefined) result += markup`${attribute.name}="${value}"`.html;
    copied = attribute.end;
  }
  return result + html.slice(copied);
}

/** What a reader sees of the HTML. */
export function textIn(html: string): string {
  let text = "";
  let visible = true;
  new Parser({
    onopentagname: (name) => (visible = name !== "script" && name !== "style"),
    onclosetag: () => (visible = true),
    ontext: (piece) => (text += visible ? piece : ""),
  }).end(html);
  return text;
}
