import type { Locator, Page } from "playwright-core";
import * as assert from "uvu/assert";
import { chunk, Project } from "../tangle/project";
import {
  assertAccessible,
  assertNoSidewaysScroll,
  browserSuite,
  PHONE,
  weaveFolder,
} from "./support";

const test = browserSuite("a woven site in a browser");

const HOSTILE = `<img src=x onerror=alert(1)> "&"`;

const project = new Project({
  "book/1.md": [
    "# Kitchen, a test\n\n![A swatch](swatch.svg)\n\n",
    '<figure data-script="figure.ts" data-word="hello">\n\nStill.\n\n</figure>\n\n',
    chunk("main.ts", "function cook() {", "  <<boil>>", `  <<${HOSTILE}>>`, "}"),
    chunk(HOSTILE, "'</script><script>alert(2)</script>';"),
    chunk("wide.txt", "いき🍌é|", "1234567|", "x".repeat(90)),
    "See `<<stir>>`.\n",
  ].join(""),
  "book/part two/2.md": [
    "# 2. Soup\n\n## Boiling\n\nA simmering pot, 味噌汁です. ユーザーIDで検索. ฉันชอบกินข้าวผัด\n\n",
    chunk("boil", "if (cold) {", "  <<stir>>", "}"),
    chunk("boil", "", "serveLadle();"),
    `${"Filler.\n\n".repeat(40)}## Last\n\n<details><summary>Solution</summary>\n\n`,
    chunk("stir", "spoon();"),
    `</details>\n\n${"Filler.\n\n".repeat(40)}`,
  ].join(""),
  "book/part two/3.md": [
    "# Notes\n\nA claim.[^1] So $x^2$.\n\n- [x] done\n- [ ] not\n\n",
    `$$\\begin{align}${"a + ".repeat(30)}a &= b\\end{align}$$\n\n$$${"c + ".repeat(30)}c$$\n\n`,
    ...["NOTE", "TIP", "WARNING", "CAUTION"].map(
      (kind) => `> [!${kind}]\n> See [the top](#top).\n\n`,
    ),
    '??? note "Folded"\n    Inside.\n\n[^1]: Ibid.\n',
  ].join(""),
  "book/figure.css": "figure { color: rgb(1, 2, 3) }",
  "book/figure.ts": `import "./figure.css";
    const figure: HTMLElement = document.querySelector("figure")!;
    figure.textContent = figure.dataset.word!;`,
  "book/swatch.svg": `<svg xmlns="http://www.w3.org/2000/svg" width="40" height="40">
    <style>@media (prefers-color-scheme: dark) { rect { fill: red } }</style>
    <rect width="40" height="40"/></svg>`,
});

let woven: ReturnType<typeof weaveFolder> | undefined;
const sample = () => (woven ??= weaveFolder(project.path("book")));
const front = async () => (await sample()).onDisk("index.html");
const soup = async () => (await sample()).onDisk("part two/2.html");

const button = (page: Page | Locator, name: string) => page.getByRole("button", { name });
const leftOf = async (locator: Locator) => Math.round((await locator.boundingBox())!.x);

for (const where of ["onDisk", "onHost"] as const) {
  test(`a reference expands in place, and so do those inside it (${where})`, async (open) => {
    const site = await sample();
    const page = await open(await site[where]("index.html"));
    await button(page, "Expand boil").click();
    await button(page, "Expand stir").click();
    const outer = page.locator(".expansion").first();
    await outer.getByText("spoon").waitFor();
    assert.match(await outer.innerText(), /if \(cold\)[^]*spoon\(\);[^]*serveLadle\(\);/);
    const stir = outer.getByRole("link", { name: "stir" });
    assert.is(await leftOf(outer.getByText("spoon")), await leftOf(stir));

    await button(page, "Expand boil").click();
    await outer.waitFor({ state: "detached" });
    await button(page, "Expand boil").click();
    await stir.click();
    await page.waitForURL(await site[where]("part%20two/2.html#chunk-stir"));
  });
}

test("markup in a name or in code stays text, when expanded and when found", async (open) => {
  const page = await open(await front());
  await button(page, `Expand ${HOSTILE}`).click();
  assert.match(await page.locator(".expansion").innerText(), "<script>alert(2)</script>");
  await page.keyboard.press("/");
  await page.keyboard.type("onerror");
  await page.locator("dialog strong", { hasText: HOSTILE }).waitFor();
  assert.is(await page.locator("body script, body img[src=x]").count(), 0);
});

test("copy gives a chunk as written, and a file whole", async (open) => {
  const site = await sample();
  const page = await open(await site.onHost("index.html"), {
    permissions: ["clipboard-read", "clipboard-write"],
  });
  const copyFirst = async () => {
    await button(page, "Copy").first().click();
    await button(page, "Copied").waitFor();
    return page.evaluate(() => navigator.clipboard.readText());
  };
  await button(page, "Expand boil").click();
  await page.locator(".expansion").waitFor();
  assert.is(await copyFirst(), `function cook() {\n  <<boil>>\n  <<${HOSTILE}>>\n}\n`);

  await page.goto(await site.onHost("reference/files/main.ts.html"));
  await project.tangle();
  assert.is(await copyFirst(), project.read("out/main.ts"));
});

