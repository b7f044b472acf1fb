/** Renders a definition: its name, its code, and the links that tie it to the rest of the book. */
import type { Definition } from "../../model/book";
import { CHUNK_INDEX, href } from "../site/address";
import { type Content, joined, type Markup, markup } from "../site/markup";
import type { Outline } from "../prose/outline";
import type { Highlighter } from "./highlighter";
import { renderCode } from "./lines";
import { describePlace, linkToChunk, linkToFile, usersOf } from "./labels";

/** More links of one kind than this would outweigh the code. The index of chunks has them all. */
const MOST_LINKS = 2;

export function renderChunk(
  outline: Outline,
  highlighter: Highlighter,
  definition: Definition,
): Markup {
  const { path, id } = outline.placementOf(definition);
  const continues = outline.chunkOf(definition).definitions[0] !== definition;
  const lines = renderCode(outline, highlighter, path, definition);
  // A continuation often opens with a blank line, which parts it from the last one in the file.
  const gap = continues && definition.lines[0]?.text === "" ? lines.shift() : undefined;
  return markup`<div class="chunk" id="${id}">
<div class="chunk-head">${linkToChunk(outline, path, definition)}&nbsp;${continues ? "+=" : "="}</div>
<pre><code>${gap && markup`<span hidden>${gap}</span>`}${lines}</code></pre>
<p class="chunk-links">${renderLinks(outline, definition)}</p>
</div>\n`;
}

function renderLinks(outline: Outline, definition: Definition): Content {
  const here = outline.placementOf(definition);
  const chunk = outline.chunkOf(definition);
  const index = chunk.definitions.indexOf(definition);

  const neighbour = (step: number, direction: string): Content[] => {
    const other = chunk.definitions[index + step];
    if (!other) return [];
    const there = outline.placementOf(other);
    const isNear = there.page === here.page && there.section === here.section;
    const link = (text: string): Markup => markup`<a href="${href(here.path, there)}">${text}</a>`;
    return [isNear ? link(direction) : [step > 0 && "in ", link(describePlace(here.path, there))]];
  };
  const group = (label: string, links: Content[]): Content => {
    if (links.length === 0) return false;
    const entry = href(here.path, { path: CHUNK_INDEX, id: outline.indexIdOf(chunk) });
    const rest = links.length - MOST_LINKS;
    const more = rest > 0 && markup` and <a href="${entry}">${rest} more</a>`;
    return markup`<span>${label} ${joined(links.slice(0, MOST_LINKS), ", ")}${more}</span> `;
  };

  const users = usersOf(chunk);
  const uses = users.map((user) => linkToChunk(outline, here.path, user));
  const files = outline.filesOf(chunk).map((file) => {
    const wasJustNamed = users.length === 1 && users[0].name === file.path;
    return linkToFile(here.path, file, wasJustNamed ? "that file" : file.path);
  });
  return [
    group("Used in", uses),
    group("Written to", files),
    group("Continued from", neighbour(-1, "above")),
    group("Continued", neighbour(1, "below")),
    uses.length + files.length === 0 && markup`<span>Never used</span>`,
  ];
}
