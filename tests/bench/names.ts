/** What linking names costs our book: in a weave, in a save under `watch`, and in bytes. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { gzipSync } from "node:zlib";
import { loadBook, parseBook, type Site, Weaver } from "../../tangle";

const PAGE = "02-bad-character.html";
const SAVES = 7;

const { chapters } = loadBook([join(__dirname, "../../book")]);

/** The book with one line of code changed, which makes every earlier analysis stale. */
function edition(n: number) {
  const sources = chapters.map(({ path, name }) => {
    const text = readFileSync(path, "utf8");
    const head = "<<jump past the bad character>>=\n";
    return { path, name, bytes: Buffer.from(text.replace(head, `${head}// ${n}\n`)) };
  });
  return parseBook(sources);
}

async function timeSave(weaver: Weaver, n: number): Promise<number> {
  const start = performance.now();
  (await weaver.weave(edition(n))).read(PAGE);
  return performance.now() - start;
}

function describeSize(site: Site): string {
  const pages = site.paths.filter((path) => /^[^/]*\.html$/.test(path)).map((p) => site.read(p)!);
  const kB = (sizes: number[]) => Math.round(sizes.reduce((a, b) => a + b) / 1000);
  const gzipped = kB(pages.map((page) => gzipSync(page).length));
  return `${kB(pages.map((page) => Buffer.byteLength(page)))} kB, ${gzipped} kB gzipped`;
}

async function main(): Promise<void> {
  const weavers = { never: new Weaver({ names: "never" }), later: new Weaver({ names: "later" }) };
  const plain = await weavers.never.weave(edition(0));
  await weavers.later.weave(edition(0));
  const start = performance.now();
  while (!weavers.later.hasNews) await sleep(20);
  console.log(`names follow a save after ${((performance.now() - start) / 1000).toFixed(1)} s`);
  const linked = await weavers.later.weave(edition(0));
  console.log(`chapters without names: ${describeSize(plain)}`);
  console.log(`chapters with names: ${describeSize(linked)}`);

  const times = { never: [] as number[], later: [] as number[] };
  for (let n = 1; n <= SAVES; n++) {
    // The checker is then at work. The next save stops it, so the one without names runs alone.
    await sleep(1200);
    for (const when of ["later", "never"] as const) {
      // Each gets an edition of its own, or the second would find the chapter parsed already.
      times[when].push(await timeSave(weavers[when], when === "later" ? n : -n));
    }
  }
  for (const [when, all] of Object.entries(times)) {
    const sorted = all.map(Math.round).sort((a, b) => a - b);
    const [median, worst] = [sorted[SAVES >> 1], sorted.at(-1)];
    console.log(`a save with names "${when}": median ${median} ms, worst ${worst} ms`);
  }
}

void main();