test("search finds prose, parts of names, Japanese, Thai and near misses", async (open) => {
  const page = await open(await front());
  await page.keyboard.press("Control+k");
  const cases = {
    simmer: "Boiling",
    ladle: "⟨boil⟩",
    噌汁: "Boiling",
    spoom: "⟨stir⟩",
    ID: "Boiling",
    ข้าว: "Boiling",
  };
  for (const [query, title] of Object.entries(cases)) {
    await page.getByRole("searchbox").fill("zzzz");
    await page.getByText("No results").waitFor();
    await page.getByRole("searchbox").fill(query);
    await page.getByText("1 result").waitFor();
    assert.equal(await page.locator("dialog strong").allInnerTexts(), [title]);
  }
});

test("the keyboard alone skips to the text, expands a chunk and searches", async (open) => {
  const page = await open(await front());
  const press = async (...keys: string[]) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await press("Tab", "Enter", "Tab", "Tab", "Tab", "Enter");
  await page.locator(".expansion").waitFor();

  await press("/", "x", "Escape");
  assert.is(await page.locator(":focus").getAttribute("aria-label"), "Expand boil");

  await press("/", ..."simmer");
  await page.locator("dialog strong", { hasText: "Boiling" }).waitFor();
  await press("ArrowDown", "Enter");
  await page.waitForURL(`${await soup()}#boiling`);
});

test("a link to a folded chunk unfolds it, and so does printing", async (open) => {
  const page = await open(await front());
  await page.locator("article > p").getByRole("link", { name: "stir" }).click();
  await page.locator("#chunk-stir").waitFor();

  const printed = await open(await soup(), { javaScriptEnabled: false, colorScheme: "dark" });
  assert.not(await printed.locator("#chunk-stir").isVisible());
  await printed.emulateMedia({ media: "print" });
  assert.ok(await printed.locator("#chunk-stir").isVisible());
  assert.not(await printed.locator(".sidebar").isVisible());
  const paper = await printed.$eval("body", (body) => getComputedStyle(body).backgroundColor);
  assert.is(paper, "rgb(255, 255, 255)");
});

test("the theme switch recolours figures too, and lasts", async (open) => {
  const site = await sample();
  const page = await open(await site.onHost("index.html"), { colorScheme: "light" });
  const dark = await open(await site.onHost("index.html"), { colorScheme: "dark" });
  const swatch = async (from: Page) => {
    const { x, y } = (await from.locator("img").boundingBox())!;
    const clip = { x: x + 10, y: y + 10, width: 4, height: 4 };
    return (await from.screenshot({ clip })).toString("base64");
  };
  assert.is.not(await swatch(page), await swatch(dark));
  await button(page, "Switch between light and dark").click();
  await page.reload();
  assert.is(await swatch(page), await swatch(dark));
});

test("on a phone the contents open without a script", async (open) => {
  const page = await open(await front(), { ...PHONE, javaScriptEnabled: false });
  const link = page.locator(".sidebar").getByText("Soup");
  assert.not(await link.isVisible());
  await button(page, "Contents").tap();
  await link.tap();
  await page.waitForURL(await soup());
});

test("the contents mark the section being read", async (open) => {
  const page = await open(`${await soup()}#last`);
  await page.locator("[aria-current=location]", { hasText: "Last" }).waitFor();
});

test("wide characters take two columns, and ninety columns fit a desktop", async (open) => {
  const page = await open(await front(), { viewport: { width: 1120, height: 800 } });
  await assertNoSidewaysScroll(page);
  const { bars, excess } = await page.$eval("#chunk-wide-txt pre", (pre) => {
    const texts = [...pre.firstChild!.childNodes].filter(({ nodeValue }) =>
      nodeValue?.includes("|"),
    );
    const bars = texts.flatMap((text) =>
      Array.from(text.nodeValue!.matchAll(/\|/g), ({ index }) => {
        const range = new Range();
        range.setStart(text, index);
        range.setEnd(text, index + 1);
        return range.getBoundingClientRect().x;
      }),
    );
    return { bars, excess: pre.scrollWidth - pre.clientWidth };
  });
  assert.ok(Math.abs(bars[0] - bars[1]) < 1, `the bars stand at ${bars}`);
  assert.is(excess, 0);
});

for (const colorScheme of ["light", "dark"] as const) {
  test(`footnotes, math and call-outs fit a phone, and pass axe (${colorScheme})`, async (open) => {
    const page = await open((await sample()).onDisk("part two/3.html"), { ...PHONE, colorScheme });
    await assertNoSidewaysScroll(page);
    await assertAccessible(page);
    for (const formula of await page.locator(".formula").all()) {
      const left = await leftOf(formula.locator("mi").first());
      assert.ok(left >= 0 && left < 100, `a wide formula starts at ${left} px`);
    }

    await page.locator(".note-mark a").press("Enter");
    await page.locator("li:target", { hasText: "Ibid." }).waitFor();
    await page.keyboard.press("Tab");
    await page.keyboard.press("Enter");
    await page.locator(".note-mark:target").waitFor();
    await page.getByText("Folded").press("Enter");
    await page.getByText("Inside.").waitFor();
  });
}

test("an address that the front page once had leads to the same place in it", async (open) => {
  const moved = new Project({ "book/1.md": "# One", "book/README.md": "# Home\n\n## Part" });
  const site = await weaveFolder(moved.path("book"));
  const page = await open(site.onDisk("README.html#part"));
  await page.waitForURL(site.onDisk("index.html#part"));
});

test("a figure's script and styles run from disk", async (open) => {
  const figure = (await open(await front())).locator("figure");
  assert.is(await figure.innerText(), "hello");
  assert.is(await figure.evaluate((element) => getComputedStyle(element).color), "rgb(1, 2, 3)");
});

test.run();
