/** What the stepper shows and says, for any input. The page itself is tested in tests/browser/. */
import fc from "fast-check";
import { suite } from "uvu";
import * as assert from "uvu/assert";
import { narrate } from "../../book/interactive/stepper/narration";
import { tablesFor } from "../../book/interactive/stepper/tables";
import { type Algorithm, Timeline } from "../../book/interactive/stepper/timeline";
import { TRACEABLE } from "../../generated/library/algorithms";
import { tally } from "../../generated/lab/tally";

const test = suite("the stepper's account of a search");

function forAnySearch(check: (timeline: Timeline) => void): void {
  const unit = fc.constantFrom("a", "a", "b", "b", " ", "き", "😀", "\u0301", "\ud83d");
  const word = (maxLength: number) => fc.string({ unit, minLength: 1, maxLength, size: "max" });
  const searches = fc.tuple(fc.constantFrom(...TRACEABLE), word(8), word(30), word(5));
  fc.assert(
    fc.property(searches, ([algorithm, pattern, before, after]) => {
      check(new Timeline(algorithm, pattern, before + pattern + pattern.slice(1) + after));
    }),
    { seed: 1977, numRuns: 400 },
  );
}

function sentence(timeline: Timeline, step: number): string {
  const parts = narrate(timeline, step);
  return parts.map((part) => (typeof part === "string" ? part : `[${part.quoted}]`)).join("");
}

function shiftsOf(algorithm: Algorithm, pattern: string, text: string): string[] {
  const timeline = new Timeline(algorithm, pattern, text);
  return timeline.moments.flatMap(({ kind }, k) => (kind === "shift" ? sentence(timeline, k) : []));
}

test("its counts are those of chapter 1's tally", () => {
  forAnySearch(({ algorithm, pattern, text, moments, matches }) => {
    const { attempts, comparisons, looks, found } = moments.at(-1);
    assert.equal({ attempts, comparisons, looks }, tally(algorithm, pattern.source, text.source));
    assert.is(found, matches.length);
  });
});

test("every moment has a sentence, and that of a shift gives its length", () => {
  forAnySearch((timeline) => {
    timeline.moments.forEach((moment, step) => {
      const said = sentence(timeline, step);
      assert.not.match(said, /undefined|NaN|\[\]|\p{Cs}/u);
      if (moment.kind === "shift") assert.match(said, new RegExp(` ${moment.attempt.shift}\\b`));
    });
  });
});

test("the table entry in use accounts for the shift", () => {
  forAnySearch((timeline) => {
    const tables = tablesFor(timeline);
    for (const moment of timeline.moments) {
      if (moment.kind !== "shift" || tables.length === 0) continue;
      const { attempt } = moment;
      const { shift, rule, offers, comparisons } = attempt;
      const [first, second] = tables.map((table) => table.entries[table.entryFor(attempt)]?.value);
      const [matched, j] = [comparisons.length - 1, comparisons.at(-1)?.patternIndex];
      if (rule === "match") assert.equal([first, second ?? 1], [undefined, shift]);
      else if (offers) {
        assert.equal(offers, { "good-suffix": second, "bad-character": Number(first) - matched });
      } else if (rule !== "bad-character") assert.ok(rule === "step" || first === shift);
      else if (timeline.algorithm === "skip-table") assert.is(first, shift + matched);
      else if (shift <= j)
        assert.ok(
          String(first)
            .split(", ")
            .includes(String(j - shift)),
        );
    }
  });
});

test("each case of the good-suffix rule gets its own reason", () => {
  const first = (pattern: string, text: string) => shiftsOf("boyer-moore", pattern, text)[0];
  assert.match(first("GCAGAGAG", "CATCGCAGAGAGT"), "offers 4, to line up another [AG]");
  assert.match(first("abdcab", "cdbcabdcabd"), "offers 4, to line up the opening [ab]");
  assert.match(first("abb", "aaaaa"), "offers 2, to avoid trying [b] there again");
  assert.is(
    first("baaaa", "aaaaaa"),
    "The bad-character rule offers −3, as the rightmost [a] is already past, and the good-suffix " +
      "rule offers 5, to get past the [aaaa] that matched, so the pattern takes the larger, 5.",
  );
});

test("a skip is reduced by the characters that matched", () => {
  assert.is(
    shiftsOf("skip-table", "ighi", "abcdeigighi")[1],
    "The skip of [g] is 2; take away the 1 character that matched, and the pattern moves by 1.",
  );
});

test.run();
