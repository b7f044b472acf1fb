import { suite } from "uvu";
import * as assert from "uvu/assert";
import { Checkout } from "./checkout";

const test = suite("the test runner");

const RUNNER = "node -r ts-node/register tests/runner/main.ts";
const checkout = new Checkout();

function writeTests(folder: string, bodies: Record<string, string>): void {
  for (const [name, body] of Object.entries(bodies)) {
    const source = `import { test } from "uvu";\n${body}\ntest.run();\n`;
    checkout.write(`tests/${folder}/${name}.test.ts`, source);
  }
}

const lastLine = (text: string): string => text.trimEnd().split("\n").at(-1);

test("it finds a new file at any depth, and ends with the counts", () => {
  writeTests("good/deep", { a: 'test("a", () => {}); test("b", () => {}); test.skip("c");' });
  assert.is(lastLine(checkout.succeeds(`${RUNNER} good/`)), "2 passed, 0 failed, 1 skipped");
});

test("every way to go wrong is a failure, and the files after it still run", () => {
  const wrong = {
    "a-throws": 'test("t", () => { throw new Error("thrown"); });',
    "b-cannot-load": 'import "./absent";',
    "c-exits": 'test("t", () => process.exit(0));',
    "d-hook": 'test.before(() => { throw new Error(); }); test("t", () => {});',
    "e-empty": "",
    "f-never-settles": 'test("t", () => new Promise(() => {}));',
  };
  writeTests("bad", { ...wrong, z: 'test("t", () => {});' });
  const named = Object.keys(wrong).map((name) => `Failed: tests/bad/${name}.test.ts`);
  const { stdout } = checkout.fails(`${RUNNER} bad/`, [...named, "thrown", "./absent"]);
  assert.is(lastLine(stdout), "1 passed, 6 failed");
});

test("an endless loop ends the run", () => {
  writeTests("endless", { a: 'test("t", () => { for (;;); });', b: 'test("t", () => {});' });
  const expected = ["printed nothing for 1 s", "Files not run: 1", "0 passed, 1 failed"];
  checkout.fails(`${RUNNER} endless/`, expected, { TEST_PATIENCE: "1" });
});

test("a run of no tests fails", () => {
  checkout.fails(`${RUNNER} nowhere`, ["0 passed, 0 failed"]);
});

test.run();
