/** Reads the named fences of one chapter. */
import { NONE, type Chapter, type CodeLine, type Definition } from "../model/book";
import { error, placeOf, warning, type Diagnostic } from "../model/diagnostics";
import type { Block } from "./blocks";
import { checkBlock } from "./hidden-chunks";
import { headerName, type Label, type LabelReader } from "./label";

export function readDefinitions(
  chapter: Chapter,
  blocks: readonly Block[],
  readLabel: LabelReader,
  diagnostics: Diagnostic[],
): Definition[] {
  const definitions: Definition[] = [];
  for (const block of blocks) {
    const label = block.kind === "fence" ? readLabel(block.info, block.lines) : undefined;
    const faults = checkBlock(block, label?.name, chapter.path);
    for (const fault of faults) diagnostics.push(fault);
    if (!label) continue;
    const definition = define(chapter, block, label);
    if (faults.length === 0) checkNames(definition, diagnostics);
    definitions.push(definition);
  }
  return definitions;
}

function define(chapter: Chapter, block: Block, label: Label): Definition {
  const { name, language, file, length } = label;
  const fenceLine = block.line;
  const nameLine = fenceLine + length;
  const lines: CodeLine[] = [];
  const definition: Definition = { name, chapter, fenceLine, nameLine, language, file, lines };
  for (let index = length; index < block.lines.length; index++) {
    const [line, text, column] = [fenceLine + 1 + index, block.lines[index], block.columns[index]];
    lines.push({ definition, line, column, text, references: NONE, escapes: NONE });
  }
  return definition;
}

function checkNames(definition: Definition, diagnostics: Diagnostic[]): void {
  const { name, file, lines } = definition;
  if (file === undefined && (name === "" || name !== name.trim())) {
    const message = `the name <<${name}>> must not be empty, or start or end with a space`;
    diagnostics.push(error(placeOf(definition), message));
  }
  for (const line of lines) {
    const second = headerName(line.text);
    if (second === undefined) continue;
    const message = `<<${second}>>= is read as code of <<${name}>>; a chunk needs its own fence`;
    diagnostics.push(warning(placeOf(line), message));
  }
}
