/** Makes edits in a chapter's bytes, and keeps every byte that they do not concern. */
import type { Definition } from "../model/book";
import { decode, encode } from "../read/encoding";
import type { Edit } from "./edit";

export function applyEdits(bytes: Uint8Array, edits: readonly Edit[]): Uint8Array {
  const { raw, encoding } = decode(bytes);
  // Each line with its own line end. A line in a fence has one, for the closing marker follows.
  const original = raw.split(/(?<=\n|\r(?!\n))/);
  const lines = [...original];
  const inserted = new Map<number, string>();

  for (const { definition, line, kind, texts } of edits) {
    const [end] = /\r?\n$|\r$/.exec(original[line - 1])!;
    const standard = standardPrefix(definition, original);
    const write = (text: string, prefix: string): string =>
      (text === "" ? prefix.trimEnd() : prefix + text) + end;

    if (kind === "delete") lines[line - 1] = "";
    else if (kind === "insert") {
      const block = texts.map((text) => write(text, standard)).join("");
      inserted.set(line - 1, (inserted.get(line - 1) ?? "") + block);
    } else {
      const old = definition.lines[line - definition.nameLine - 1];
      // Markdown lets a prefix be short, but a short one would eat into new indentation.
      const canKeep = old.text !== "" && old.text.search(/\S/) === texts[0].search(/\S/);
      lines[line - 1] = write(
        texts[0],
        canKeep ? original[line - 1].slice(0, old.column) : standard,
      );
    }
  }
  return encode(lines.map((text, index) => text + (inserted.get(index) ?? "")).join(""), encoding);
}

/** What stands before the opening fence, with spaces in place of any list marker. */
function standardPrefix({ fenceLine }: Definition, lines: readonly string[]): string {
  const opening = lines[fenceLine - 1].replace(/^\uFEFF/, "");
  return opening
    .slice(0, opening.search(/[`~]/))
    .replace(/[^>\t]/g, " ")
    .replace(/>$/, "> ");
}
