/** How a stream finds the matches that end in its second piece. The matches are the stream's own. */
import { compile } from "../../generated";
import { Grid, MARGIN, ROW, TEXT_TOP } from "./parts/grid";
import { bracket, label, path, svg } from "./parts/svg";

function seam(pattern: string, before: string, piece: string): string {
  const stream = compile(pattern).stream();
  stream.push(before);
  const matches = stream.push(piece);
  const [join, reach] = [before.length, pattern.length - 1];
  const grid = new Grid(before + piece, 96);

  const searched = (y: number, name: string, start: number, end: number): string[] => [
    label(MARGIN, y + 17, name, "title"),
    grid.row(y, grid.text.slice(start, end), start, (index) => (index < join ? "noted" : "plain")),
    ...matches
      .filter((at) => at >= start && at + pattern.length <= end)
      .flatMap((at) => [
        grid.row(y + ROW, pattern, at, () => "equal"),
        label(
          grid.right + 12,
          y + ROW + 17,
          `match at ${at}, ${at < join ? "across the join" : "inside the piece"}`,
        ),
      ]),
  ];
  const held = (start: number, end: number, words: string, classes: string): string[] => [
    bracket(grid.x(start), grid.x(end), 112, "down", classes),
    label(grid.x((start + end) / 2), 106, words, `middle ${classes}`),
  ];
  return svg(grid.right + 216, 276, [
    path("dashed", "M", grid.x(join), 10, "V", 266),
    label(MARGIN, TEXT_TOP + 17, "text"),
    ...grid.heading(() => "plain"),
    bracket(grid.x(0), grid.x(join), 63, "up"),
    bracket(grid.x(join), grid.right, 63, "up"),
    label(grid.x(join / 2), 79, "first piece", "middle"),
    label(grid.x(join + piece.length / 2), 79, "second piece", "middle"),
    ...held(join - reach, join, "the tail", "noted"),
    ...held(join, join + reach, `${reach} units more`, ""),
    ...searched(122, "the seam", join - reach, join + reach),
    ...searched(202, "the piece", join, grid.text.length),
  ]);
}

export function streamFigures(): Record<string, string> {
  return { seam: seam("nanas", "bana", "nas, nanas") };
}
