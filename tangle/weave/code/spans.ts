import stringWidth from "string-width";
import { type Content, markup } from "../site/markup";
import type { StyledSpan } from "./highlighter";

const NOT_ASCII = /[^\0-\x7f]/;
/** Scripts whose letters join up or run right to left, which a cell for each would break. */
const JOINED = /[\p{sc=Arabic}\p{sc=Hebrew}\p{sc=Syriac}\p{sc=Devanagari}\p{sc=Bengali}]/u;
const graphemes = new Intl.Segmenter();

export function renderSpans(spans: readonly StyledSpan[]): Content {
  return spans.map(({ text, style }) =>
    style ? markup`<span class="${style}">${inCells(text)}</span>` : inCells(text),
  );
}

/** The spans, or parts of spans, that cover the columns from `start` up to `end`. */
export function sliceSpans(spans: readonly StyledSpan[], start: number, end: number): StyledSpan[] {
  let column = 0;
  return spans.flatMap(({ text, style }) => {
    const part = text.slice(Math.max(0, start - column), Math.max(0, end - column));
    column += text.length;
    return part ? [{ text: part, style }] : [];
  });
}

/** Gives each character the width it has in a terminal, so that aligned columns stay aligned. */
function inCells(text: string): Content {
  if (!NOT_ASCII.test(text)) return text;
  return Array.from(graphemes.segment(text), ({ segment }) => {
    const width = NOT_ASCII.test(segment) && !JOINED.test(segment) ? stringWidth(segment) : 0;
    return width === 1 || width === 2
      ? markup`<span class="cell-${width}">${segment}</span>`
      : segment;
  });
}
