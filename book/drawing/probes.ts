/** SIMD probes at work on a text, sixteen alignments to a row. */
import { shapeOf } from "./parts/grid";
import { cell, label, type Picture, svg } from "./parts/svg";

const LANES = 16;
const [LEFT, COLUMN, ROW] = [50, 20, 29];

/** What one alignment's probes said, and what comparing it in full would find. */
export interface Lane {
  at: number;
  passed: boolean[];
  isCandidate: boolean;
  isMatch: boolean;
}

/** Probes every alignment at these positions. Like the kernel, it sees only low bytes. */
export function probe(pattern: string, text: string, positions: number[]): Lane[] {
  return Array.from({ length: text.length - pattern.length + 1 }, (_, at) => {
    const passed = positions.map(
      (j) => !((text.charCodeAt(at + j) ^ pattern.charCodeAt(j)) & 0xff),
    );
    return {
      at,
      passed,
      isCandidate: passed.every(Boolean),
      isMatch: text.startsWith(pattern, at),
    };
  });
}

/** For each sixteen alignments: the text that each probe loads, and then the verdicts. */
export function drawProbes(pattern: string, text: string, positions: number[]): Picture {
  const lanes = probe(pattern, text, positions);
  const step = 26 + ROW * (positions.length + 1);
  const top = (at: number): number => 26 + step * Math.floor(at / LANES);
  const parts = lanes.flatMap(({ at, passed, isCandidate, isMatch }) => {
    const x = LEFT + COLUMN * (at % LANES);
    const y = (row: number): number => top(at) + ROW * row;
    const last = y(positions.length);
    const names = [
      ...positions.map((j, k) =>
        label(LEFT - 6, y(k) + 17, `${j}: ${visible(pattern[j])}?`, "end"),
      ),
      label(LEFT - 6, last + 17, "all", "title end"),
    ];
    return [
      ...(x === LEFT ? names : []),
      label(x + COLUMN / 2, y(0) - 6, at, "small middle"),
      ...positions.map((j, k) =>
        cell(x, y(k), COLUMN, shapeOf(text[at + j]), passed[k] ? "noted" : "plain"),
      ),
      isCandidate
        ? cell(x, last, COLUMN, "1", isMatch ? "equal" : "mismatch")
        : cell(x, last, COLUMN, "0", "unread"),
    ];
  });
  return { width: LEFT + COLUMN * LANES + 8, height: top(lanes.length - 1) + step - 18, parts };
}

/** A unit as it is named outside a box, where a space would not show. */
export function visible(unit: string): string {
  return unit === " " ? "␣" : shapeOf(unit);
}

export function probeFigures(): Record<string, string> {
  const { width, height, parts } = drawProbes("melon", "fruit: lemon, melon.", [0, 2]);
  return { probes: svg(width, height, parts) };
}
