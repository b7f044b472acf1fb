/** The lists of chapters: at the side of each page, at its foot, and on a page of their own. */
import { CHUNK_INDEX, CONTENTS, FILE_INDEX, href, NAME_INDEX } from "../site/address";
import { type Content, type Markup, markup } from "../site/markup";
import type { Outline } from "../prose/outline";
import { type Page, sectionsOf } from "../prose/page";

/** The titles of the pages that the weaver adds. */
export const BACK_MATTER = {
  [CONTENTS]: "Contents",
  [CHUNK_INDEX]: "Index of chunks",
  [NAME_INDEX]: "Index of names",
  [FILE_INDEX]: "Files",
};

export function renderSidebar({ pages, names }: Outline, from: string): Markup {
  const chapters = pages.map(
    (page) =>
      markup`<li>${linkToPage(from, page)}${page.path === from && sections(from, page)}</li>\n`,
  );
  const others = Object.entries(BACK_MATTER)
    .filter(([path]) => path !== NAME_INDEX || names.exported.length > 0)
    .map(([path, title]) => markup`<li>${entry(from, path, "", title)}</li>\n`);
  return markup`<nav class="sidebar" id="Sidebar" popover aria-label="Contents">
<ol>\n${chapters}</ol>
<ol>\n${others}</ol>
</nav>`;
}

export function renderPager({ pages }: Outline, from: string): Content {
  const index = pages.findIndex(({ path }) => path === from);
  if (index < 0 || pages.length === 1) return false;
  const link = (page: Page | undefined, rel: string, word: string): Content =>
    page &&
    markup`<a rel="${rel}" href="${href(from, page)}"><small>${word}${page.title.label && `: ${page.title.label}`}</small> ${page.title.text}</a>\n`;
  return markup`<nav class="pager" aria-label="Previous and next chapters">
${link(pages[index - 1], "prev", "Previous")}${link(pages[index + 1], "next", "Next")}</nav>`;
}

export function renderContents({ pages }: Outline): Markup {
  const chapters = pages.map(
    (page) => markup`<li>${linkToPage(CONTENTS, page)}${sections(CONTENTS, page)}</li>\n`,
  );
  return markup`<ol class="contents">\n${chapters}</ol>\n`;
}

function linkToPage(from: string, { path, title }: Page): Markup {
  return entry(from, path, title.number, title.text);
}

function entry(from: string, path: string, number: string, text: string): Markup {
  const current = path === from && markup` aria-current="page"`;
  const label = number && markup`<span class="number">${number}</span> `;
  return markup`<a href="${href(from, { path })}"${current}>${label}${text}</a>`;
}

function sections(from: string, page: Page): Content {
  const items = sectionsOf(page).map(
    ({ id, text }) => markup`<li><a href="${href(from, { path: page.path, id })}">${text}</a></li>`,
  );
  return items.length > 0 && markup`<ol>${items}</ol>`;
}
