import { suite } from "uvu";
import * as assert from "uvu/assert";
import { ADDING, Checkout, fence, SmallCheckout } from "./checkout";

const test = suite("errors point at the prose");

const CHAPTER = "book/99-new.md";

/** Adds a chapter whose file has the line in a chunk of its own, and returns the line's place. */
function addChapter(checkout: Checkout, line: string): string {
  const outline = fence("lab/new.ts", "export function act(): void {\n  <<act wrongly>>\n}");
  checkout.write(CHAPTER, `# 99. New\n\n${outline}${fence("act wrongly", line)}`);
  return checkout.placeOf(CHAPTER, line);
}

test("a type error, a lint error and an import the wrong way name their line in the chapter", () => {
  const checkout = new SmallCheckout();
  // To check the tool itself again would take most of the time.
  for (const config of ["tsconfig.json", "tsconfig.browser.json"]) {
    checkout.replace(
      config,
      /"include": \[[^\]]*\]/.exec(checkout.read(config))[0],
      '"include": ["generated/lab"]',
    );
  }
  checkout.replace("eslint.config.mjs", '"site/"', '"site/", "tangle/", "tests/"');
  checkout.replace(ADDING, "export const sum", 'import "./lab/new";\nexport const sum');
  const line = 'const unused: number = "text";';
  checkout.fails("npm start", [`${addChapter(checkout, line)}: error TS2322`]);

  // The maps on the disk are now out of date, and `check` must not be misled by them.
  checkout.replace(CHAPTER, "Some prose.", "Some\nlonger\nprose.");
  const moved = checkout.placeOf(CHAPTER, line);
  checkout.fails("npm run check -- generated types lint", [
    "generated: ok",
    `${moved}: error TS2322`,
    `${moved}: 'unused' is assigned a value but never used`,
    `${checkout.placeOf(ADDING, "./lab/new")}: Folders import one way only`,
  ]);
});

test("`check` fails on a chapter that was not tangled, and tangles nothing", () => {
  const checkout = new Checkout();
  addChapter(checkout, "return;");
  checkout.write("book/figures/naive.svg", "<svg/>");
  checkout.fails("npm run check -- generated figures", ["generated: FAILED", "figures: FAILED"]);
  assert.not.ok(checkout.has("generated/lab/new.ts"));
  assert.is(checkout.read("book/figures/naive.svg"), "<svg/>");
});

test.run();
