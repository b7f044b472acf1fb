/** The figure of two SIMD probes at work on sixteen alignments. */
import { match } from "../../generated";
import { cell, label, svg } from "./parts/svg";

const LANES = Array.from({ length: 16 }, (_, lane) => lane);
const x = (lane: number): number => 190 + 30 * lane;

function probes(pattern: string, text: string, positions: number[]): string {
  const loads = positions.map((j) => text.slice(j, j + LANES.length));
  const passed = positions.map((j, k) => match(pattern[j], loads[k]));
  const rows = positions.flatMap((j, k) => [
    label(16, 51 + 36 * k, `text from ${j}: is it ${pattern[j]}?`),
    ...LANES.map((lane) =>
      cell(x(lane), 34 + 36 * k, 30, loads[k][lane], passed[k].includes(lane) ? "equal" : "plain"),
    ),
  ]);
  const y = 44 + 36 * positions.length;
  const both = LANES.map((lane) =>
    passed.every((lanes) => lanes.includes(lane))
      ? cell(x(lane), y, 30, "1", "noted")
      : cell(x(lane), y, 30, "0", "unread"),
  );
  return svg(x(LANES.length) + 16, y + 42, [
    label(16, 24, "alignment"),
    ...LANES.map((lane) => label(x(lane + 0.5), 24, lane, "small middle")),
    ...rows,
    label(16, y + 17, "both", "title"),
    ...both,
  ]);
}

export function probeFigures(): Record<string, string> {
  return { probes: probes("melon", "fruit: lemon, melon", [0, 2]) };
}
