/** How a chunk, a file, and a place in the book are named wherever a page links to one. */
import type { Chunk, Definition } from "../../model/book";
import { href, pageOfFile } from "../site/address";
import { type Markup, markup } from "../site/markup";
import type { Outline, Placement } from "../prose/outline";

export function chunkName(outline: Outline, chunk: Chunk): Markup {
  const isPath = chunk.usedBy.length === 0 && outline.filesOf(chunk).length > 0;
  return isPath ? markup`⟨<code>${chunk.name}</code>⟩` : markup`⟨<i>${chunk.name}</i>⟩`;
}

export function linkToChunk(outline: Outline, from: string, definition: Definition): Markup {
  const name = chunkName(outline, outline.chunkOf(definition));
  return markup`<a class="chunk-name" href="${href(from, outline.placementOf(definition))}">${name}</a>`;
}

export function linkToFile(from: string, { path }: { path: string }, text = path): Markup {
  return markup`<a href="${href(from, { path: pageOfFile(path) })}">${text}</a>`;
}

/** Names the section, and also the chapter's number if that is not the page at `from`. */
export function describePlace(from: string, { page, section }: Placement): string {
  const { label, text } = page.title;
  if (!section) return label || text;
  return label && page.path !== from ? `${label}: ${section.text}` : section.text;
}

/** The definitions that refer to a chunk, each once. */
export function usersOf(chunk: Chunk): Definition[] {
  return [...new Set(chunk.usedBy.map(({ definition }) => definition))];
}
