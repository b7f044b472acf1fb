/** The gears of `auto`, and when each hands over to the next. */
import { arrowhead, label, path, svg } from "./parts/svg";

const [LEFT, WIDTH, HEIGHT, STEP] = [14, 332, 70, 138];

const GEARS = [
  ["Hop", "The platform scans for the rarest unit.", "Nothing is copied."],
  [
    "Kernel",
    "Two probes try 64 alignments a turn.",
    "For a string in a browser, we borrow a search.",
  ],
  ["Galil", "Boyer-Moore with a memory.", "It is always linear, and never gives up."],
];
const REASONS = ["too many stops", "too many comparisons"];

function gear([name, ...lines]: string[], k: number): string[] {
  const top = 14 + STEP * k;
  return [
    `<rect class="noted" x="${LEFT}" y="${top}" width="${WIDTH}" height="${HEIGHT}" rx="6"/>`,
    label(LEFT + 12, top + 21, name, "title"),
    ...lines.map((line, j) => label(LEFT + 12, top + 40 + 18 * j, line)),
  ];
}

function handOver(reason: string, k: number): string[] {
  const [top, bottom] = [14 + STEP * k + HEIGHT + 4, 14 + STEP * (k + 1) - 4];
  const [down, up, middle] = [LEFT + 20, LEFT + WIDTH - 20, (top + bottom) / 2];
  return [
    path("mismatch", "M", down, top, "V", bottom),
    arrowhead(down, bottom, Math.PI / 2, "mismatch"),
    label(down + 10, middle - 4, "gives up after", "bad"),
    label(down + 10, middle + 13, reason, "bad"),
    path("good", "M", up, bottom, "V", top),
    arrowhead(up, top, -Math.PI / 2, "good"),
    label(up - 10, middle - 4, "tries again", "good end"),
    label(up - 10, middle + 13, "after a stretch", "good end"),
  ];
}

export function gearFigures(): Record<string, string> {
  const parts = [...GEARS.flatMap(gear), ...REASONS.flatMap(handOver)];
  return { gears: svg(WIDTH + 2 * LEFT, 28 + 2 * STEP + HEIGHT, parts) };
}
