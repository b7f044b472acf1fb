/** Reads the named fences of one chapter. */
import { NONE, type Chapter, type CodeLine, type Definition } from "../model/book";
import { error, placeOf, warning, type Diagnostic } from "../model/diagnostics";
import { readBlocks, type Block } from "./blocks";
import { checkBlock } from "./hidden-chunks";
import { headerName, readLabel, type Label } from "./label";
import { MAX_LISTS } from "./markdown";

export function readDefinitions(chapter: Chapter, diagnostics: Diagnostic[]): Definition[] {
  const definitions: Definition[] = [];
  const { blocks, tooDeepAt } = readBlocks(chapter.text);
  if (tooDeepAt !== undefined) {
    const message = `this is nested too deeply; the limit is ${MAX_LISTS} lists, one inside another`;
    diagnostics.push(error({ file: chapter.path, line: tooDeepAt }, message));
  }
  for (const block of blocks) {
    const label = block.kind === "fence" ? readLabel(block.info, block.lines[0]) : undefined;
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
  const { name, language, file } = label;
  const skipped = label.inFirstLine ? 1 : 0;
  const fenceLine = block.line;
  const nameLine = fenceLine + skipped;
  // An array that grows by `push` reserves 17 slots, which tells in a book of many short chunks.
  const lines = new Array<CodeLine>(block.lines.length - skipped);
  const definition: Definition = { name, chapter, fenceLine, nameLine, language, file, lines };
  for (let index = 0; index < lines.length; index++) {
    const line = nameLine + 1 + index;
    const text = block.lines[skipped + index];
    const column = block.columns[skipped + index];
    lines[index] = { definition, line, column, text, references: NONE, escapes: NONE };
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
