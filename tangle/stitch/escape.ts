import { findMarks, loneName, type Names } from "../model/references";
import { headerName } from "../read/label";

/** Writes `text` so that it tangles to itself. Brackets that mean nothing here are left plain. */
export function escape(text: string, names: Names, always = false): string {
  const { references, escapes } = findMarks(text, names);
  const isPlain = references.length + escapes.length === 0 && !(loneName(text) ?? headerName(text));
  return isPlain && !always ? text : text.replace(/<<|(?<=@)>>/g, "@$&");
}
