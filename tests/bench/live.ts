/**
 * How long does a reader wait for a verdict? For each chapter, a chunk is edited in a fresh browser
 * profile, and the time is taken in the page, from a press of Run to the verdict's arrival.
 */
import { cpus } from "node:os";
import { chromium, type Page } from "playwright-core";
import { DESKTOP, executablePath } from "../browser/chromium";
import { ourBook } from "../browser/sites";

const RUNS = 5;
const TARGET_MILLISECONDS = 1000;
/** The time that a reader takes over the smallest of edits. */
const TYPING_MILLISECONDS = 1000;

function timeRun(page: Page): Promise<[milliseconds: number, status: string]> {
  return page.evaluate(() => {
    const status = document.querySelector(".live-panel [role=status]")!;
    const start = performance.now();
    document.querySelector<HTMLElement>(".live-panel button")!.click();
    return new Promise((resolve) => {
      const stop = () => resolve([performance.now() - start, status.textContent]);
      new MutationObserver(stop).observe(status, { childList: true });
    });
  });
}

async function main(): Promise<void> {
  if (!executablePath) return console.log("The live page is not timed: there is no Chromium.");
  const site = await ourBook();
  const browser = await chromium.launch({ executablePath });
  console.log(`From Run to a verdict, in ms. Chromium ${browser.version()}, ${cpus()[0].model}\n`);
  console.log("| Chapter | Verdict | Edit opens | First run | Median | Worst | Within a second |");
  console.log("| --- | --- | --: | --: | --: | --: | --- |");
  try {
    for (const chapter of site.chapters.filter((path) => /^0[1-6]/.test(path))) {
      const page = await browser.newPage(DESKTOP);
      await page.goto(site.onDisk(chapter));
      const start = performance.now();
      await page.locator(".chunk > .edit").first().dispatchEvent("click");
      await page.locator(".cm-focused").waitFor();
      const opening = performance.now() - start;

      const times: number[] = [];
      let verdict = "";
      while (times.length < RUNS) {
        await page.keyboard.insertText("/* an edit */ ");
        await page.waitForTimeout(TYPING_MILLISECONDS);
        const [milliseconds, status] = await timeRun(page);
        if (!/^[1-9]\d* passed, 0 failed$/.test(status)) throw new Error(`${chapter}: ${status}`);
        times.push(milliseconds);
        verdict = status;
      }
      const sorted = times.toSorted((a, b) => a - b);
      const figures = [opening, times[0], sorted[RUNS >> 1], sorted[RUNS - 1]].map(Math.round);
      const met = sorted[RUNS - 1] <= TARGET_MILLISECONDS ? "yes" : "NO";
      console.log(`| ${[Number.parseInt(chapter), verdict, ...figures, met].join(" | ")} |`);
      await page.close();
    }
  } finally {
    await browser.close();
  }
}

void main();
