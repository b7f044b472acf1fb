/** Finds a page's exercises: plain fences whose attribute `stub` names the solution's chunk. */
import type { Token } from "markdown-it";
import { type Diagnostic, error } from "../../model/diagnostics";
import { suggest } from "../../model/nearest";
import { testsAmong } from "../../model/tests";
import { readAttributes } from "../../read/label";
import { lineOf } from "../prose/tokens";
import type { Outline } from "../prose/outline";
import type { Page } from "../prose/page";

export interface Stub {
  readonly fence: Token;
  readonly name: string;
}

/** A stub that cannot be judged is reported and left out. */
export function stubsOf(outline: Outline, page: Page, diagnostics: Diagnostic[]): Stub[] {
  return page.tokens.flatMap((fence) => {
    const name = fence.type === "fence" ? readAttributes(fence.info).values.get("stub") : undefined;
    if (name === undefined) return [];
    const fault = faultOf(outline, name);
    if (!fault) return { fence, name };
    diagnostics.push(error({ file: page.chapter.path, line: lineOf(fence) }, fault));
    return [];
  });
}

function faultOf(outline: Outline, name: string): string | undefined {
  const { chunks } = outline.book;
  const chunk = chunks.get(name);
  if (!chunk) return `a stub for the undefined chunk <<${name}>>${suggest(name, chunks.keys())}`;
  if (chunk.definitions.length > 1) return `<<${name}>> has a stub, so it must be defined once`;
  if (testsAmong(outline.filesOf(chunk).map(({ path }) => path)).length === 0) {
    return `<<${name}>> has a stub, so it must be tangled into a *.test.* file that judges it`;
  }
  return undefined;
}
