import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";

const folder = join(__dirname, "../generated/examples");

// The runner knows an example by the pair, so half of one would go untested in silence.
test("every example has both its script and the text that it prints", () => {
  const stems = (ending: string) =>
    readdirSync(folder)
      .flatMap((file) => (file.endsWith(ending) ? file.slice(0, -ending.length) : []))
      .sort();
  assert.equal(stems(".ts"), stems(".txt"));
});

test("the book's first search prints its two matches and OK", () => {
  assert.is(readFileSync(join(folder, "bananas.txt"), "utf8"), "Match at: 1\nMatch at: 3\nOK\n");
});

test.run();
