import { suite } from "uvu";
import * as assert from "uvu/assert";
import { ADDING, Checkout, PLUMBING, SmallCheckout } from "./checkout";

const test = suite("npm test");

test("a chapter's name chooses its tests and examples, wherever their files are defined", () => {
  const printed = new SmallCheckout().succeeds("npm test -- adding");
  assert.match(printed, "generated/tests/exercises/sums.test.ts");
  assert.not.match(printed, "other.test.ts");
  assert.match(printed, /^2 passed, 0 failed$/m);
});

test("a wrong chunk stops the run at the book's own tests, with sentences at its lines", () => {
  const checkout = new SmallCheckout();
  checkout.write("tests/slow/a.test.ts", 'console.log("it was loaded");');
  checkout.replace(ADDING, "=> a + b", "=> a - b");
  const { printed } = checkout.fails("npm test", [
    `\n${checkout.placeOf(ADDING, "adds(2, 3, 5)")}: 2 + 3: found -1, expected 5\n` +
      `    at adds (${checkout.placeOf(PLUMBING, "throw new Error")})\n` +
      '    in the test "two and three"\n',
    `\n${ADDING}:${checkout.read(ADDING).split("\n").indexOf("4") + 1}: ` +
      'the example printed "0", expected "4"',
    "Files not run: 1, in tests/slow/",
    /^1 passed, 2 failed\n$/m,
  ]);
  assert.not.match(printed, /it was loaded|uvu|runner|node:/);
  assert.is(checkout.read("book/figures/sum.svg"), "", "wrong code drew a figure");
});

test("a syntax error names its line, from a folder whose name a URL would misread", () => {
  const checkout = new SmallCheckout("literate #1 ");
  checkout.replace(ADDING, "adds(2, 3, 5);", "const broken = ;");
  const place = `\n${checkout.placeOf(ADDING, "broken")}: Expression expected.\n`;
  const { printed } = checkout.fails("npm test -- sums", [place, "0 passed, 1 failed"]);
  assert.not.match(printed, /^\s+at /m);
  const direct = "node -r ts-node/register generated/tests/exercises/sums.test.ts";
  checkout.fails(direct, [place.trim()]);
});

test("the README's experiment: break chapter 2's jump, and its tests say where", () => {
  const checkout = new Checkout();
  const chapter = "book/02-bad-character.md";
  const [jump] = /^<<jump past the bad character>>=\n/m.exec(checkout.read(chapter)) ?? [];
  checkout.replace(chapter, jump, `${jump}scan.shift(1, "bad-character");\n`);
  const { printed } = checkout.fails("npm test -- bad-character", [
    /^book\/02-bad-character\.md:\d+: .*found .*, expected /m,
    /^\d+ passed, [1-9]\d* failed$/m,
  ]);
  assert.not.match(printed, /node_modules|tests\/runner/);
});

test.run();
