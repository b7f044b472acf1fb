/** The tangled files as pages, where each line leads back to the prose that explains it. */
import { posix } from "node:path";
import type { Definition } from "../../model/book";
import type { OutputLine } from "../../expand/expand";
import { linesOf, type TangledFile } from "../../expand/files";
import { FILE_INDEX, href, pageOfFile } from "../site/address";
import type { Highlighter } from "../code/highlighter";
import { languageOf } from "../code/lines";
import { describePlace, linkToChunk } from "../code/labels";
import { renderSpans } from "../code/spans";
import { type Content, type Markup, markup } from "../site/markup";
import type { Outline } from "../prose/outline";
import type { PageParts } from "./layout";

/** A book may tangle to hundreds of megabytes, which no browser would show. */
const LARGEST_SHOWN = 1024 * 1024;

/** Consecutive lines from one definition, or the banner, which has none. */
interface Run {
  readonly definition: Definition | undefined;
  readonly indexes: number[];
}

export function renderFileIndex(outline: Outline, files: readonly TangledFile[]): Content {
  if (files.length === 0) return markup`<p>This book defines no files.</p>\n`;
  const folders = [...new Set(files.map(({ path }) => posix.dirname(path)))].sort();
  const sorted = files.toSorted((a, b) => (a.path < b.path ? -1 : 1));
  const lists = folders.map((folder) => {
    const entries = sorted
      .filter(({ path }) => posix.dirname(path) === folder)
      .map((file) => renderEntry(outline, file));
    return markup`${folder !== "." && markup`<h2>${folder}/</h2>\n`}<ul class="index files">\n${entries}</ul>\n`;
  });
  return markup`<p>The chapters tangle to these files.</p>\n${lists}`;
}

function renderEntry(outline: Outline, file: TangledFile): Markup {
  const target = href(FILE_INDEX, { path: pageOfFile(file.path) });
  return markup`<li><a href="${target}"><code>${posix.basename(file.path)}</code></a>
<p class="chunk-links">${renderSummary(outline, FILE_INDEX, file)}</p></li>\n`;
}

export function filePage(outline: Outline, highlighter: Highlighter, file: TangledFile): PageParts {
  const path = pageOfFile(file.path);
  const listing =
    file.text.length > LARGEST_SHOWN
      ? markup`<p>The file is too large to show.</p>`
      : markup`<div class="tangled"><div class="runs">\n${renderRuns(outline, highlighter, file)}</div></div>`;
  const body = markup`<h1><span class="eyebrow">Tangled file</span> ${file.path}</h1>
<p class="summary">${renderSummary(outline, path, file)}. Each line number leads to its chunk.</p>
${listing}\n`;
  return { path, title: file.path, body };
}

function renderSummary(outline: Outline, from: string, { text, definition }: TangledFile): Markup {
  let count = 0;
  for (let end = text.indexOf("\n"); end >= 0; end = text.indexOf("\n", end + 1)) count++;
  const placement = outline.placementOf(definition);
  return markup`<span>${count} ${count === 1 ? "line" : "lines"}, from <a href="${href(from, placement)}">${describePlace(from, placement)}</a></span>`;
}

function renderRuns(outline: Outline, highlighter: Highlighter, file: TangledFile): Content {
  const from = pageOfFile(file.path);
  const lines = linesOf(file);
  const texts = lines.map(({ text }) => text);
  const spans = highlighter.highlight(texts, languageOf(outline, file.definition));

  return runsOf(lines).map(({ definition, indexes }) => {
    const target = href(from, outline.placementOf(definition ?? file.definition));
    // The chunk's name is the keyboard's way to the same place, so the numbers are no tab stops.
    const code = indexes.map(
      (i) =>
        markup`<a class="line-number" id="L${i + 1}" data-line="${i + 1}" href="${target}" tabindex="-1" aria-hidden="true"></a>${renderSpans(spans[i])}\n`,
    );
    const isBlank = indexes.every((i) => texts[i].trim() === "");
    const origin =
      definition && !isBlank
        ? markup`<div class="origin">${linkToChunk(outline, from, definition)}</div>`
        : false;
    return markup`<div class="run">${origin}<pre><code>${code}</code></pre></div>\n`;
  });
}

function runsOf(lines: readonly OutputLine[]): Run[] {
  const runs: Run[] = [];
  lines.forEach(({ origin }, index) => {
    const last = runs.at(-1);
    if (last && last.definition === origin?.definition) last.indexes.push(index);
    else runs.push({ definition: origin?.definition, indexes: [index] });
  });
  return runs;
}
