/**
 * Numbers a chapter's footnotes and gathers them at its end. markdown-it-footnote finds the notes.
 * Its other rules would lose a note that nothing refers to, and with it any chunk that it holds.
 */
import type { MarkdownIt, StateCore, StateInline, Token } from "markdown-it";
import { flattened, type Reading, readingOf, warnAt } from "./tokens";

/** The mark in the text, and the link from a note back to it. The `meta` of each is a `Mark`. */
export const NOTE_MARK = "note_mark";
export const NOTE_RETURN = "note_return";

export type Mark = {
  /** The note's number. */
  readonly note: number;
  /** Which of that note's marks this is, counted from 1. */
  readonly mark: number;
};

interface Note {
  readonly opening: Token;
  readonly label: string;
  readonly body: Token[];
  readonly marks: Mark[];
}

/** These have a capital, which no heading's slug has. */
export function idOfNote(note: number): string {
  return `Note-${note}`;
}

export function idOfMark({ note, mark }: Mark): string {
  return `Mark-${note}-${mark}`;
}

export function footnotes(markdown: MarkdownIt): void {
  markdown.disable(["footnote_inline", "footnote_ref", "footnote_tail"]);
  markdown.inline.ruler.after("image", NOTE_MARK, readMark);
  markdown.core.ruler.after("inline_lines", "gather_notes", gatherNotes);
}

function readMark(state: StateInline, silent: boolean): boolean {
  // While a link's text is being measured, these are only a pair of brackets.
  if (silent || !state.src.startsWith("[^", state.pos)) return false;
  const found = /^\[\^([^\s[\]]+)\]/.exec(state.src.slice(state.pos, state.posMax));
  if (!found) return false;
  state.push(NOTE_MARK, "", 0).info = found[1];
  state.pos += found[0].length;
  return true;
}

function gatherNotes(state: StateCore): void {
  const reading = readingOf(state);
  const { text, notes } = separate(state.tokens);
  const items = inOrderOfUse(text, notes, reading).flatMap(({ body, marks }, index) => {
    const item = new state.Token("list_item_open", "li", 1);
    item.attrSet("id", idOfNote(index + 1));
    const returns = marks.map((meta) =>
      Object.assign(new state.Token(NOTE_RETURN, "", 0), { meta }),
    );
    if (body.at(-1)?.type === "paragraph_close") body.at(-2)!.children!.push(...returns);
    else body.push(...returns);
    return [item, ...body, new state.Token("list_item_close", "li", -1)];
  });
  if (items.length === 0) return;
  const list = new state.Token("ordered_list_open", "ol", 1);
  list.attrSet("class", "footnotes");
  list.attrSet("aria-label", "Footnotes");
  state.tokens = [...text, list, ...items, new state.Token("ordered_list_close", "ol", -1)];
}

function separate(tokens: readonly Token[]): { text: Token[]; notes: Note[] } {
  const notes: Note[] = [];
  const bodies: Token[][] = [[]];
  tokens.forEach((token, i) => {
    if (token.type === "footnote_reference_open") {
      const { label } = token.meta as { label: string };
      token.map ??= tokens[i + 1].map;
      bodies.push([]);
      notes.push({ opening: token, label, body: bodies.at(-1)!, marks: [] });
    } else if (token.type === "footnote_reference_close") bodies.pop();
    else bodies.at(-1)!.push(token);
  });
  return { text: bodies[0], notes };
}

/** Ties each mark to its note. As on GitHub, labels ignore case, and the first note has its label. */
function inOrderOfUse(text: readonly Token[], notes: readonly Note[], reading: Reading): Note[] {
  const byLabel = new Map(notes.toReversed().map((note) => [note.label.toLowerCase(), note]));
  const numbers = new Map<Note, number>();

  /** Goes through some text, and then through each note that it leads to. */
  function tieMarks(start: readonly Token[]): void {
    const bodies = [start];
    for (const body of bodies) {
      for (const token of flattened(body).filter(({ type }) => type === NOTE_MARK)) {
        const note = byLabel.get(token.info.toLowerCase());
        if (!note) {
          Object.assign(token, { type: "text", content: `[^${token.info}]` });
          warnAt(reading, token, `this chapter has no footnote ${token.content}`);
          continue;
        }
        if (!numbers.has(note)) {
          numbers.set(note, numbers.size + 1);
          bodies.push(note.body);
        }
        const mark = { note: numbers.get(note)!, mark: note.marks.length + 1 };
        note.marks.push(mark);
        token.meta = mark;
      }
    }
  }

  tieMarks(text);
  for (const note of notes) {
    if (numbers.has(note)) continue;
    const isSecond = byLabel.get(note.label.toLowerCase()) !== note;
    const fault = isSecond ? "an earlier footnote has the label" : "nothing refers to the footnote";
    warnAt(reading, note.opening, `${fault} [^${note.label}]`);
    numbers.set(note, numbers.size + 1);
    tieMarks(note.body);
  }
  return [...numbers.keys()];
}
