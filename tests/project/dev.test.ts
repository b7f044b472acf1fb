import { spawn } from "node:child_process";
import { once } from "node:events";
import { suite } from "uvu";
import * as assert from "uvu/assert";
import { until } from "../watch/watching";
import { ADDING, fence, SmallCheckout } from "./checkout";

const test = suite("npm run dev");

const checkout = new SmallCheckout();
let [dev, printed] = [undefined, ""];

test.before(async () => {
  // The script itself, and not npm, so that one signal ends it.
  const args = ["-r", "./tangle/scripts/register.js", "tangle/scripts/dev.ts", "--port", "0"];
  dev = spawn(process.execPath, args, {
    cwd: checkout.root,
    env: { ...process.env, TEST_PATIENCE: "600" },
  });
  for (const stream of [dev.stdout, dev.stderr]) stream.on("data", (text) => (printed += text));
  await until(() => printed.includes("the site is at"));
});

test.after(async () => {
  if (dev.kill()) await once(dev, "exit");
});

/** What a page that is opened now is told. */
async function pageStatus(): Promise<{ errors: string[]; news: string }> {
  const [url] = /http:\S+/.exec(printed);
  for await (const piece of (await fetch(`${url}.live/events`)).body) {
    return JSON.parse(/^data: (.*)/.exec(Buffer.from(piece).toString())[1]);
  }
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

async function saves(old: string, fresh: string, expected: string): Promise<void> {
  const from = printed.length;
  checkout.replace(ADDING, old, fresh);
  await until(() => printed.includes(expected, from));
}

test("a save that breaks the chapter's tests says so in the terminal and on the page", async () => {
  const sentence = `${checkout.placeOf(ADDING, "adds(2, 3, 5)")}: 2 + 3: found -1, expected 5`;
  await saves("=> a + b", "=> a - b", sentence);
  assert.match((await pageStatus()).errors.join(), sentence);
});

test("a save that mends them says so too, without waiting for an endless loop", async () => {
  await saves(
    "=> a - b",
    '=> { require("fs").writeFileSync("pid", `${process.pid}`); for (;;); }',
    "testing",
  );
  await until(() => checkout.has("pid") && checkout.read("pid"));
  const verdict = "01-adding.md: 2 passed, 0 failed";
  await saves(/=> \{ require.*/.exec(checkout.read(ADDING))[0], "=> (a < 2 ? 7 : a + b);", verdict);
  await until(() => checkout.read("book/figures/sum.svg") === "<svg>7</svg>");
  const { errors, news } = await pageStatus();
  assert.equal([errors, news], [[], verdict]);
  // On Windows a process is ended without a signal, so the runner cannot pass it on.
  if (process.platform !== "win32") await until(() => !isRunning(Number(checkout.read("pid"))));
});

test("a save rebuilds a kernel, and one that is broken is reported at its line", async () => {
  const kernel = fence("assembly/one.ts", "export function one(): i32 {\n  return 1;\n}");
  await saves("# Adding\n\n", `# Adding\n\n${kernel}`, "2 passed");
  assert.match(checkout.read("generated/wasm/one.ts"), "BYTES");
  const place = checkout.placeOf(ADDING, "return 1;");
  await saves("return 1;", "return none;", `${place}: error AS2304`);
  assert.is(dev.exitCode, null);
});

test.run();
