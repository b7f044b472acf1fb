/** The still figures of how the good-suffix table is built. */
import { Grid, MARGIN, ROW, TEXT_TOP } from "../parts/grid";
import { label, type Picture, svg } from "../parts/svg";
import { drawFilling, fillings, tellingStep } from "./filling";
import { record } from "./record";
import { drawAllWrites } from "./writing";

/** Each non-empty entry of the `suffixes` table, as a copy of the pattern's ending. */
function echoes(pattern: string, suffixes: number[]): Picture {
  const grid = new Grid(pattern, MARGIN);
  const entries = [...suffixes.entries()].filter(([, size]) => size > 0);
  const rows = entries.reverse().flatMap(([i, length], k) => {
    const y = TEXT_TOP + 42 + k * ROW;
    return [
      grid.row(y, pattern.slice(-length), i - length + 1, () => "noted"),
      label(grid.right + 12, y + 17, `suffixes[${i}] = ${length}`),
    ];
  });
  const parts = [...grid.heading(() => "plain"), ...rows];
  return { width: grid.right + 128, height: 80 + entries.length * ROW, parts };
}

export function echoFigures(): Record<string, string> {
  const pattern = "GCAGAGAG";
  const recording = record({ pattern, stage: "shifts" });
  const moments = fillings(recording, recording);
  const framed = ({ width, height, parts }: Picture): string => svg(width, height, parts);
  return {
    echoes: framed(echoes(pattern, recording.suffixes)),
    twin: framed(drawFilling(pattern, moments[tellingStep(moments)])),
    shifts: framed(drawAllWrites(pattern, recording)),
  };
}
