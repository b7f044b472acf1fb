/** When every line that a reference gives has moved, as after a formatter, the reference has. */
import type { Place } from "../model/diagnostics";
import { leadingBlanks } from "../model/text";
import type { OutputLine } from "../expand/expand";
import { enclosing, type Use } from "../expand/walk";
import type { Change } from "./changes";
import type { Edit } from "./edit";

/** What became of the lines of one use. Those that are blank, or were deleted, say nothing. */
interface Movement {
  /** The indentation that they all had, and that they all have now. */
  before: string;
  after: string;
  allMoved: boolean;
  readonly editedAt: number;
}

/** The edits that put such references where their lines now are. */
export function reindentReferences(
  lines: readonly OutputLine[],
  changes: readonly Change[],
  placeOf: (editedAt: number) => Place,
): Edit[] {
  const edits: Edit[] = [];
  // The new indentation of each use. That of a reference inside a line is not ours to choose.
  const indents = new Map<Use, string>();
  for (const [use, movement] of movementsOf(lines, changes)) {
    if (!use.via) indents.set(use, "");
    const outer = use.via && indents.get(use.via.use);
    if (!use.via?.line.references[0].alone || outer === undefined) continue;
    const { line } = use.via;
    const old = leadingBlanks(line.text);
    const blanks = blanksFor(movement, use, outer) ?? old;
    indents.set(use, outer + blanks);
    if (blanks === old) continue;
    edits.push({
      definition: line.definition,
      line: line.line,
      kind: "replace",
      texts: [blanks + line.text.slice(old.length)],
      use: use.via.use,
      from: placeOf(movement.editedAt),
    });
  }
  return edits;
}

/** What should stand before the reference, given `outer`, the new indentation of its own chunk. */
function blanksFor(
  { before, after, allMoved }: Movement,
  use: Use,
  outer: string,
): string | undefined {
  if (!allMoved || !after.startsWith(outer)) return undefined;
  const blanks = after.slice(outer.length);
  // A chunk that indents all its own lines can take up the change itself, if there is room.
  const isIndented = before.length > use.indent.length;
  return isIndented && blanks.startsWith(leadingBlanks(use.via!.line.text)) ? undefined : blanks;
}

/** A use comes after the uses that enclose it. */
function movementsOf(lines: readonly OutputLine[], changes: readonly Change[]): Map<Use, Movement> {
  const changed = new Map(changes.flatMap((c) => (c.kind === "insert" ? [] : [[c.at, c]])));
  const movements = new Map<Use, Movement>();
  lines.forEach(({ text, spans }, at) => {
    const change = changed.get(at);
    const fresh = change?.kind === "replace" ? change.text : text;
    if (change?.kind === "delete" || text.trim() === "" || fresh.trim() === "") return;
    const [before, after] = [leadingBlanks(text), leadingBlanks(fresh)];
    for (const { use } of enclosing(spans[0]).reverse()) {
      const editedAt = change?.editedAt ?? at;
      const movement = movements.get(use) ?? { before, after, allMoved: true, editedAt };
      movement.before = commonStart(movement.before, before);
      movement.after = commonStart(movement.after, after);
      movement.allMoved &&= before !== after;
      movements.set(use, movement);
    }
  });
  return movements;
}

function commonStart(a: string, b: string): string {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return a.slice(0, length);
}
