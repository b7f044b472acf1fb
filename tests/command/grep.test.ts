/** bmsearch against GNU grep, byte for byte. */
import { dirname, join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { algorithms } from "../../generated";
import { seededRandom } from "../../generated/lab/texts";
import { bmsearch, inPieces, raw, run, save, script, shell } from "./bmsearch";

const hasGrep = run("grep", ["--version"]).out.includes("GNU");
if (!hasGrep && !process.env.CI) console.log("GNU grep is not installed; skipping the comparison");
const against = hasGrep || process.env.CI ? test : test.skip;

const lib = dirname(require.resolve("typescript"));
const [dom, licence] = [join(lib, "lib.dom.d.ts"), join(lib, "../LICENSE.txt")];
const messages = (language) => join(lib, language, "diagnosticMessages.generated.json");
const odd = save("odd.txt", raw("\n\nthe\r\na\0the\n\xff\xfe the -x the\n\nthethe"));
const long = save("long.txt", "x".repeat(2_500_000) + "the" + "y".repeat(300_000) + "\nthe\n");
const empty = save("empty.txt", "");

function same(args, input?, ours = bmsearch(args, input)) {
  const theirs = run("grep", ["-aF", ...args], input);
  assert.ok(ours.bytes.equals(theirs.bytes), `output of ${args.join(" ")}`);
  assert.is(ours.status, theirs.status, `status of ${args.join(" ")}`);
  return ours;
}

for (const flags of ["", "c", "l", "q", "nbo", "inb", "wnC2", "vnB3", "xvc", "L"]) {
  const option = flags ? [`-${flags}`] : [];
  against(`-${flags} on real and awkward files`, () => {
    same([...option, "the", dom, licence, odd, long, empty]);
    same([...option, "", odd]);
    same([...option, "not in any file", licence]);
  });
}

against("-i folds as grep does, in several languages", () => {
  const searches = { tr: "ILI", ru: "ОШИБК", de: "FÜR", fr: "ÊTRE", ja: "モジュール", pl: "BŁĄD" };
  for (const [language, pattern] of Object.entries(searches)) {
    same(["-in", pattern, messages(language)]);
    same(["-iob", pattern, messages(language)]);
  }
  const letters = save("letters.txt", [..."iIıİsSſkKKßẞσςΣǆǅǄᾀᾈɐⱯµμ𐐀𐐨"].join("-\n"));
  for (const letter of "iİsKKßẞςǅᾈɐµ𐐨") same(["-inbo", `${letter}-`, letters]);
});

against("patterns that look like options, and standard input", () => {
  same(["-e", "-x", odd]);
  same(["-e-x", "-n", odd]);
  same(["--", "-x", odd]);
  same(["the", odd, "-c"]);
  same(["-n", "b"], "a\nb");
  same(["-c", "the", "-", odd], "the\n");
  same(["-l", "b"], "b");
});

against("files that cannot be read", () => {
  for (const flags of ["-n", "-c", "-q"]) same([flags, "the", "missing.txt", ".", odd]);
});

const SWITCHES = {
  i: "ignore-case",
  v: "invert-match",
  w: "word-regexp",
  n: "line-number",
  b: "byte-offset",
  o: "only-matching",
  H: "with-filename",
  h: "no-filename",
};
const RARER_SWITCHES = {
  x: "line-regexp",
  c: "count",
  l: "files-with-matches",
  L: "files-without-match",
  q: "quiet",
  s: "no-messages",
  F: "fixed-strings",
  a: "text",
};
const NUMBERS = { m: "max-count", A: "after-context", B: "before-context", C: "context" };

against("random flags, patterns, files and sizes of read", () => {
  const random = seededRandom(12);
  const pick = (list) => list[random(list.length)];
  const some = (flags, odds, value = () => "") =>
    Object.entries(flags)
      .filter(() => random(odds) === 0)
      .map(([short, long]) =>
        pick([`-${short}${value()}`, `--${long}${value() && `=${value()}`}`]),
      );
  const rounds = Number(process.env.ROUNDS ?? 100);
  let printing = 0;
  for (let round = 0; round < rounds; round++) {
    const letters = [...pick(["aab  -", "aAb_ .1", "iıIsſé É ɐⱯ€", "aя Я日、𐐀𐐨"])];
    const word = (length) => Array.from({ length }, () => pick(letters)).join("");
    const lines = () => Array.from({ length: random(30) }, () => word(random(7))).join("\n");
    for (const name of ["one", "tree/two", "tree/deep/three"]) save(name, lines());
    const patterns = Array.from({ length: pick([1, 1, 2, 5]) }, () =>
      word(pick([0, 1, 1, 1, 1, 2, 2, 3])),
    );
    const args = [
      ...some(SWITCHES, 4),
      ...some(RARER_SWITCHES, 14),
      ...some(NUMBERS, 5, () => String(random(4))),
      ...pick([[], [], ["--color=always"], ["--colour"], ["--line-buffered", "--color=never"]]),
      ...pick([
        patterns.flatMap((pattern) => ["-e", pattern]),
        [`--regexp=${patterns.join("\n")}`],
        ["--file", save("patterns", patterns.join("\n"))],
      ]),
      ...pick([["one"], ["one", "tree/two"], ["-r", "tree"], ["missing", "one", "tree"]]),
    ];
    // With -iw, grep's answer for the empty pattern depends on which of its matchers it picks.
    if (patterns.includes("") && /(^| )(-i|--ignore-case) /.test(args.join(" "))) continue;
    if (same(args, "", inPieces(pick([1, 7, 40, 4096]), args)).out !== "") printing++;
  }
  assert.ok(printing > rounds / 2, `only ${printing} searches printed anything`);
});

against("searches that can select nothing", () => {
  for (const futile of [
    ["-m0", "the"],
    ["-f", empty],
    ["-v", ""],
  ]) {
    for (const flag of ["-c", "-L"]) same([flag, ...futile, odd, "missing.txt"]);
  }
  same(["-vnf", empty, odd]);
});

against("context that reaches over many blocks, and matches over many lists", () => {
  same(["-nb", "-B20000", "-A9000", "interface WebSocket ", dom]);
  const line = save("line.txt", "ab aba abab ".repeat(60_000));
  same(["-ob", "-e", "ab", "-e", "abab", "-e", "b a", line]);
  same(["-wob", "-e", "ab", "-e", "abab", "-e", "ab ab", line]);
});

against("patterns at the lengths where the kernel changes its way, and near misses of them", () => {
  const random = seededRandom(3);
  for (const m of [1, 15, 16, 17, 63, 64, 65]) {
    const pattern = Array.from({ length: m }, () => "abC@["[random(5)]).join("");
    // `@` and `[` differ from "`" and `{` by the same bit as a capital does from its small letter.
    const spoilt = (j) =>
      pattern.slice(0, j) + String.fromCharCode(pattern.charCodeAt(j) ^ 32) + pattern.slice(j + 1);
    const line = () => "-".repeat(random(70)) + (random(3) ? spoilt(random(m)) : pattern) + "\n";
    const file = save("near.txt", Array.from({ length: 16_000 }, line).join(""));
    for (const flags of ["-nob", "-in"]) assert.is(same([flags, pattern, file]).status, 0);
  }
});

against("the empty pattern under -v, where no line is blank", () => {
  const numbers = save("numbers.txt", Array.from({ length: 300_000 }, (_, k) => k).join("\n"));
  for (const flags of ["-cvx", "-cvw"]) same([flags, "", numbers]);
  same(["-nw", ""], "a—b\na-b\né\na b\na  b\n");
});

against("without WebAssembly", () => {
  const withoutWasm = save("no-wasm.js", "delete globalThis.WebAssembly;");
  for (const flags of ["-nb", "-inC1", "-vc"]) {
    const args = [flags, "the", dom, odd];
    same(args, "", run(process.execPath, ["-r", `./${withoutWasm}`, script, ...args]));
  }
});

against("a thousand words from a file, or from standard input", () => {
  const words = [...new Set(run("cat", [dom]).out.match(/\w{4,}/g))].slice(0, 1000).join("\n");
  same(["-nowf", save("words.txt", words), dom]);
  same(["-icf", "-", dom], words);
});

against("-m leaves a pipe that never ends", () => {
  assert.is(shell("yes | bmsearch -n -m1 -A1 y").out, "1:y\n2-y\n");
});

against("-r follows only the links that it is given, and passes over pipes", () => {
  for (const name of ["b", "a", "c/d", ".hidden"]) save(`top/${name}`, "the\n");
  shell(
    "cd top; ln -s a to-file; ln -s . loop; ln -s nowhere broken; mkfifo pipe; ln -s top ../link",
  );
  for (const operands of ["top", "top//", "link", "top/to-file", "top/broken top/c", "-h top"]) {
    same(["--recursive", "the", ...operands.split(" ")]);
  }
  assert.is(shell("cd top; bmsearch -r the").out, shell("cd top; grep -r the").out);
});

test("-r goes on past a folder that it cannot read", () => {
  save("locked/open.txt", "the\n");
  // No permission stops root, but a path that is too long stops anybody.
  const nest = "for k in {1..30}; do mkdir $long; cd $long; done";
  const result = shell(`long=${"d".repeat(200)}; (cd locked; ${nest})
    bmsearch -r the locked; echo $?; bmsearch -rs the locked 2>&1; rm -r locked`);
  assert.is(result.out, "locked/open.txt:the\n2\nlocked/open.txt:the\n");
  assert.match(result.err, /^bmsearch: locked\/d+.*: name too long\n$/);
});

against("every algorithm", () => {
  for (const algorithm of algorithms) {
    const { out } = bmsearch(["--algorithm", algorithm, "-nob", "icen", licence]);
    assert.is(out, run("grep", ["-aFnob", "icen", licence]).out, algorithm);
  }
});

test.run();
