/** The shapes that all figures are made of, and their colours in light and dark. */

const PALETTE = `
svg { --paper: #fcfbf8; --ink: #23211d; --soft: #625d54; --faint: #a9a398; --line: #d5d0c5;
  --good: #1c7a4a; --good-fill: #d5efdf; --bad: #b8372b; --bad-fill: #fadbd6;
  --note: #22609e; --note-fill: #dae8f7; --amber: #a86400; --violet: #8248b5; }
@media (prefers-color-scheme: dark) {
  svg { --paper: #1c1e22; --ink: #e7e4dd; --soft: #aba79e; --faint: #686a6f; --line: #41444b;
    --good: #6ccf98; --good-fill: #1b402c; --bad: #ff9385; --bad-fill: #52241f;
    --note: #86b9f2; --note-fill: #1e3854; --amber: #e8b15a; --violet: #c9a0f0; }
}`;

/** A figure in a page takes these rules too, with the page's own colours. */
export const SHAPES = `
text { fill: var(--soft); font: 13px system-ui, "Segoe UI", Helvetica, Arial, sans-serif; }
text.letter { fill: var(--ink); font: 16px ui-monospace, Menlo, Consolas, "DejaVu Sans Mono", monospace; }
text.faint { fill: var(--faint); }
text.small { font-size: 10px; }
text.title { fill: var(--ink); font-weight: 600; }
.middle { text-anchor: middle; }
.end { text-anchor: end; }
rect, circle { fill: var(--paper); stroke: var(--line); }
path { fill: none; stroke: var(--soft); }
path.grid { stroke: var(--line); }
circle.fork { fill: var(--soft); stroke: none; }
rect.equal, circle.equal { fill: var(--good-fill); stroke: var(--good); }
path.equal { stroke: var(--good); stroke-width: 3; }
rect.mismatch { fill: var(--bad-fill); stroke: var(--bad); }
path.mismatch { stroke: var(--bad); stroke-width: 2; }
rect.noted, circle.noted { fill: var(--note-fill); stroke: var(--note); stroke-width: 1.5; }
path.noted { stroke: var(--note); stroke-width: 1.5; }
rect.ghost, path.dashed { stroke-dasharray: 4 3; }
rect.unread { stroke: none; }
text.noted { fill: var(--note); }
text.good { fill: var(--good); }
text.bad { fill: var(--bad); }
text.amber { fill: var(--amber); }
path.good { stroke: var(--good); stroke-width: 1.5; }
path.amber, circle.amber { fill: none; stroke: var(--amber); stroke-width: 2.5; }
text.halo { stroke: var(--paper); stroke-width: 4; paint-order: stroke; }
path.slight { opacity: 0.4; }
path.finger { fill: var(--ink); stroke: none; }
path.trail { stroke: var(--note-fill); stroke-width: 11; stroke-linecap: round; stroke-linejoin: round; }
`;

/** How a cell is drawn. Each state has a shape of its own as well as a colour. */
export type CellState = "plain" | "equal" | "mismatch" | "noted" | "unread" | "ghost";

export const round = (value: number): number => Math.round(value * 10) / 10;

function escape(text: string): string {
  return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
}

export function label(x: number, y: number, text: string | number, classes = ""): string {
  return `<text x="${round(x)}" y="${round(y)}" class="${classes}">${escape(String(text))}</text>`;
}

/** A path, from commands and numbers as SVG writes them. */
export function path(classes: string, ...steps: (string | number)[]): string {
  const data = steps.map((step) => (typeof step === "number" ? round(step) : step)).join(" ");
  return `<path class="${classes}" d="${data}"/>`;
}

/** The head of an arrow whose tip is at (x, y) and which points along the angle. */
export function arrowhead(x: number, y: number, angle: number, classes = "noted"): string {
  const barb = (turn: number): number[] => [
    x - 7 * Math.cos(angle + turn),
    y - 7 * Math.sin(angle + turn),
  ];
  return path(classes, "M", ...barb(0.5), "L", x, y, "L", ...barb(-0.5));
}

/** A bracket whose back runs along y. Its ends point up or down, at the things that it holds. */
export function bracket(
  left: number,
  right: number,
  y: number,
  ends: "up" | "down",
  classes = "",
): string {
  const tips = ends === "up" ? y - 5 : y + 5;
  return path(classes, "M", left + 2, tips, "V", y, "H", right - 2, "V", tips);
}

export const CELL_HEIGHT = 26;

/** One character in a box. An equal one is underlined, and a mismatch has a cross. */
export function cell(x: number, y: number, width: number, text: string, state: CellState): string {
  const [left, right, bottom] = [x + 1, x + width - 1, y + CELL_HEIGHT];
  const faint = state === "unread" || state === "ghost" ? " faint" : "";
  return [
    `<rect class="${state}" x="${left}" y="${y}" width="${width - 2}" height="${CELL_HEIGHT}" rx="3"/>`,
    state === "equal" ? path(state, "M", left + 1, bottom - 1.5, "H", right - 1) : "",
    state === "mismatch" ? path(state, "M", right - 6, y - 2, "l 6 6 m 0 -6 l -6 6") : "",
    label(x + width / 2, y + 18, text, `letter middle${faint}`),
  ].join("");
}

/** A key to the states of cells, in one line. */
export function legend(x: number, y: number, entries: [CellState, string][]): string[] {
  return entries.map(([state, meaning], k) => {
    const left = entries.slice(0, k).reduce((sum, [, text]) => sum + 46 + 7.4 * text.length, x);
    return cell(round(left), y, 22, "a", state) + label(left + 28, y + 17, meaning);
  });
}

/** Shapes that are not yet on paper, so that a page or a larger figure can take them in. */
export interface Picture {
  width: number;
  height: number;
  parts: string[];
  /** How far across lies what matters most, for a page that has no room for it all. */
  focus?: number;
}

export function placed(x: number, y: number, { parts }: Picture): string {
  return `<g transform="translate(${x} ${y})">${parts.join("\n")}</g>`;
}

/** A whole figure. It brings its own paper, so it can be read on a page of any colour. */
export function svg(width: number, height: number, parts: string[]): string {
  const size = `width="${width}" height="${height}"`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" ${size} viewBox="0 0 ${width} ${height}">`,
    `<style>${PALETTE}${SHAPES}</style>`,
    `<rect x="0.5" y="0.5" width="${width - 1}" height="${height - 1}" rx="8"/>`,
    ...parts,
    "</svg>\n",
  ].join("\n");
}
