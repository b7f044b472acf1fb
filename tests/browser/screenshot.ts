/** Retakes the README's picture of the stepper: `npx ts-node tests/browser/screenshot.ts`. */
import { join } from "node:path";
import { chromium } from "playwright-core";
import { executablePath } from "./chromium";
import { ourBook } from "./sites";

const PICTURE = join(__dirname, "../../book/figures/stepper.png");
/** The second shift of the welcome page's search. */
const STEP = 4;

async function main(): Promise<void> {
  const site = await ourBook();
  const browser = await chromium.launch({ executablePath, args: ["--disable-lcd-text"] });
  try {
    const page = await browser.newPage({ deviceScaleFactor: 1.5, reducedMotion: "reduce" });
    await page.goto(site.onDisk("index.html"));
    await page.evaluate(() => document.fonts.ready);
    const stepper = page.locator(".stepper");
    await stepper.getByRole("button", { name: "Reset" }).click();
    await stepper.getByRole("button", { name: "Step" }).click({ clickCount: STEP });
    // Without the page's colour behind its round corners, it suits a dark page too.
    await page.addStyleTag({ content: "body { background: none }" });
    await stepper.screenshot({ path: PICTURE, omitBackground: true });
  } finally {
    await browser.close();
  }
}

void main();
