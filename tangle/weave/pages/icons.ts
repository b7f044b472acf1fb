import { type Markup, markup } from "../site/markup";

function icon(drawing: Markup): Markup {
  return markup`<svg class="icon" viewBox="0 0 20 20" aria-hidden="true">${drawing}</svg>`;
}

export const MENU_ICON = icon(markup`<path d="M3 5h14M3 10h14M3 15h14"/>`);
export const SEARCH_ICON = icon(markup`<circle cx="9" cy="9" r="5.5"/><path d="m13 13 4 4"/>`);
export const THEME_ICON = icon(
  markup`<circle cx="10" cy="10" r="7"/><path d="M10 3a7 7 0 0 1 0 14z" fill="currentColor"/>`,
);

/** A chunk's brackets. With no icon named, a browser asks the host for one and logs a failure. */
export const FAVICON = `data:image/svg+xml,${encodeURIComponent(
  `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 16 16">` +
    `<rect width="16" height="16" rx="3" fill="#a63d17"/>` +
    `<path d="M6 3.5 3.5 8 6 12.5M10 3.5 12.5 8 10 12.5" fill="none" stroke="#fff" stroke-width="1.5"/>` +
    `</svg>`,
)}`;
