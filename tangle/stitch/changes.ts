/** Works out, from two versions of a file, which lines were replaced, deleted and inserted. */
import type { OutputLine } from "../expand/expand";
import { align } from "./align";
import { matchLines } from "./match";

/** `at` indexes the tangled lines, and `editedAt` the edited ones. */
export type Change = { readonly at: number; readonly editedAt: number } & (
  | { readonly kind: "replace"; readonly text: string }
  | { readonly kind: "delete" }
  | Insertion
  /** Lines of several chunks were rewritten, and nothing shows where one chunk now ends. */
  | { readonly kind: "unclear"; readonly count: number }
);

/** New lines before the line `at`. */
export interface Insertion {
  readonly kind: "insert";
  readonly texts: readonly string[];
  /** Whether they are part of a rewrite of the line after them. */
  readonly leansForward: boolean;
}

interface Hunk {
  at: number;
  editedAt: number;
  removed: number;
  added: number;
}

/** More lines than two chunks are likely to start with alike. Each one tried costs a pass. */
const MAX_SLIDE = 50;

export function findChanges(lines: readonly OutputLine[], edited: readonly string[]): Change[] {
  let settled = 0;
  return findHunks(lines, edited).flatMap((found) => {
    const earliest = Math.max(settled, found.at - MAX_SLIDE);
    const hunk = found.added === 0 ? slideDeletion(found, lines, earliest) : found;
    settled = found.at + found.removed + 1;
    return changesIn(hunk, lines, edited);
  });
}

function findHunks(lines: readonly OutputLine[], edited: readonly string[]): Hunk[] {
  const hunks: Hunk[] = [];
  let [at, editedAt] = [0, 0];
  const texts = lines.map(({ text }) => text);
  for (const [i, j] of [...matchLines(texts, edited), [texts.length, edited.length]]) {
    if (i > at || j > editedAt) hunks.push({ at, editedAt, removed: i - at, added: j - editedAt });
    // The same line, indented otherwise.
    if (texts[i] !== edited[j]) hunks.push({ at: i, editedAt: j, removed: 1, added: 1 });
    [at, editedAt] = [i + 1, j + 1];
  }
  return hunks;
}

/**
 * When two chunks start alike, a diff shows the deletion of the first as its tail plus the head of
 * the second. Of the positions that give the same text, this takes the one in the fewest chunks.
 */
function slideDeletion(hunk: Hunk, lines: readonly OutputLine[], earliest: number): Hunk {
  const { removed } = hunk;
  let best = hunk;
  let fewest = countOwners(lines.slice(hunk.at, hunk.at + removed));
  for (let at = hunk.at - 1; at >= earliest && fewest > 1; at--) {
    if (lines[at].text !== lines[at + removed].text) break;
    const owners = countOwners(lines.slice(at, at + removed));
    if (owners >= fewest) continue;
    [best, fewest] = [{ ...hunk, at, editedAt: hunk.editedAt - (hunk.at - at) }, owners];
  }
  return best;
}

function changesIn(hunk: Hunk, lines: readonly OutputLine[], edited: readonly string[]): Change[] {
  const { at, editedAt } = hunk;
  const before = lines.slice(at, at + hunk.removed);
  const after = edited.slice(editedAt, editedAt + hunk.added);
  const pairs = align(
    before.map(({ text }) => text),
    after,
  );
  const isLineForLine = pairs.length === before.length && pairs.length === after.length;
  if (!isLineForLine && countOwners(before) > 1 && pairs.some(({ alike }) => !alike)) {
    return [{ kind: "unclear", at, editedAt, count: before.length }];
  }

  const changes: Change[] = [];
  let [i, j] = [0, 0];
  const catchUp = (untilI: number, untilJ: number): void => {
    if (j < untilJ) {
      const leansForward = i === 0 && before.length > 0;
      const texts = after.slice(j, untilJ);
      changes.push({ kind: "insert", at: at + i, editedAt: editedAt + j, texts, leansForward });
    }
    for (j = untilJ; i < untilI; i++) {
      changes.push({ kind: "delete", at: at + i, editedAt: editedAt + j });
    }
  };
  for (const pair of pairs) {
    catchUp(pair.before, pair.after);
    changes.push({ kind: "replace", at: at + i++, editedAt: editedAt + j, text: after[j++] });
  }
  catchUp(before.length, after.length);
  return changes;
}

function countOwners(lines: readonly OutputLine[]): number {
  return new Set(lines.map(({ origin }) => origin?.definition)).size;
}
