/** The text, with the pattern sliding under it. Every unit has a column of the same width. */
import { board, keepInView, row, ruler } from "../shared/cells";
import { div, span, withNumbers } from "../shared/dom";
import { markPattern, markText } from "./marks";
import type { Moment, Timeline } from "./timeline";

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
    const below = div("below", div("arrow", this.distance), patternRow);
    this.track = withNumbers(
      div("track", ruler(text.length), this.found, textRow, this.sign, below),
      {
        columns: Math.max(pattern.length, text.length),
      },
    );
    this.element = board(label, this.track);
    this.element.classList.toggle("wide", pattern.isWide || text.isWide);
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
    keepInView(
      this.element,
      (focus + 0.5) / Math.max(this.textBoxes.length, this.patternBoxes.length),
    );
  }

  private focusOf(moment: Moment): number {
    if (moment.kind === "end") return this.timeline.matches.at(-1) ?? moment.at;
    return moment.kind === "hash" ? Math.max(...moment.attempt.reads) : moment.at;
  }
}
