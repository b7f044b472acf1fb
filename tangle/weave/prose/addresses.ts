/** Finds every address in a chapter, in Markdown and in HTML alike, and rewrites it for the site. */
import type { Token } from "markdown-it";
import { parseSrcset, stringifySrcset } from "srcset";
import type { Links } from "./links";
import type { Page } from "./page";
import { type Attribute, rewriteAttributes } from "./raw-html";
import { flattened, lineOf } from "./tokens";

/** A `data-script` attribute: the code of an interactive figure. */
export interface ScriptUse {
  /** Relative to the chapter. */
  readonly path: string;
  readonly line: number;
}

/** Changes the page's tokens. An address that leads nowhere is dropped, and its text stays. */
export function rewriteAddresses(page: Page, links: Links): ScriptUse[] {
  const scripts: ScriptUse[] = [];

  function rewrite(
    { tag, name, value }: Omit<Attribute, "start" | "end">,
    line: number,
  ): string | undefined {
    const embed = (url: string): string | undefined => links.resolve(url, "embed", page, line);
    switch (name) {
      case "href":
        return tag === "a" || tag === "area"
          ? links.resolve(value, "link", page, line)
          : embed(value);
      case "src":
      case "poster":
        return embed(value);
      case "data":
        return tag === "object" ? embed(value) : value;
      case "srcset": {
        const candidates = parseSrcset(value.replace(/\s+/g, " ")).flatMap((candidate) => {
          const url = embed(candidate.url);
          return url === undefined ? [] : { ...candidate, url };
        });
        return stringifySrcset(candidates) || undefined;
      }
      case "data-script":
        scripts.push({ path: value, line });
    }
    return value;
  }

  function visit(token: Token): void {
    if (token.type.startsWith("html_")) {
      token.content = rewriteAttributes(token.content, (attribute) =>
        rewrite(attribute, lineOf(token, attribute.start)),
      );
    } else if (token.attrs) {
      token.attrs = token.attrs.flatMap(([name, old]): [string, string][] => {
        const value = rewrite({ tag: token.tag, name, value: String(old) }, lineOf(token));
        return value === undefined ? [] : [[name, value]];
      });
    }
  }

  flattened(page.tokens).forEach(visit);
  return scripts;
}
