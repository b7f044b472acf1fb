/** Fresh copies of the library, each with part of the platform missing. They count their work. */
import { buildSync } from "esbuild";
import { STATES } from "../../generated/many/addresses";

/** A script that defines `library`. */
export const [{ text: BUNDLE }] = buildSync({
  stdin: {
    contents: `export { compileAll } from "./index";
      export { Searcher } from "./library/searcher";
      export { Edges } from "./suffix-tree/edges";`,
    resolveDir: `${__dirname}/../../generated`,
  },
  bundle: true,
  write: false,
  globalName: "library",
}).outputFiles;

/**
 * `alone` is the units searched for one pattern by itself, `sifted` the units given to the module,
 * `skipped` those of them that its automaton never read, and `edges` the looks into the trie.
 */
const NO_WORK = { alone: 0, sifted: 0, skipped: 0, edges: 0 };

/** WebAssembly, with a sieve that finds out where its automaton has left a state. */
function watchedWebAssembly(work: typeof NO_WORK) {
  function Instance(module, imports) {
    const { exports } = new WebAssembly.Instance(module, imports);
    if (!exports.sift) return { exports };
    const sift = (length, ...rest) => {
      const states = new Int32Array(exports.memory.buffer, STATES, length).fill(-1);
      const count = exports.sift(length, ...rest);
      work.sifted += length;
      for (let at = 0; at < length; at++) if (states[at] === -1) work.skipped++;
      return count;
    };
    return { exports: { ...exports, sift } };
  }
  return { Module: WebAssembly.Module, Instance };
}

export function platformWithout(missing?: "Buffer" | "WebAssembly") {
  const work = { ...NO_WORK };
  const { compileAll, Searcher, Edges } = new Function(
    "Buffer",
    "WebAssembly",
    `${BUNDLE}; return library`,
  )(
    missing === "Buffer" ? undefined : Buffer,
    missing === "WebAssembly" ? undefined : watchedWebAssembly(work),
  );
  const [{ findAll }, { get }] = [Searcher.prototype, Edges.prototype];
  Searcher.prototype.findAll = function (text) {
    work.alone += text.length;
    return findAll.call(this, text);
  };
  Edges.prototype.get = function (node, symbol) {
    work.edges++;
    return get.call(this, node, symbol);
  };
  const workOf = (job: () => unknown) => {
    Object.assign(work, NO_WORK);
    job();
    return { ...work };
  };
  return { compileAll, workOf };
}
