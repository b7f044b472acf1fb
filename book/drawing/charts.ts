/** Charts of a benchmark run: a panel for each text, with logarithmic axes. */
import type { Cell, Run, Scores } from "./run";
import { label, path, round, svg } from "./parts/svg";

const PANEL = { width: 270, height: 170, stepX: 340, stepY: 236, left: 60, top: 74 };

/** A line differs from the others in its dashes as well as its colour. */
const LINES = [
  "stroke: var(--note); stroke-width: 3",
  "stroke: var(--bad); stroke-width: 2; stroke-dasharray: 8 4",
  "stroke: var(--good); stroke-width: 2; stroke-dasharray: 2 3",
  "stroke: var(--amber); stroke-width: 2; stroke-dasharray: 9 3 2 3",
  "stroke: var(--soft); stroke-width: 1",
];

interface Chart {
  unit: string;
  names: string[];
  ticks: number[];
  scores(cell: Cell): Scores;
}

function line(k: number, points: number[][]): string {
  const steps = points.map(([x, y]) => `${round(x)} ${round(y)}`).join(" L ");
  return `<path style="${LINES[k]}" d="M ${steps}"/>`;
}

/** Maps the range from the first value to the last, logarithmically, on to a span of pixels. */
function scale(values: number[], start: number, span: number): (value: number) => number {
  const [low, high] = [values[0], values[values.length - 1]];
  return (value) => start + (span * Math.log(value / low)) / Math.log(high / low);
}

function panel(cells: Cell[], left: number, top: number, chart: Chart): string[] {
  const bottom = top + PANEL.height;
  const lengths = cells.map(({ m }) => m);
  const x = scale(lengths, left, PANEL.width);
  const y = scale(chart.ticks, bottom, -PANEL.height);
  const points = (name: string): number[][] =>
    cells.map((cell) => [x(cell.m), y(chart.scores(cell)[name])]);
  return [
    label(left, top - 12, cells[0].text, "title"),
    label(left + PANEL.width, top - 12, chart.unit, "end"),
    ...chart.ticks.map((tick) => path("grid", "M", left, y(tick), "h", PANEL.width)),
    ...chart.ticks.map((tick) => label(left - 8, y(tick) + 4, tick, "end")),
    ...lengths.map((m) => label(x(m), bottom + 18, m, "middle")),
    ...chart.names.map((name, k) => line(k, points(name))),
  ];
}

function chartOf(cells: Cell[], chart: Chart): string {
  const texts = [...new Set(cells.map(({ text }) => text))];
  const panels = texts.flatMap((text, k) =>
    panel(
      cells.filter((cell) => cell.text === text),
      PANEL.left + PANEL.stepX * (k % 2),
      PANEL.top + PANEL.stepY * (k >> 1),
      chart,
    ),
  );
  const key = chart.names.flatMap((name, k) => {
    const left = chart.names.slice(0, k).reduce((sum, { length }) => sum + 54 + 7 * length, 24);
    return [
      line(
        k,
        [left, left + 30].map((x) => [x, 24]),
      ),
      label(left + 36, 28, name),
    ];
  });
  const height = PANEL.top + PANEL.stepY * Math.ceil(texts.length / 2) - 8;
  return svg(700, height, [...key, ...panels, label(365, height - 16, "pattern length", "middle")]);
}

export function chartFigures({ cells }: Run): Record<string, string> {
  return {
    looks: chartOf(cells, {
      unit: "looks per character",
      names: ["boyer-moore", "bad-character", "horspool", "q-gram", "naive"],
      ticks: [0.01, 0.1, 1, 2],
      scores: (cell) => cell.looks,
    }),
    throughput: chartOf(cells, {
      unit: "GB/s",
      names: ["auto", "Buffer.indexOf", "boyer-moore", "q-gram", "naive"],
      ticks: [0.1, 1, 10, 50],
      scores: (cell) => cell.bytes,
    }),
  };
}
