import type { Content } from "./dom";
import type { Phrase } from "./wording";

/** Something to step through: one search, or a race. */
export interface Scene {
  /** What stands above the sentence and the buttons, and what stands below. */
  readonly above: Content[];
  readonly below: Content[];
  /** Steps are numbered from 0 to this. */
  readonly last: number;
  /** Draws a step, and returns its sentence. */
  show(step: number): Phrase;
  /** How many milliseconds a step stays on show during play. */
  dwell(step: number): number;
}
