/** The small print around a board: its running counts, and the key to its marks. */
import { div, element, span } from "./dom";
import type { Mark } from "./marks";

export function figure(count: number, noun: string): HTMLElement {
  return span("count", element("b", {}, String(count)), ` ${noun} `);
}

export function legend(): HTMLElement {
  const meanings: [Mark | "match", string][] = [
    ["equal", "equal"],
    ["mismatch", "mismatch"],
    ["noted", "in use"],
    ["skipped", "never read"],
    ["match", "match"],
  ];
  const items = meanings.map(([mark, meaning]) => {
    const sample = span("box");
    sample.dataset.mark = mark;
    return span("", sample, meaning);
  });
  return Object.assign(div("legend", ...items), { ariaHidden: "true" });
}
