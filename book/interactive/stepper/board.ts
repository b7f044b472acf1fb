/** The text, with the pattern sliding under it. Every unit has a column of the same width. */
import { focusWhileScrollable } from "../../../tangle/weave/assets/scripts/scrollers";
import { div, span, withNumbers } from "./dom";
import { markPattern, markText } from "./marks";
import type { Strip } from "./strip";
import type { Moment, Timeline } from "./timeline";

/** A box for each unit, and over them each character, as wide as the units that it is made of. */
function row(name: string, strip: Strip): [row: HTMLElement, boxes: HTMLElement[]] {
  const boxes = Array.from({ length: strip.length }, () => span("box"));
  const glyphs = strip.glyphs.map(({ shape, start, units }) => {
    const drawn = span(shape === " " ? "shape blank" : "shape", shape);
    return withNumbers(span("glyph", ...boxes.slice(start, start + units), drawn), { units });
  });
  return [div(`row ${name}`, ...glyphs), boxes];
}

export class Board {
  readonly element: HTMLElement;
  private readonly track: HTMLElement;
  private readonly textBoxes: HTMLElement[];
  private readonly patternBoxes: HTMLElement[];
  private readonly sign = span("sign");
  private readonly distance = span("distance");
  private readonly found = div("found");

  constructor(
    private readonly timeline: Timeline,
    label: string,
  ) {
    const { pattern, text } = timeline;
    const [textRow, textBoxes] = row("text-row", text);
    const [patternRow, patternBoxes] = row("pattern-row", pattern);
    [this.textBoxes, this.patternBoxes] = [textBoxes, patternBoxes];
    const ruler = div("ruler", ...textBoxes.map((_, index) => span("", String(index))));
    const below = div("below", div("arrow", this.distance), patternRow);
    this.track = withNumbers(div("track", ruler, this.found, textRow, this.sign, below), {
      columns: Math.max(pattern.length, text.length),
    });
    // A screen reader gets the sentence, and is spared a list of single letters.
    this.track.ariaHidden = "true";
    this.element = div("board", div("stage", this.track));
    this.element.classList.toggle("wide", pattern.isWide || text.isWide);
    Object.assign(this.element, { role: "img", ariaLabel: label });
    focusWhileScrollable([this.element]);
  }

  show(step: number): void {
    const { timeline, track } = this;
    const moment = timeline.moments[step];
    this.textBoxes.forEach((box, index) => (box.dataset.mark = markText(timeline, step, index)));
    this.patternBoxes.forEach((box, j) => (box.dataset.mark = markPattern(timeline, step, j)));

    const pair = moment.kind === "compare" && moment.attempt.comparisons[moment.compared - 1];
    const shift = moment.kind === "shift" ? moment.attempt.shift : 0;
    const focus = pair ? pair.textIndex : this.focusOf(moment);
    track.dataset.kind = moment.kind;
    withNumbers(track, { at: moment.at, shift, focus, m: timeline.pattern.length });
    this.sign.textContent = pair ? (pair.equal ? "=" : "≠") : "";
    this.sign.dataset.mark = pair && pair.equal ? "equal" : "mismatch";
    this.distance.textContent = shift ? String(shift) : "";

    const bars = timeline.matches.slice(0, moment.found);
    this.found.replaceChildren(...bars.map((start) => withNumbers(span(""), { start })));
    this.follow(focus);
  }

  private focusOf(moment: Moment): number {
    if (moment.kind === "end") return this.timeline.matches.at(-1) ?? moment.at;
    return moment.kind === "hash" ? Math.max(...moment.attempt.reads) : moment.at;
  }

  /** Scrolls the board, and never the page, when the column nears an edge. */
  private follow(column: number): void {
    const { scrollLeft, clientWidth, scrollWidth } = this.element;
    const columns = Math.max(this.textBoxes.length, this.patternBoxes.length);
    const x = ((column + 0.5) / columns) * scrollWidth;
    if (Math.abs(x - scrollLeft - clientWidth / 2) < clientWidth * 0.35) return;
    this.element.scrollTo({ left: x - clientWidth / 2 });
  }
}
