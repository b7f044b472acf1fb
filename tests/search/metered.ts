/** Copies of the library on imitated platforms, which count their work and say which gear ran. */
import { buildSync } from "esbuild";
import { runInNewContext } from "node:vm";

const [{ text: code }] = buildSync({
  stdin: {
    contents: `export { compile } from "./library/searcher";
      export { Scan } from "./search/scan";
      export { FoldingScan } from "./search/fold";
      export { Budget } from "./fast/budget";`,
    resolveDir: `${__dirname}/../../generated`,
  },
  bundle: true,
  write: false,
  globalName: "library",
}).outputFiles;

/** Tells `after` of each call of a method. */
function spy(owner, name, after) {
  const original = owner[name];
  owner[name] = function (...args) {
    const result = original.apply(this, args);
    after(this, args, result);
    return result;
  };
}

function platform({ hasBuffer = true, wasm = "works", globals = {} }) {
  /** The units that anyone looked at, the last gear to look, and the gear that found each match. */
  const meter = { work: 0, looking: "", verifying: false, gears: [] as string[] };
  const scanned = (gear, text, from, at, m) => {
    meter.work += (at < 0 ? text.length : at + m) - from;
    meter.looking = gear;
  };

  class OwnBuffer extends Uint8Array {
    static from = (buffer) => Buffer.from(buffer);
    latin1Write() {}
    indexOf(byte, from) {
      const at = Buffer.prototype.indexOf.call(this, byte, from);
      scanned("hop", this, from, at, 1);
      return at;
    }
    lastIndexOf(byte, from) {
      return Buffer.prototype.lastIndexOf.call(this, byte, from);
    }
  }
  class Instance {
    exports;
    constructor(module) {
      if (wasm === "fails") throw new Error("this module needs SIMD");
      this.exports = { ...new WebAssembly.Instance(module).exports };
      spy(this.exports, "sweep", (_, [count, length, , , byGrams]) => {
        meter.work += count + length;
        meter.looking = byGrams ? "grams" : "probes";
      });
    }
  }
  const { library, strings, regExps } = runInNewContext(
    `(() => { ${code}; return { library, strings: String.prototype, regExps: RegExp.prototype } })()`,
    {
      TextEncoder,
      Buffer: hasBuffer ? OwnBuffer : undefined,
      WebAssembly: wasm === "missing" ? undefined : { Module: WebAssembly.Module, Instance },
      ...globals,
    },
  );

  const pieces: number[] = [];
  spy(strings, "indexOf", (text, [piece, from = 0], at) => {
    scanned(piece.length === 1 ? "hop" : "borrow", text, from, at, piece.length);
    if (text.length - from > 512) pieces[piece.length] = piece.length;
  });
  const { test } = regExps;
  regExps.test = function (text) {
    const from = this.lastIndex;
    const found = test.call(this, text);
    if (this.global) scanned("borrow", text, from, found ? this.lastIndex : -1, 0);
    return found;
  };
  spy(library.Scan.prototype, "equal", () => meter.work++);
  spy(library.Scan.prototype, "read", () => meter.work++);
  spy(library.FoldingScan.prototype, "read", () => meter.work++);
  spy(library.Scan.prototype, "report", () => {
    meter.gears.push(meter.verifying ? meter.looking : "galil");
  });
  const { verify } = library.Budget.prototype;
  library.Budget.prototype.verify = function (candidate) {
    meter.verifying = true;
    const mayGoOn = verify.call(this, candidate);
    meter.verifying = false;
    return mayGoOn;
  };

  /** Runs a job. `longestPiece` is the most that the platform looked for in a long text. */
  function measure(job) {
    Object.assign(meter, { work: 0, gears: [] });
    pieces.length = 0;
    const result = job();
    return { result, work: meter.work, gears: meter.gears, longestPiece: pieces.at(-1) ?? 0 };
  }
  return { compile: library.compile, measure };
}

export const PLATFORMS = {
  node: platform({}),
  browser: platform({ hasBuffer: false }),
  Deno: platform({ globals: { Deno: {} } }),
  "no WebAssembly": platform({ wasm: "missing" }),
  "no SIMD": platform({ wasm: "fails" }),
};
