/** Installs the dependencies unless they are there. It needs nothing but Node and npm. */
const { spawnSync } = require("node:child_process");
const { existsSync, lstatSync, readFileSync } = require("node:fs");
const { join } = require("node:path");

const root = join(__dirname, "../..");

function readJson(...path) {
  const file = join(root, ...path);
  return existsSync(file) ? JSON.parse(readFileSync(file, "utf8")) : undefined;
}

/** The first package that is absent, or has another version than the lockfile gives. */
function firstMissing() {
  const { packages } = readJson("package-lock.json");
  return Object.keys(packages).find((folder) => {
    const { version, optional } = packages[folder];
    // The optional packages are binaries, nearly all of them for other platforms.
    return folder !== "" && !optional && readJson(folder, "package.json")?.version !== version;
  });
}

function stop(message) {
  console.error(message);
  process.exit(1);
}

if (!process.features.require_module) {
  stop(`This needs Node 20.19, 22.12 or later, but it is running on ${process.version}.`);
}

const missing = firstMissing();
if (missing) {
  if (lstatSync(join(root, "node_modules"), { throwIfNoEntry: false })?.isSymbolicLink()) {
    stop(
      `${missing} is missing or out of date, and node_modules is a link: install at its target.`,
    );
  }
  console.error("Installing the dependencies");
  // No dependency needs its install script, and our own would build before the book is tangled.
  // The other flags undo what may be inherited, as from NODE_ENV or `npm pack --dry-run`.
  const command = "npm ci --ignore-scripts --no-audit --no-fund --include=dev --no-dry-run";
  // npm reports to stderr here, because stdout may be the JSON of `npm pack --json`.
  const { status } = spawnSync(command, { cwd: root, shell: true, stdio: ["ignore", 2, 2] });
  if (status !== 0) stop("The dependencies could not be installed.");
}
