/**
 * `ts-node/register` with a memory. Loading the compiler takes longer than most scripts take to
 * run, so ts-node is started only for a file that has changed since it was last compiled.
 */
const { install } = require("@cspotcode/source-map-support");
const { existsSync, readFileSync } = require("node:fs");
const { basename, isAbsolute, join, relative } = require("node:path");
const { digest, recall, remember } = require("./cache");

const root = join(__dirname, "../..");
const project = join(root, "tsconfig.json");

/** All that decides a file's output, apart from the file. */
const settings = digest(
  [__filename, project, join(root, "package.json")]
    .concat(["typescript", "ts-node"].map((name) => require.resolve(`${name}/package.json`)))
    .map((file) => readFileSync(file, "utf8"))
    .concat(
      Object.entries(process.env)
        .filter(([name]) => name.startsWith("TS_NODE"))
        .join(),
    )
    .join("\0"),
);

/** @type {import("ts-node").Service | undefined} */
let service;

/** @type {(code: string, file: string) => string} */
function compile(code, file) {
  service ??= require("ts-node").create({ project, transpileOnly: true });
  // The map that ends the output names its source by a relative path, so the folder can be moved.
  return service.compile(code, file).replace(/(?<=;base64,)[\w+/=]+(?=\s*(\/\/.*)?$)/, (base64) => {
    const map = JSON.parse(Buffer.from(base64, "base64").toString());
    const moved = { ...map, file: undefined, sources: [basename(file)] };
    return Buffer.from(JSON.stringify(moved)).toString("base64");
  });
}

/** @type {typeof compile} */
function compileOnce(code, file) {
  const route = relative(root, file);
  if (route.startsWith("..") || isAbsolute(route)) return compile(code, file);
  const [name, key] = [`compiled/${route}`, digest(settings + code)];
  const kept = /** @type {{ key: string, output: string } | undefined} */ (recall(name));
  if (kept?.key === key) return kept.output;
  const output = compile(code, file);
  remember(name, { key, output });
  return output;
}

/** @type {Map<string, string>} */
const outputs = new Map();
install({ environment: "node", retrieveFile: (file) => outputs.get(file) ?? "" });

/** @type {(module: NodeJS.Module, file: string) => void} */
const load = (module, file) => {
  const code = readFileSync(file, "utf8");
  const output = existsSync(`${file}.map`)
    ? require("./source-maps/relink").compileTangled(code, file, compileOnce)
    : compileOnce(code, file);
  outputs.set(file, output);
  // @ts-expect-error: every loader of CommonJS ends this way, but Node's types leave it out.
  module._compile(output, file);
};
require.extensions[".ts"] = load;
