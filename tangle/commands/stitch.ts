import { join } from "node:path";
import { formatPlace } from "../model/diagnostics";
import { countOf } from "../model/text";
import { stitchBook } from "../disk/stitch-folder";
import type { Edit } from "../stitch/edit";
import { parseArguments, requireOut, type Terminal } from "./command";

export function run(args: string[], terminal: Terminal): number {
  const { values, positionals } = parseArguments(args, { out: { type: "string" } });
  const out = requireOut(values.out);
  const { edits, affected } = stitchBook(positionals, out);
  for (const edit of edits) terminal.out(describe(edit));
  for (const path of affected) {
    terminal.out(`${join(out, path)}: uses an edited chunk; tangle to update it\n`);
  }
  terminal.out(`${out}: ${countOf(edits.length, "edit")} carried into the book\n`);
  return 0;
}

function describe({ definition, line, kind, texts, from }: Edit): string {
  const inserts = kind === "insert";
  const place = formatPlace({ file: definition.chapter.path, line: inserts ? line + 1 : line });
  const rows = [
    `${place}: <<${definition.name}>>, from ${formatPlace(from)}`,
    ...(inserts ? [] : [`  - ${definition.lines[line - definition.nameLine - 1].text}`]),
    ...texts.map((text) => `  + ${text}`),
  ];
  return rows.join("\n") + "\n";
}
