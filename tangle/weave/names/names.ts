/** Carries what TypeScript found in the tangled files back to the lines of the chunks. */
import type { Span } from "../../expand/expand";
import { linesOf, type TangledFile } from "../../expand/files";
import type { Book, CodeLine, Definition } from "../../model/book";
import type { Analysis, Declaration, Position } from "./analysis";

/** A declaration, with its place in the book. */
export interface Meaning extends Pick<Declaration, "name" | "signature" | "doc"> {
  readonly home: Definition;
  /** The tangled file that declares it. */
  readonly path: string;
  readonly users: Set<Definition>;
}

/** A name in a line of a chunk. */
export interface Name {
  /** How many of the line's references come before it, and how far it is from the last of them. */
  readonly stretch: number;
  readonly column: number;
  readonly length: number;
  /** Usually one. A chunk that is tangled into several places may mean something else in each. */
  readonly meanings: Meaning[];
}

/** A name that files export. They may pass it on from one to another. */
export interface ExportedName {
  readonly name: string;
  readonly meaning: Meaning;
  readonly paths: string[];
}

/** An analysis, with the files that it was made from. */
export interface Findings extends Analysis {
  readonly book: Book;
  readonly files: readonly TangledFile[];
}

export class Names {
  readonly exported: ExportedName[] = [];
  /** Each list of meanings that some name has, once. A name in a page gives an index into this. */
  readonly readings: Meaning[][] = [];

  private readonly byLine = new Map<CodeLine, Name[]>();
  private readonly readingIndexes = new Map<Name, number>();

  /** The findings may be about an earlier version of the book. A line that has changed gets none. */
  constructor(book: Book, findings?: Findings) {
    if (!findings) return;
    const locate = locator(findings.files);
    const { definitions, lines } = counterparts(findings.book, book);

    const meanings = findings.declarations.map((declaration): Meaning | undefined => {
      const file = findings.files[declaration.file];
      const home = definitions.get(locate(declaration)?.span.line.definition ?? file.definition);
      return home && { ...declaration, home, path: file.path, users: new Set() };
    });
    const entries = new Map<string, ExportedName>();
    for (const { name, declaration, file } of findings.exports) {
      const [key, meaning] = [`${declaration} ${name}`, meanings[declaration]];
      if (meaning && !entries.has(key)) entries.set(key, { name, meaning, paths: [] });
      entries.get(key)?.paths.push(findings.files[file].path);
    }
    this.exported.push(...entries.values());

    for (const occurrence of findings.occurrences) {
      const meaning = meanings[occurrence.declaration];
      const place = locate(occurrence);
      const line = place && lines.get(place.span.line);
      if (!meaning || !line) continue;
      if (occurrence.isUse) meaning.users.add(line.definition);
      const { span, column } = place;
      const { length } = occurrence;
      // A name that is pieced together from several chunks stands whole in none of them.
      if (column + length > span.text.length) continue;
      const stretch = line.references.filter(({ end }) => end <= span.start).length;
      this.add(line, { stretch, column, length }, meaning);
    }
    this.numberReadings();
  }

  /** From left to right. */
  inLine(line: CodeLine): readonly Name[] {
    return this.byLine.get(line) ?? [];
  }

  readingOf(name: Name): number {
    return this.readingIndexes.get(name)!;
  }

  private add(line: CodeLine, place: Omit<Name, "meanings">, meaning: Meaning): void {
    const names = this.byLine.get(line) ?? [];
    this.byLine.set(line, names);
    const name = names.find((n) => n.stretch === place.stretch && n.column === place.column);
    if (!name) {
      names.push({ ...place, meanings: [meaning] });
      names.sort((a, b) => a.stretch - b.stretch || a.column - b.column);
    } else if (!name.meanings.some((other) => readsTheSame(other, meaning))) {
      // The link leads to the first, so one from the reader's own chapter goes before the others.
      const isNear = ({ home }: Meaning): boolean => home.chapter === line.definition.chapter;
      name.meanings.push(meaning);
      name.meanings.sort((a, b) => Number(isNear(b)) - Number(isNear(a)));
    }
  }

  private numberReadings(): void {
    const indexes = new Map<Meaning | Name, number>();
    for (const name of [...this.byLine.values()].flat()) {
      const key = name.meanings.length === 1 ? name.meanings[0] : name;
      if (!indexes.has(key)) indexes.set(key, this.readings.push(name.meanings) - 1);
      this.readingIndexes.set(name, indexes.get(key)!);
    }
  }
}

function readsTheSame(a: Meaning, b: Meaning): boolean {
  return a.home === b.home && a.signature === b.signature;
}

/** Finds the stretch of the book that a position was copied from, and the column in that stretch. */
function locator(
  files: readonly TangledFile[],
): (position: Position) => { span: Span; column: number } | undefined {
  const tables = files.map((file) => {
    let next = 0;
    return linesOf(file).flatMap(({ text, spans }) => {
      const lineStart = next;
      next += text.length + 1;
      return spans.map((span) => ({ span, start: lineStart + span.column }));
    });
  });
  return ({ file, offset }) => {
    const table = tables[file];
    let [low, high] = [0, table.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (table[middle].start <= offset) low = middle + 1;
      else high = middle;
    }
    if (low === 0) return undefined;
    const { span, start } = table[low - 1];
    return { span, column: offset - start };
  };
}

/** Pairs the definitions of two versions of a book by name and number, and then their equal lines. */
function counterparts(
  before: Book,
  after: Book,
): { definitions: Map<Definition, Definition>; lines: Map<CodeLine, CodeLine> } {
  const definitions = new Map<Definition, Definition>();
  const lines = new Map<CodeLine, CodeLine>();
  for (const chunk of before.chunks.values()) {
    chunk.definitions.forEach((old, index) => {
      const fresh = after.chunks.get(chunk.name)?.definitions[index];
      if (!fresh) return;
      definitions.set(old, fresh);
      old.lines.forEach((line, i) => {
        if (fresh.lines[i]?.text === line.text) lines.set(line, fresh.lines[i]);
      });
    });
  }
  return { definitions, lines };
}
