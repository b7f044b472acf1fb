/** Every figure in the book, by the name of its file. Each drawing file lists its own. */
import { automatonFigures } from "./automaton/stills";
import { chartFigures } from "./charts";
import { commandFigures } from "./command";
import { echoFigures } from "./echoes/stills";
import { gearFigures } from "./gears";
import { guaranteeFigures } from "./guarantee";
import { probeFigures } from "./probes";
import type { Run } from "./run";
import { searchFigures } from "./searches";
import { streamFigures } from "./stream";
import { treeFigures } from "./tree/stills";

export function drawAll(run: Run): Record<string, string> {
  return {
    ...searchFigures(),
    ...echoFigures(),
    ...guaranteeFigures(),
    ...treeFigures(),
    ...streamFigures(),
    ...probeFigures(),
    ...automatonFigures(),
    ...gearFigures(),
    ...commandFigures(),
    ...chartFigures(run),
  };
}
