/** The edited book as a program: its files, a `require` for them, and the way back to the book. */
import { transform, type Transform } from "sucrase";
import type { OutputLine } from "../../../../expand/expand";
import { isScript, linesOf, tangleBook, type TangledFile } from "../../../../expand/files";
import type { Book, CodeLine } from "../../../../model/book";
import { filesHolding } from "../../../../model/tests";
import { isRelative, joinPaths, resolveImport } from "../../../live/imports";
import { type Edit, FaultError, isSame, type Opening, type Spot } from "../messages";
import { editedBook, spotOf } from "./chapters";

interface Module {
  exports: unknown;
}

type Require = (specifier: string) => unknown;
type Factory = (module: Module, exports: unknown, require: Require) => void;

/** Thrown by an import that only Node can give. */
export class NeedsNode extends Error {}

const FRAME = /book:\/\/\/([^\s:]+):(\d+):/g;

export class Program {
  readonly book: Book;
  /** Modules that the worker itself provides, by the names that they are imported under. */
  readonly provided = new Map<string, () => unknown>();
  /** The path of every file that has been loaded. */
  readonly loaded = new Set<string>();

  private readonly files: Map<string, TangledFile>;
  private readonly factories = new Map<string, Factory>();
  private readonly modules = new Map<string, Module>();
  private readonly lines = new Map<string, OutputLine[]>();
  private packages: Record<string, () => unknown> | undefined;

  /** Throws a `FaultError` if an edit does not tangle or compile, whether or not it will be run. */
  constructor(
    private readonly opening: Opening,
    readonly edits: readonly Edit[],
  ) {
    this.book = editedBook(opening.chapters, edits);
    this.files = new Map(tangleBook(this.book).map((file) => [this.pathOf(file.path), file]));
    for (const path of edits.flatMap((edit) => this.filesOf(edit))) {
      if (isScript(path) && !this.builtFrom(path)) this.compile(path);
    }
  }

  /** The path from the top of the repository, for one from the tangled folder. */
  pathOf(tangled: string): string {
    return joinPaths(this.opening.folder, tangled);
  }

  textOf(path: string): string | undefined {
    const { carried } = this.opening;
    return this.files.get(path)?.text ?? (Object.hasOwn(carried, path) ? carried[path] : undefined);
  }

  filesOf({ name }: Edit): string[] {
    return [...filesHolding(this.book, [this.book.chunks.get(name)!])].map((p) => this.pathOf(p));
  }

  /** The file that a build makes from this one, if any does. */
  builtFrom(path: string): string | undefined {
    return this.opening.builds[path];
  }

  /** Gives the next `load` a clean start. */
  unload(): void {
    this.modules.clear();
  }

  load(path: string): unknown {
    const known = this.modules.get(path);
    if (known) return known.exports;
    const module: Module = { exports: {} };
    this.modules.set(path, module);
    this.loaded.add(path);
    try {
      if (path.endsWith(".json")) module.exports = JSON.parse(this.textOf(path)!);
      else this.compile(path)(module, module.exports, (name) => this.require(name, path));
    } catch (thrown) {
      this.modules.delete(path);
      throw thrown;
    }
    return module.exports;
  }

  /** Where a tangled file starts in the book. */
  homeOf(path: string): Spot {
    const { definition } = this.files.get(path)!;
    return this.spot({ definition, line: definition.nameLine });
  }

  /** The lines of the book in an error's stack. A browser that names no file there gives none. */
  stackOf(thrown: unknown): Spot[] {
    const frames = thrown instanceof Error ? (thrown.stack ?? "").matchAll(FRAME) : [];
    return [...frames].flatMap(
      ([, path, line]) => this.spotAt(decodeURIComponent(path), Number(line)) ?? [],
    );
  }

  private require(specifier: string, importer: string): unknown {
    if (isRelative(specifier)) {
      const path = resolveImport(importer, specifier, (file) => this.textOf(file) !== undefined);
      if (path === undefined) throw new Error(`${importer} imports "${specifier}": no such file`);
      return this.load(path);
    }
    const load = this.provided.get(specifier) ?? this.loadPackages()[specifier];
    if (!load) throw new NeedsNode(`${importer} imports ${specifier}`);
    return load();
  }

  private loadPackages(): Record<string, () => unknown> {
    if (this.packages) return this.packages;
    const module = { exports: {} };
    evaluate(this.opening.packages, "packages")(module, module.exports, (name) => {
      throw new NeedsNode(`it imports ${name}`);
    });
    return (this.packages = module.exports);
  }

  /** Sucrase keeps each line where it is, so no source map is needed. */
  private compile(path: string): Factory {
    let factory = this.factories.get(path);
    if (factory) return factory;
    const transforms: Transform[] = ["imports"];
    if (/\.[cm]?tsx?$/.test(path)) transforms.push("typescript");
    if (path.endsWith("x")) transforms.push("jsx");
    try {
      const text = this.textOf(path)!.replace(/^#!/, "//");
      factory = evaluate(transform(text, { transforms, disableESTransforms: true }).code, path);
    } catch (thrown) {
      const { message, loc } = thrown as Error & { loc?: { line: number } };
      const line = loc?.line ?? lineOfSyntaxError(thrown);
      const cause = message.replace(/ \(\d+:\d+\)$/, "");
      throw new FaultError({ message: cause, at: this.blame(path, line) });
    }
    this.factories.set(path, factory);
    return factory;
  }

  /** A bracket that is left open is noticed only later, so the nearest edit above is at fault. */
  private blame(path: string, line: number): Spot | undefined {
    const spots = this.linesIn(path).map((_, index) => this.spotAt(path, index + 1));
    const isEdited = (spot: Spot | undefined): boolean => this.isEdited(spot);
    const edited = spots.slice(0, line).findLast(isEdited) ?? spots.find(isEdited);
    if (edited) return edited;
    // An edit that has left no line behind.
    const edit = this.edits.find((one) => this.filesOf(one).includes(path));
    return edit ? { ...edit, line: 1, place: path } : spots[line - 1];
  }

  /** Several chunks can share one line of a file. If one of them is edited, it is that one. */
  private spotAt(path: string, line: number): Spot | undefined {
    const spots = this.linesIn(path)[line - 1]?.spans.map((span) => this.spot(span.line));
    return spots?.find((spot) => this.isEdited(spot)) ?? spots?.[0];
  }

  private isEdited(spot: Spot | undefined): boolean {
    return spot !== undefined && this.edits.some((edit) => isSame(edit, spot));
  }

  private spot(line: Pick<CodeLine, "definition" | "line">): Spot {
    return spotOf(line, this.book.chunks.get(line.definition.name)!.definitions);
  }

  private linesIn(path: string): OutputLine[] {
    const file = this.files.get(path);
    if (file && !this.lines.has(path)) this.lines.set(path, linesOf(file));
    return this.lines.get(path) ?? [];
  }
}

function evaluate(code: string, path: string): Factory {
  const url = `book:///${encodeURIComponent(path)}`;
  return (0, eval)(`(function (module, exports, require) {${code}\n})\n//# sourceURL=${url}`);
}

/** The engine finds some mistakes that Sucrase lets by. It tells their line only to a listener. */
function lineOfSyntaxError(thrown: unknown): number {
  let line = Infinity;
  const listen = (event: ErrorEvent): void => {
    event.preventDefault();
    event.stopImmediatePropagation();
    line = event.lineno;
  };
  addEventListener("error", listen, { capture: true, once: true });
  reportError(thrown);
  return line;
}
