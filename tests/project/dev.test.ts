import { spawn } from "node:child_process";
import { once } from "node:events";
import { suite } from "uvu";
import * as assert from "uvu/assert";
import { until } from "../watch/watching";
import { Checkout } from "./checkout";

const test = suite("npm run dev");

test("a save rebuilds the kernel and the figures, and a broken kernel is reported", async () => {
  const checkout = new Checkout();
  // The script itself, and not npm, so that one signal ends it.
  const args = ["-r", "ts-node/register", "tangle/scripts/dev.ts", "--port", "0"];
  const dev = spawn(process.execPath, args, { cwd: checkout.root });
  let printed = "";
  for (const stream of [dev.stdout, dev.stderr]) stream.on("data", (text) => (printed += text));
  const changes = async (file: string, save: () => void) => {
    const before = checkout.read(file);
    save();
    await until(() => checkout.read(file) !== before);
  };
  try {
    await until(() => printed.includes("the site is at"));
    const kernel = "book/10-sixteen-at-a-time.md";
    await changes("generated/wasm/sweep.ts", () =>
      checkout.replace(kernel, "if (length >= 24)", "if (length >= 25)"),
    );
    await changes("book/figures/naive.svg", () =>
      checkout.replace("book/01-the-problem.md", 'scan.shift(1, "step")', 'scan.shift(2, "step")'),
    );
    checkout.replace(kernel, "if (length >= 25)", "if (lenght >= 25)");
    await until(() => printed.includes("lenght"));
    assert.is(dev.exitCode, null);
  } finally {
    if (dev.kill()) await once(dev, "exit");
  }
});

test.run();
