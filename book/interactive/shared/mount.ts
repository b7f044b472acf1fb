/** Puts an interactive figure in each `<figure>` that asks for it. */
import { type Content, div } from "./dom";
import "./figure.css";

/**
 * `name` is the folder of the figure's `main.ts`, and becomes a class. The still picture stays in
 * the `<figure>`, for print; the stylesheet hides it on the screen.
 *
 * Each script brings its own copy of the shared styles, and any of them may load last. So a figure's
 * own rules go under `.interactive.NAME`, which outranks them.
 */
export function mount(
  name: string,
  create: (data: DOMStringMap, figure: HTMLElement) => Content[],
): void {
  const selector = `figure[data-script$="${name}/main.ts"]`;
  for (const figure of document.querySelectorAll<HTMLElement>(selector)) {
    figure.prepend(div(`interactive ${name}`, ...create(figure.dataset, figure)));
  }
}
