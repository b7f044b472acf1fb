/** Every figure in the book, by the name of its file. Each drawing file lists its own. */
import { chartFigures } from "./charts";
import { probeFigures } from "./probes";
import type { Run } from "./run";
import { searchFigures } from "./searches";
import { treeFigures } from "./trees";

export function drawAll(run: Run): Record<string, string> {
  return {
    ...searchFigures(),
    ...treeFigures(),
    ...probeFigures(),
    ...chartFigures(run),
  };
}
