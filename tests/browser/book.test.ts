import { join } from "node:path";
import * as assert from "uvu/assert";
import {
  assertAccessible,
  assertNoSidewaysScroll,
  browserSuite,
  PHONE,
  unfoldAll,
  weaveFolder,
} from "./support";

const test = browserSuite("our book in a browser");

let woven: ReturnType<typeof weaveFolder> | undefined;
/** As `npm start` weaves it. Other suites do without the names, which take seconds. */
const ourBook = () => (woven ??= weaveFolder(join(__dirname, "../../book"), { live: true }));

const FILE_PAGE = "reference/files/search/boyer-moore.ts.html";
const BACK_MATTER = ["contents", "chunks", "exported-names", "files"].map(
  (name) => `reference/${name}.html`,
);

test("every internal link, under a sub-path, leads to a page and to an element in it", async (open) => {
  const site = await ourBook();
  const page = await open(await site.onHost(""));

  const { visited, broken } = await page.evaluate(async () => {
    const documents = new Map<string, Document | undefined>();
    const broken: string[] = [];
    const links = new Set([new URL("index.html", location.href).href]);
    for (const link of links) {
      const [address, id] = link.split("#");
      if (!documents.has(address)) {
        const response = await fetch(address);
        const parsed = new DOMParser().parseFromString(await response.text(), "text/html");
        documents.set(address, response.ok ? parsed : undefined);
        for (const anchor of parsed.querySelectorAll("a[href]")) {
          const target = new URL(anchor.getAttribute("href")!, address);
          if (target.origin === location.origin) links.add(target.href);
        }
      }
      const found = documents.get(address);
      if (!found || (id && !found.getElementById(decodeURIComponent(id)))) broken.push(link);
    }
    return { visited: [...documents.keys()].filter((url) => url.endsWith(".html")), broken };
  });
  assert.equal(broken, []);
  assert.is(visited.length, site.pages.length, "every page can be reached from the front page");
});

test("each chapter opens from disk, fits a phone, and passes axe", async (open) => {
  const site = await ourBook();
  const page = await open("about:blank", PHONE);
  for (const path of [...site.chapters, ...BACK_MATTER, FILE_PAGE]) {
    await page.goto(site.onDisk(path));
    await unfoldAll(page);
    await assertNoSidewaysScroll(page);
    await assertAccessible(page, { contrast: false });
  }
});

for (const colorScheme of ["light", "dark"] as const) {
  test(`the ${colorScheme} theme has enough contrast`, async (open) => {
    const site = await ourBook();
    const page = await open(site.onDisk(FILE_PAGE), { colorScheme });
    await assertAccessible(page);

    await page.goto(site.onDisk("index.html"));
    await page.locator(".expand").first().click();
    await page.locator(".expansion").waitFor();
    await assertAccessible(page);

    await page.keyboard.press("/");
    await page.keyboard.type("galil");
    await page.locator("dialog mark").first().waitFor();
    await assertAccessible(page);
  });
}

test("with scripts off, the next links lead through every chapter", async (open) => {
  const site = await ourBook();
  const page = await open(site.onDisk("index.html"), { javaScriptEnabled: false });
  assert.ok(await page.locator(".chunk pre").first().isVisible());
  assert.ok(await page.locator("figure img").first().isVisible());
  assert.is(await page.locator("button:visible").count(), 0, "no button that would do nothing");

  for (const path of site.chapters.slice(1)) {
    await page.locator("[rel=next]").press("Enter");
    await page.waitForURL(site.onDisk(path));
  }
  assert.is(await page.locator("[rel=next]").count(), 0);
});

test("a name in one chapter leads to its chunk in another", async (open) => {
  const site = await ourBook();
  const page = await open(site.onDisk("02-bad-character.html"));
  const name = page.getByRole("link", { name: "Pattern", exact: true }).first();
  await name.hover();
  await page
    .getByRole("tooltip")
    .getByText(/Pattern/)
    .first()
    .waitFor();
  await name.click();
  await page.waitForURL((url) => !url.pathname.endsWith("02-bad-character.html"));
  assert.match(await page.locator(":target").innerText(), /(type|interface) Pattern\b/);
});

test("a search for a rule leads to its chapter", async (open) => {
  const site = await ourBook();
  const page = await open(await site.onHost(FILE_PAGE));
  await page.getByRole("button", { name: "Search" }).click();
  await page.keyboard.type("good suffix");
  await page.keyboard.press("Enter");
  await page.waitForURL(`${await site.onHost("04-good-suffix.html")}*`);
});

test.run();
