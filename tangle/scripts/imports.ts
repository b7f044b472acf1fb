/** The ESLint rule that keeps the folders in layers. It finds the folders by itself. */
import type { Rule } from "eslint";
import { existsSync, readFileSync, statSync } from "node:fs";
import { isBuiltin } from "node:module";
import { join, posix } from "node:path";
import ts from "typescript";
import { routeTo } from "../disk/paths";
import { filesAt } from "./receipt";

const TOPS = ["book", "generated", "tangle"];
/** These also run in a page. */
const PURE = /^tangle\/(model|read|expand|stitch)\//;
/** A broken chapter must not break the tool that mends it. */
const SHIPPED = /^tangle\/(?!scripts\/)/;

interface Import {
  readonly specifier: string;
  /** Where the specifier stands in the file. */
  readonly at: number;
  /** The file, from the top of the repository, unless it is a package. */
  readonly target?: string;
}

/** One folder imports another. Both lie in one parent, or one is the parent with its own files. */
type Edge = readonly [from: string, to: string];

function importsIn(root: string, path: string, text: string): Import[] {
  return ts.preProcessFile(text, true, true).importedFiles.map(({ fileName: specifier, pos }) => {
    if (!specifier.startsWith(".")) return { specifier, at: pos };
    const target = posix.join(posix.dirname(path), specifier);
    const isFile = existsSync(join(root, `${target}.ts`));
    const isFolder = statSync(join(root, target), { throwIfNoEntry: false })?.isDirectory();
    return {
      specifier,
      at: pos,
      target: isFolder && !isFile ? posix.join(target, "index") : target,
    };
  });
}

/** `a/b/c/x` importing `a/d/y` counts as `a/b` importing `a/d`. */
function edgeOf(path: string, target: string | undefined): Edge | undefined {
  if (target === undefined || posix.dirname(path) === posix.dirname(target)) return undefined;
  const [from, to] = [path, target].map((file) => file.split("/").slice(0, -1));
  let shared = 0;
  while (from[shared] === to[shared]) shared++;
  return [from.slice(0, shared + 1).join("/"), to.slice(0, shared + 1).join("/")];
}

class Layers {
  private readonly edges = new Map<string, Edge[]>();

  constructor(private readonly root: string) {
    for (const file of TOPS.flatMap((top) => filesAt(join(root, top)))) {
      if (/\.[cm]?[jt]s$/.test(file)) this.read(routeTo(root, file), readFileSync(file, "utf8"));
    }
  }

  /** A file is read again when it is linted, since an editor's text may be newer than the disk's. */
  read(path: string, text: string): Import[] {
    const imports = importsIn(this.root, path, text);
    const edges = imports.map(({ target }) => edgeOf(path, target));
    this.edges.set(
      path,
      edges.filter((edge) => edge !== undefined),
    );
    return imports;
  }

  /** Only a circle's weakest edge is blamed, for that is the one that goes against the grain. */
  circleThrough([from, to]: Edge): string[] | undefined {
    const counts = new Map<string, number>();
    for (const key of [...this.edges.values()].flat().map((edge) => edge.join("\n"))) {
      counts.set(key, (counts.get(key) ?? 0) + 1);
    }
    const least = counts.get(`${from}\n${to}`) ?? 0;
    const strong = [...counts]
      .filter(([, count]) => count >= least)
      .map(([key]) => key.split("\n"));
    const routes = new Map([[to, [from, to]]]);
    for (const [folder, route] of routes) {
      for (const [one, next] of strong) {
        if (one === folder && !routes.has(next)) routes.set(next, [...route, next]);
      }
    }
    return routes.get(from);
  }
}

function faultOf(layers: Layers, path: string, { specifier, target }: Import): string | undefined {
  if (PURE.test(path) && (target ? !PURE.test(target) : isBuiltin(specifier))) {
    return `This folder also runs in a page, so it may not import "${specifier}".`;
  }
  if (SHIPPED.test(path) && target && !SHIPPED.test(target)) {
    return `mdtangle is shipped, and knows no book, so it may not import "${specifier}".`;
  }
  const edge = edgeOf(path, target);
  const circle = edge && layers.circleThrough(edge);
  return circle && `Folders import one way only, but here ${circle.join("/ imports ")}/.`;
}

/** `root` is the top of the repository. */
export function oneWayImports(root: string): Rule.RuleModule {
  let layers: Layers | undefined;
  return {
    create: (context) => ({
      Program() {
        layers ??= new Layers(root);
        const path = routeTo(root, context.filename);
        for (const found of layers.read(path, context.sourceCode.text)) {
          const message = faultOf(layers, path, found);
          const loc = context.sourceCode.getLocFromIndex(found.at);
          if (message) context.report({ loc, message });
        }
      },
    }),
  };
}
