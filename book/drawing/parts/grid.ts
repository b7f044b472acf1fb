/** Rows of characters in columns, which is what most figures of a search are made of. */
import type { Attempt } from "../../../generated/search/recorder";
import { cell, type CellState, label } from "./svg";

export const MARGIN = 16;
export const TEXT_TOP = 28;
export const ROW = 32;

/** Columns of equal width, one for each unit of a text. */
export class Grid {
  readonly step: number;
  readonly right: number;

  constructor(
    readonly text: string,
    readonly left: number,
    widest = 30,
  ) {
    this.step = Math.min(widest, Math.max(17, Math.floor(530 / text.length)));
    this.right = this.x(text.length);
  }

  x(index: number): number {
    return this.left + index * this.step;
  }

  /** A string placed at a position. `stateAt` is asked about positions in the text. */
  row(y: number, word: string, at: number, stateAt: (index: number) => CellState): string {
    const draw = (unit: string, j: number): string =>
      cell(this.x(at + j), y, this.step, shapeOf(unit), stateAt(at + j));
    return word.split("").map(draw).join("");
  }

  /** The number of each column. */
  ruler(): string[] {
    return this.text
      .split("")
      .map((_, k) => label(this.x(k + 0.5), TEXT_TOP - 6, k, "small middle"));
  }

  /** The text itself, under its positions. */
  heading(stateAt: (index: number) => CellState): string[] {
    return [...this.ruler(), this.row(TEXT_TOP, this.text, 0, stateAt)];
  }
}

/** A unit that cannot be seen alone, such as half of an emoji, is drawn as a dot. */
export function shapeOf(unit: string): string {
  return /[ \p{L}\p{N}\p{P}\p{S}]/u.test(unit) ? unit : "·";
}

/** What an attempt found out about a position in the text. */
export function stateIn(attempt: Attempt, index: number): CellState {
  const comparison = attempt.comparisons.find(({ textIndex }) => textIndex === index);
  if (comparison) return comparison.equal ? "equal" : "mismatch";
  return attempt.reads.includes(index) ? "noted" : "plain";
}
