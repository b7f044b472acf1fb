/** Carries the change or deletion of one line of output back to the line of the book behind it. */
import { cite, type Place } from "../model/diagnostics";
import type { Names } from "../model/references";
import type { OutputLine, Span } from "../expand/expand";
import { dedent, escape, type Edit } from "./edit";

/** `text` is absent for a deletion. Returns the edit, or the reason why there is none. */
export function editLine(
  output: OutputLine,
  text: string | undefined,
  from: Place,
  names: Names,
): Edit | string {
  const { spans } = output;
  const edit = ({ line, use }: Span, texts: string[]): Edit => {
    const kind = texts.length === 0 ? "delete" : "replace";
    return { definition: line.definition, line: line.line, kind, texts, use, from };
  };

  if (spans.length === 1) {
    const [span] = spans;
    if (text === undefined) return edit(span, []);
    const code = dedent(text, span.use.indent);
    if (code !== undefined) return edit(span, [rewrite(span, code, names)]);
    const fault = text.trim() === "" ? "holds only blanks" : "is indented too little";
    return `this line ${fault} to be a line of ${cite(span.line)}`;
  }

  const owners = text === undefined ? [] : spansHolding(output, text);
  if (text === undefined || owners.length !== 1) {
    const sources = [...new Set(spans.map(({ line }) => cite(line)))].join(" or ");
    return `this edit meets a reference inside a line, so it could belong to ${sources}`;
  }
  const [span] = owners;
  const code = text.slice(span.column, endOf(span) + text.length - output.text.length);
  return edit(span, [rewrite(span, code, names)]);
}

/** The spans that could each take the whole change, because all around them is as it was. */
function spansHolding({ text: old, spans }: OutputLine, text: string): Span[] {
  return spans.filter((span) => {
    const [head, tail] = [old.slice(0, span.column), old.slice(endOf(span))];
    const fits = head.length + tail.length <= text.length;
    return span.text !== "" && fits && text.startsWith(head) && text.endsWith(tail);
  });
}

/** The book's line with `code` in place of the span. An author who escaped brackets still does. */
function rewrite({ line, start }: Span, code: string, names: Names): string {
  const end =
    line.references.find((reference) => reference.start >= start)?.start ?? line.text.length;
  const hadEscapes = line.escapes.some((index) => index >= start && index < end);
  return line.text.slice(0, start) + escape(code, names, hadEscapes) + line.text.slice(end);
}

function endOf(span: Span): number {
  return span.column + span.text.length;
}
