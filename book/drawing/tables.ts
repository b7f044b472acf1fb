/** A benchmark run as Markdown tables, for the terminal and for the book alike. */
import type { Cell, Pair, Run } from "./run";

type Kind = "bytes" | "string" | "stream";
const PEERS = { bytes: "Buffer.indexOf", string: "String.indexOf", stream: "streamsearch" };

const figure = (value: number): string =>
  value >= 100
    ? Math.round(value).toLocaleString("en")
    : value.toFixed(value >= 10 ? 0 : value >= 1 ? 1 : 2);
const times = (ratio: number): string => `${ratio.toFixed(1)}×`;
const code = (name: string): string => `\`${name}\``;
const lead = (cell: Cell, kind: Kind): number => cell[kind].auto / cell[kind][PEERS[kind]];
const distinct = <T>(values: T[]): T[] => [...new Set(values)];

function geometricMean(values: number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

/** The first column is set to the left, and the others to the right. */
function table(heading: string[], rows: string[][]): string {
  const widths = heading.map((_, k) => Math.max(4, ...[heading, ...rows].map((r) => r[k].length)));
  const line = (cells: string[]): string =>
    `| ${cells.map((c, k) => (k ? c.padStart(widths[k]) : c.padEnd(widths[k]))).join(" | ")} |`;
  const rule = widths.map((width, k) => "-".repeat(width - 1) + (k ? ":" : "-"));
  return [heading, rule, ...rows].map(line).join("\n");
}

function headline({ cells }: Run): string {
  const against = {
    bytes: "a loop over `Buffer.indexOf`",
    string: "a loop over `String.indexOf`",
    stream: "`streamsearch`, in 64 KiB pieces",
  };
  const rows = (Object.keys(against) as Kind[]).map((kind) => {
    const leads = cells.map((cell) => lead(cell, kind));
    const worst = cells[leads.indexOf(Math.min(...leads))];
    const where = `${times(lead(worst, kind))} (${worst.text}, m = ${worst.m})`;
    return [against[kind], times(geometricMean(leads)), where];
  });
  return table(["`auto` is faster than", "on average", "at worst"], rows);
}

function leads({ cells }: Run): string {
  const lengths = distinct(cells.map(({ m }) => m));
  const rows = distinct(cells.map(({ text }) => text)).flatMap((text) =>
    (["bytes", "string"] as const).map((kind) => [
      `${text}, ${kind}`,
      ...cells.filter((cell) => cell.text === text).map((cell) => times(lead(cell, kind))),
    ]),
  );
  return table(["Against `indexOf`", ...lengths.map((m) => `m = ${m}`)], rows);
}

function speeds({ cells, ceiling }: Run): string {
  const texts = distinct(cells.map(({ text }) => text));
  const mean = (text: string, kind: Kind, name: string): string =>
    figure(geometricMean(cells.filter((c) => c.text === text).map((c) => c[kind][name])));
  const row = (label: string, name: string, ...kinds: Kind[]): string[] => [
    label,
    ...texts.map((text) => kinds.map((kind) => mean(text, kind, name)).join(" / ")),
  ];
  const ours = Object.keys(cells[0].bytes).filter((name) => name !== PEERS.bytes);
  return table(
    ["GB/s, bytes / string", ...texts],
    [
      ...ours.map((name) => row(code(name), name, "bytes", "string")),
      row("`auto`, streaming", "auto", "stream"),
      ...Object.entries(PEERS).map(([kind, name]) => row(code(name), name, kind as Kind)),
      ["ceiling: one absent byte", ...texts.map(() => figure(ceiling))],
    ],
  );
}

function pairs(heading: string[], all: Pair[]): string {
  const row = ({ name, ours, other }: Pair): string[] => [
    name,
    `${figure(ours)} ms`,
    `${figure(other)} ms`,
    times(ours / other),
  ];
  return table([...heading, "Time taken"], all.map(row));
}

function trees(run: Run): string {
  return table(
    ["Text", "Units", "Build", "Peak memory", "Query", "`auto`", "Pays after"],
    run.trees.map((tree) => [
      tree.text,
      figure(tree.units),
      `${figure(tree.buildMs)} ms`,
      `${figure(tree.megabytes)} MB`,
      `${figure(tree.queryUs)} µs`,
      `${figure(tree.searchUs)} µs`,
      figure(Number(((1000 * tree.buildMs) / (tree.searchUs - tree.queryUs)).toPrecision(2))),
    ]),
  );
}

function commands(run: Run): string {
  const sizes = Object.keys(run.commands);
  const rows = Object.keys(run.commands[sizes[0]]).map((name) => [
    code(name),
    ...sizes.map((size) => `${figure(run.commands[size][name])} ms`),
  ]);
  return table(["Command", ...sizes], rows);
}

/** Each passage that quotes the run, by the name that the book's markers use. */
export function tablesOf(run: Run): Record<string, string> {
  return {
    machine: `> ${run.machine}`,
    headline: headline(run),
    speeds: speeds(run),
    leads: leads(run),
    small: pairs(["Search", "`auto`", "Platform"], run.small),
    periodic: pairs(["Text and pattern", "m = 2,000", "m = 20"], run.periodic),
    trees: trees(run),
    commands: commands(run),
    memory: table(
      ["Process", "Peak memory"],
      Object.entries(run.memory).map(([name, size]) => [name, `${figure(size)} MB`]),
    ),
  };
}

/** Rewrites whatever stands between `<!-- measured: NAME -->` and `<!-- end -->`. */
export function fillIn(markdown: string, tables: Record<string, string>): string {
  return markdown.replace(
    /(<!-- measured: (\w+) -->)[^]*?(<!-- end -->)/g,
    (_, open, name, end) => {
      if (!(name in tables)) throw new Error(`there is no measured table called "${name}"`);
      return `${open}\n\n${tables[name]}\n\n${end}`;
    },
  );
}
