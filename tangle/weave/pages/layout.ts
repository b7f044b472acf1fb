/** The frame that every page shares. */
import { FRONT_PAGE, href, rootOf } from "../site/address";
import { type Content, Markup, markup } from "../site/markup";
import type { Outline } from "../prose/outline";
import { renderBookTitle } from "../prose/title";
import { FAVICON, MENU_ICON, SEARCH_ICON, THEME_ICON } from "./icons";
import { renderPager, renderSidebar } from "./navigation";

export interface Sheet {
  readonly path: string;
  readonly title: string;
  readonly body: Content;
  /** The scripts and stylesheets that this page needs beyond the site's own. */
  readonly assets?: readonly string[];
}

/** Runs before the first paint, so that the page never flashes in the wrong theme. */
const EARLY_SCRIPT = new Markup(`<script>
document.documentElement.className = "scripted";
try { document.documentElement.dataset.theme = localStorage.getItem("mdtangle-theme") ?? ""; } catch {}
</script>`);

const SEARCH_DIALOG = markup`<dialog class="search" aria-label="Search">
<form role="search">
<input type="search" aria-label="Search the book" autocomplete="off" spellcheck="false">
<button type="button">Close</button>
</form>
<p role="status"></p>
<ol></ol>
</dialog>`;

/** The ids here have capitals, which no heading's id has. */
export function renderLayout(outline: Outline, { path, title, body, assets = [] }: Sheet): string {
  const load = (asset: string): Content => {
    const url = href(path, { path: asset });
    if (asset.endsWith(".css")) return markup`<link rel="stylesheet" href="${url}">\n`;
    return asset.endsWith(".js") && markup`<script defer src="${url}"></script>\n`;
  };
  return markup`<!doctype html>
<html lang="en" data-root="${rootOf(path)}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title === outline.title ? title : `${title} · ${outline.title}`}</title>
<link rel="icon" href="${FAVICON}">
${EARLY_SCRIPT}
${["assets/site.css", "assets/site.js", ...assets].map(load)}</head>
<body>
<a class="skip-link" href="#Main">Skip to the text</a>
<header class="masthead">
<button class="menu-button" popovertarget="Sidebar" aria-label="Contents">${MENU_ICON}</button>
<a class="book-title" href="${href(path, { path: FRONT_PAGE })}">${renderBookTitle(outline.title)}</a>
<button class="search-button needs-script" aria-label="Search" aria-keyshortcuts="/">${SEARCH_ICON}<span>Search</span><kbd>/</kbd></button>
<button class="theme-button needs-script" aria-label="Switch between light and dark">${THEME_ICON}</button>
</header>
${renderSidebar(outline, path)}
<main id="Main" tabindex="-1">
<article>
${body}</article>
${renderPager(outline, path)}
</main>
${SEARCH_DIALOG}
</body>
</html>
`.html;
}
