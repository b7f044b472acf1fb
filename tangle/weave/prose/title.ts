/** The parts of a title: the number of a chapter, and the subtitle of a book. */
import { type Content, markup } from "../site/markup";

export interface Title {
  /** "2" for the heading "2. The rule", "A" for "Appendix A. Tools", and otherwise "". */
  readonly number: string;
  /** "Chapter 2", "Appendix A" or "". */
  readonly label: string;
  /** The rest of the heading. */
  readonly text: string;
}

export const NUMBERING = /^(?:(?:Chapter )?(\d+)|Appendix ([A-Z\d]+))[.:] +(?=\S|$)/;

export function readTitle(heading: string): Title {
  const found = NUMBERING.exec(heading);
  if (!found) return { number: "", label: "", text: heading };
  const [prefix, chapter, appendix] = found;
  const label = chapter ? `Chapter ${chapter}` : `Appendix ${appendix}`;
  return { number: chapter ?? appendix, label, text: heading.slice(prefix.length) };
}

export function fullTitle({ label, text }: Title): string {
  return label ? `${label}. ${text}` : text;
}

/** Sets apart the subtitle in a title such as "Trees, a primer" or "Trees: how they grow". */
export function renderBookTitle(title: string): Content {
  const cut = /(?<=: |, (?=an? ))/.exec(title)?.index;
  if (cut === undefined) return title;
  return markup`${title.slice(0, cut)}<span class="subtitle">${title.slice(cut)}</span>`;
}
