/**
 * Finds the chunks that could take new lines. Inside a chunk there is one. Where chunks meet, the
 * lines could end the one before, start the one after, or stand between them in a parent.
 */
import type { CodeLine, FileChunk } from "../model/book";
import type { Place } from "../model/diagnostics";
import type { Names } from "../model/references";
import { leadingBlanks } from "../model/text";
import type { OutputLine } from "../expand/expand";
import { enclosing, type Site } from "../expand/walk";
import type { Insertion } from "./changes";
import { dedent, escape, type Edit } from "./edit";

/** A gap in a chunk, next to the line `line`. */
interface Slot extends Site {
  readonly side: "before" | "after";
  /** Whether `line` is the neighbour in the output too, and not a reference that leads to it. */
  readonly direct: boolean;
}

export interface Gap {
  readonly file: FileChunk;
  readonly previous: OutputLine | undefined;
  readonly next: OutputLine | undefined;
  readonly from: Place;
}

/** The edits that would each give the new lines, the likeliest first. */
export function insertionChoices(insertion: Insertion, gap: Gap, names: Names): Edit[] {
  const { texts } = insertion;
  const { from } = gap;
  const escaped = (codes: readonly string[]): string[] => codes.map((code) => escape(code, names));
  if (!gap.previous && !gap.next) {
    const { definition } = gap.file;
    const use = { indent: "", via: undefined };
    const line = definition.nameLine;
    return [{ definition, line, kind: "insert", texts: escaped(texts), use, from }];
  }
  return rank(slotsAt(gap, insertion), texts).flatMap(({ line, use, side }): Edit[] => {
    const codes = texts.map((text) => dedent(text, use.indent));
    if (!codes.every((code) => code !== undefined)) return [];
    const after = side === "after" ? line.line : line.line - 1;
    const { definition } = line;
    return [{ definition, line: after, kind: "insert", texts: escaped(codes), use, from }];
  });
}

function slotsAt({ previous, next }: Gap, { texts, leansForward }: Insertion): Slot[] {
  const above = enclosing(previous?.spans.at(-1));
  const below = enclosing(next?.spans[0]);
  const after = climb(above, below, "after");
  const before = climb(below, above, "before");
  // A blank line parts the new lines from what stands on that side of them.
  const partedAbove = previous?.text === "" || texts[0] === "";
  const partedBelow = next?.text === "" || texts.at(-1) === "";
  const forward = leansForward || (partedAbove && !partedBelow);
  return forward ? [...before, ...after] : [...after, ...before];
}

/** The slots on one side, from the neighbour's own chunk up to the first that holds both sides. */
function climb(own: readonly Site[], other: readonly Site[], side: Slot["side"]): Slot[] {
  const slots: Slot[] = [];
  for (const { line, use } of own) {
    const facing = other.find((site) => site.use === use);
    // Both neighbours come out of this one line, so there is no gap beside it.
    if (facing?.line === line) break;
    slots.push({ line, use, side, direct: slots.length === 0 });
    if (facing) break;
  }
  return slots;
}

/** New lines most likely go with a neighbour that is indented as they are, and then in the deepest. */
function rank(slots: Slot[], texts: readonly string[]): Slot[] {
  const indent = leadingBlanks(texts.find((text) => text !== "") ?? "");
  const isLevel = ({ line, use }: Slot): boolean =>
    !isBlank(line) && use.indent + leadingBlanks(line.text) === indent;
  const score = (slot: Slot): number =>
    isLevel(slot) ? Number.MAX_SAFE_INTEGER : slot.use.indent.length;
  return slots.sort((a, b) => score(b) - score(a) || Number(b.direct) - Number(a.direct));
}

function isBlank(line: CodeLine): boolean {
  return line.text.trim() === "";
}
