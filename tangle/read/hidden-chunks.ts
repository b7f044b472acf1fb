/** Finds chunks that the author can see and Markdown cannot, which would vanish in silence. */
import { error, warning, type Diagnostic } from "../model/diagnostics";
import type { Block } from "./blocks";
import { readLabel } from "./label";

const OPENING = /^([ \t>]*(?:(?:[-+*]|\d+[.)])[ \t]+)?)(`{3,}(?!.*`)|~{3,})(.*)$/;

interface Opening {
  readonly index: number;
  readonly prefix: string;
  readonly marker: string;
  readonly info: string;
  readonly name: string | undefined;
}

/** `name` is the name of the chunk that `block` defines, if it defines one. */
export function checkBlock(block: Block, name: string | undefined, file: string): Diagnostic[] {
  if (block.closed && !block.lines.some(hasMarker)) return [];
  const openings = openingsIn(block.lines);
  if (block.kind === "fence") return checkFence(block, name, openings, file);

  const inComment = block.lines[0]?.trimStart().startsWith("<!--");
  return openings.flatMap(({ index, name }) => {
    if (name === undefined) return [];
    const place = { file, line: block.line + index };
    if (block.kind === "indented") {
      return warning(place, `<<${name}>> is not tangled: it is indented too far to be a fence`);
    }
    if (inComment) return warning(place, `<<${name}>> is not tangled: it is in an HTML comment`);
    const cause = `is swallowed by the HTML block that starts on line ${block.line}`;
    return error(place, `<<${name}>> ${cause}; a blank line is missing before the fence`);
  });
}

/** A fence that is left open runs to the end of the file, or borrows the next block's marker. */
function checkFence(
  { line, marker, closed }: Block,
  name: string | undefined,
  openings: readonly Opening[],
  file: string,
): Diagnostic[] {
  const couldClose = (inner: Opening): boolean =>
    /^ {0,3}$/.test(inner.prefix) && inner.marker.startsWith(marker);
  const swallowed = closed ? openings.filter(couldClose) : openings;
  if (closed && swallowed.length === 0) return [];

  const subject = name === undefined ? "this fence" : `the fence of <<${name}>>`;
  const effect = swallowed[0]
    ? `, and swallows the one on line ${line + 1 + swallowed[0].index}`
    : "";
  const message = `${subject} is never closed${effect}; end it with ${marker}`;
  // An open illustration costs no code, but may be the sign that a chunk before it took its marker.
  const losesCode = name !== undefined || swallowed.some((inner) => inner.name !== undefined);
  return [(losesCode ? error : warning)({ file, line }, message)];
}

function openingsIn(lines: readonly string[]): Opening[] {
  const openings: Opening[] = [];
  for (let index = 0; index < lines.length; index++) {
    const match = hasMarker(lines[index]) && OPENING.exec(lines[index]);
    if (!match) continue;
    const [, prefix, marker, info] = match;
    const name = readLabel(info, lines[index + 1]?.replace(/^[ \t>]+/, ""))?.name;
    openings.push({ index, prefix, marker, info, name });
  }
  return openings;
}

function hasMarker(line: string): boolean {
  return line.includes("```") || line.includes("~~~");
}
