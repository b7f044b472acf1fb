/** A chunk that is used twice has two copies in the output, and one text in the book. */
import type { Book, Chunk, Definition } from "../model/book";
import { cite, error, formatPlace, type Diagnostic, type Place } from "../model/diagnostics";
import type { OutputLine } from "../expand/expand";
import { enclosing, type Use } from "../expand/walk";
import { keyOf, type Edit } from "./edit";

interface Copy {
  readonly place: Place;
  /** The keys of the edits that were made in it. */
  readonly keys: string[];
}

/**
 * Takes one edit from each list of choices. A chunk with several copies is passed over unless all
 * of them ask for the same edit, for it would otherwise spread to places that nobody touched.
 */
export function choose(choices: readonly (readonly Edit[])[], book: Book): Edit[] {
  const askers = new Map<string, Set<Use>>();
  for (const edit of choices.flat()) {
    askers.set(keyOf(edit), (askers.get(keyOf(edit)) ?? new Set<Use>()).add(edit.use));
  }
  const counts = new Map<Chunk, number>();
  const copiesOf = (name: string): number => {
    const chunk = book.chunks.get(name)!;
    let count = counts.get(chunk);
    if (count === undefined) {
      count = book.files.filter((file) => file.chunk === chunk).length;
      for (const { definition } of chunk.usedBy) count += copiesOf(definition.name);
      counts.set(chunk, count);
    }
    return count;
  };
  const isUnanimous = (edit: Edit): boolean =>
    askers.get(keyOf(edit))!.size === copiesOf(edit.definition.name);
  return choices.map((edits) => edits.find(isUnanimous) ?? edits[0]);
}

/** Checks that, within the edited files, every copy of an edited chunk was edited alike. */
export function checkCopies(
  edits: readonly Edit[],
  files: readonly { readonly location: string; readonly lines: readonly OutputLine[] }[],
): Diagnostic[] {
  const copies = new Map<Definition, Map<Use, Copy>>();
  for (const edit of edits) {
    const { definition, use, from } = edit;
    const uses = copies.get(definition) ?? new Map<Use, Copy>();
    const copy = uses.get(use) ?? { place: from, keys: [] };
    copy.keys.push(keyOf(edit));
    copies.set(definition, uses.set(use, copy));
  }
  for (const { location, lines } of files) {
    lines.forEach(({ spans }, index) => {
      for (const { line, use } of spans.flatMap(enclosing)) {
        const uses = copies.get(line.definition);
        if (uses?.has(use) !== false) continue;
        uses.set(use, { place: { file: location, line: index + 1 }, keys: [] });
      }
    });
  }

  return [...copies].flatMap(([definition, uses]) => {
    const [first, ...others] = uses.values();
    const differing = others.filter(({ keys }) => keys.join() !== first.keys.join());
    if (differing.length === 0) return [];
    const chunk = cite(definition);
    const places = differing.map(({ place }) => formatPlace(place)).join(", ");
    const advice = "make the same edit in every copy, or edit the chapter";
    return error(first.place, `this copy of ${chunk} now differs from ${places}; ${advice}`);
  });
}
