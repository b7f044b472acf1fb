/** Turns a book into a site, in memory. */
import type { Book } from "../model/book";
import { placeOf } from "../model/diagnostics";
import { tangleBook, type TangledFile } from "../expand/files";
import { CHUNK_INDEX, CONTENTS, FILE_INDEX, pageOfFile } from "./site/address";
import { Bundler } from "./site/bundler";
import { Highlighter } from "./code/highlighter";
import { languageOf } from "./code/lines";
import { chunksScript, searchScript } from "./pages/data-scripts";
import { Links } from "./prose/links";
import { type Content, markup } from "./site/markup";
import { Outline } from "./prose/outline";
import { renderChunkIndex } from "./pages/chunk-index";
import { fileSheet, renderFileIndex } from "./pages/files";
import { renderLayout } from "./pages/layout";
import { BACK_MATTER, renderContents } from "./pages/navigation";
import { rewriteAddresses } from "./prose/addresses";
import { checkMentions } from "./prose/mentions";
import { fenceLanguage, renderProse } from "./pages/chapter";
import { fullTitle } from "./prose/title";
import { addFigureScripts, addOwnAssets } from "./scripts";
import { type LiveOptions, LiveSite } from "./live/live";
import { Site } from "./site/site";

export interface WeaveOptions extends LiveOptions {
  /** By default the book has the title of its first chapter. */
  readonly title?: string;
}

/** Keep one for a book that is being edited: it highlights and bundles only what has changed. */
export class Weaver {
  private readonly highlighter = new Highlighter();
  private readonly bundler = new Bundler();

  constructor(private readonly options: WeaveOptions = {}) {}

  async weave(book: Book): Promise<Site> {
    const { highlighter, bundler } = this;
    const site = new Site();
    const outline = new Outline(book, this.options.title);
    const files = tangleBook(book);
    await Promise.all([highlighter.prepare(languagesIn(outline)), addOwnAssets(site, bundler)]);

    // These go in first, so that a clash with one is reported at the chapter that causes it.
    addOwnPages(site, outline, highlighter, files);

    const links = new Links(outline, files, site);
    const live = this.options.live ? new LiveSite(site, outline, this.options) : undefined;
    for (const page of outline.pages) {
      const { chapter, path, title } = page;
      const scripts = rewriteAddresses(page, links);
      const assets = await addFigureScripts(site, bundler, links, chapter.path, scripts);
      if (live) assets.push(...live.addPage(page, scripts));
      site.diagnostics.push(...checkMentions(page, book));
      const render = (): string => {
        const body = renderProse({ outline, highlighter, page });
        return renderLayout(outline, { path, title: fullTitle(title), body, assets });
      };
      site.add(path, render, chapter.name, { file: chapter.path, line: 1 });
    }
    await live?.finish(bundler, files);
    return site;
  }
}

/** The indexes, the data that scripts load, and a page for each tangled file. */
function addOwnPages(
  site: Site,
  outline: Outline,
  highlighter: Highlighter,
  files: readonly TangledFile[],
): void {
  const add = (path: string, render: () => string): void =>
    site.add(path, render, "the weaver", { file: path });
  const addBackMatter = (path: keyof typeof BACK_MATTER, renderList: () => Content): void => {
    const title = BACK_MATTER[path];
    add(path, () =>
      renderLayout(outline, { path, title, body: markup`<h1>${title}</h1>\n${renderList()}` }),
    );
  };
  addBackMatter(CONTENTS, () => renderContents(outline));
  addBackMatter(CHUNK_INDEX, () => renderChunkIndex(outline));
  addBackMatter(FILE_INDEX, () => renderFileIndex(outline, files));
  add("assets/search.js", () => searchScript(outline));
  add("assets/chunks.js", () => chunksScript(outline, highlighter));

  for (const file of files) {
    const render = (): string => renderLayout(outline, fileSheet(outline, highlighter, file));
    site.add(pageOfFile(file.path), render, `the page for ${file.path}`, placeOf(file.definition));
  }
}

function languagesIn(outline: Outline): Set<string> {
  const fences = outline.pages.flatMap(({ tokens }) =>
    tokens.filter(({ type }) => type === "fence"),
  );
  return new Set([
    ...outline.book.definitions.map((definition) => languageOf(outline, definition)),
    ...fences.map(fenceLanguage),
  ]);
}
