/** Shows in the page a picture of the kind that the still figures are made of. */
import { type Picture, SHAPES } from "../../drawing/parts/svg";
import { board, keepInView } from "./cells";
import { div, withNumbers } from "./dom";

const sheet = new CSSStyleSheet();
sheet.replaceSync(`.interactive .canvas svg {
  ${SHAPES}
  text { font-family: var(--font-ui); }
  text.letter { font-family: var(--font-code); }
}`);
document.adoptedStyleSheets.push(sheet);

export class Canvas {
  private readonly surface = div("canvas");
  readonly element: HTMLElement;

  constructor(label: string) {
    this.element = board(label, this.surface);
  }

  /** `label` in `svg.ts` escapes every word of a picture, and the rest of it is numbers. */
  show({ width, height, parts, focus }: Picture): void {
    withNumbers(this.surface, { width });
    this.surface.innerHTML = `<svg viewBox="0 0 ${width} ${height}">${parts.join("")}</svg>`;
    if (focus !== undefined) keepInView(this.element, focus / width);
  }
}
