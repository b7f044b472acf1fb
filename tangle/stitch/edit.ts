import type { Definition } from "../model/book";
import type { Place } from "../model/diagnostics";
import { findMarks, loneName, type Names } from "../model/references";
import { headerName } from "../read/label";
import type { Use } from "../expand/walk";

/** A change to one chunk, as one copy of that chunk asks for it. */
export interface Edit {
  readonly definition: Definition;
  /** The chapter's line that is replaced or deleted, or after which `texts` are inserted. */
  readonly line: number;
  readonly kind: "replace" | "delete" | "insert";
  /** The new lines, as the chunk will hold them. */
  readonly texts: readonly string[];
  readonly use: Use;
  /** Where the person made the change. */
  readonly from: Place;
}

/** The same for edits that do the same thing, whichever copy they come from. */
export function keyOf({ definition, line, kind, texts }: Edit): string {
  return JSON.stringify([definition.chapter.path, line, kind, texts]);
}

/** `text` as it would stand in a chunk that is used at `indent`, if any text there can give it. */
export function dedent(text: string, indent: string): string | undefined {
  if (text === "") return text;
  return text.length > indent.length && text.startsWith(indent)
    ? text.slice(indent.length)
    : undefined;
}

/** Writes `text` so that it tangles to itself. Brackets that mean nothing here are left plain. */
export function escape(text: string, names: Names, always = false): string {
  const { references, escapes } = findMarks(text, names);
  const isPlain = references.length + escapes.length === 0 && !(loneName(text) ?? headerName(text));
  return isPlain && !always ? text : text.replace(/<<|(?<=@)>>/g, "@$&");
}
