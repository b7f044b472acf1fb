/** HTML that is safe to put on a page. A plain string never is, and gets escaped. */
export class Markup {
  constructor(readonly html: string) {}
}

/** `false` and `undefined` stand for nothing, so that a template can say `wanted && part`. */
export type Content = Markup | string | number | false | undefined | readonly Content[];

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

export function toHtml(content: Content): string {
  if (content === false || content === undefined) return "";
  if (content instanceof Markup) return content.html;
  if (typeof content === "object") return content.map(toHtml).join("");
  const text = String(content);
  // Most pieces need no escape, and asking first is much the faster.
  return /[&<>"]/.test(text) ? text.replace(/[&<>"]/g, (found) => ENTITIES[found]) : text;
}

/** A template tag that escapes what goes into it. Prettier would reflow one that was named `html`. */
export function markup(parts: TemplateStringsArray, ...values: Content[]): Markup {
  return new Markup(parts.reduce((html, part, i) => html + toHtml(values[i - 1]) + part));
}

export function joined(items: readonly Content[], separator: string): Content {
  return items.map((item, i) => [i > 0 && separator, item]);
}

/** JSON that is safe inside a script element, even if a tool should inline the script. */
export function scriptJson(value: unknown): string {
  return JSON.stringify(value).replaceAll("<", "\\u003c");
}
