import type { Chunk } from "../../model/book";
import { CHUNK_INDEX, href } from "../site/address";
import { describePlace, linkToChunk, linkToFile, usersOf } from "../code/names";
import { type Content, joined, type Markup, markup } from "../site/markup";
import type { Outline } from "../prose/outline";

const collator = new Intl.Collator("en", { numeric: true });

/** Every chunk in alphabetical order, with each place that defines it, uses it or holds it. */
export function renderChunkIndex(outline: Outline): Markup {
  const groups = new Map<string, Chunk[]>();
  const chunks = [...outline.book.chunks.values()].sort((a, b) => collator.compare(a.name, b.name));
  for (const chunk of chunks) {
    const letter = /^[A-Z]/.exec(chunk.name.normalize("NFD").toUpperCase())?.[0] ?? "Other";
    if (!groups.get(letter)?.push(chunk)) groups.set(letter, [chunk]);
  }
  const letters = [...groups.keys()].map((letter) => markup`<a href="#${letter}">${letter}</a> `);
  const lists = [...groups].map(
    ([letter, group]) => markup`<h2 id="${letter}">${letter}</h2>
<ul class="index">\n${group.map((chunk) => renderEntry(outline, chunk))}</ul>\n`,
  );
  return markup`<p class="letters">${letters}</p>\n${lists}`;
}

function renderEntry(outline: Outline, chunk: Chunk): Markup {
  const places = chunk.definitions.map((definition) => {
    const placement = outline.placementOf(definition);
    return markup`<a href="${href(CHUNK_INDEX, placement)}">${describePlace(CHUNK_INDEX, placement)}</a>`;
  });
  const uses = usersOf(chunk).map((user) => linkToChunk(outline, CHUNK_INDEX, user));
  const files = outline.filesOf(chunk).map((file) => linkToFile(CHUNK_INDEX, file));
  const group = (label: string, links: Content[]): Content =>
    links.length > 0 && markup`<span>${label} ${joined(links, ", ")}</span> `;
  return markup`<li id="${outline.indexIdOf(chunk)}">${linkToChunk(outline, CHUNK_INDEX, chunk.definitions[0])}
<p class="chunk-links">${group("Defined in", places)}${group("Used in", uses)}${group("Written to", files)}</p></li>\n`;
}
