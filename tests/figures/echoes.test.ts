/** What the figure of the good-suffix tables shows and says, against the tables' definitions. */
import fc from "fast-check";
import { suite } from "uvu";
import * as assert from "uvu/assert";
import { drawFilling, fillings, tellingStep, twinOf } from "../../book/drawing/echoes/filling";
import { record, type Recording } from "../../book/drawing/echoes/record";
import { drawWriting, tellingWrite } from "../../book/drawing/echoes/writing";
import { narrateFilling, summariseFilling } from "../../book/interactive/echoes/filling";
import { isSound, narrateWriting, summariseWriting } from "../../book/interactive/echoes/writing";
import { suffixLengths } from "../../generated/search/good-suffix";
import { toPattern } from "../../generated/search/units";
import { assertPicture, assertSentence, SEEDED, slips, spoiled, spoken, word } from "./support";

const test = suite("the account of the good-suffix tables");

const recordOf = (pattern: string) => record({ pattern, stage: "shifts" });

function longestEcho(pattern: string, i: number): number {
  const start = pattern.split("").findIndex((_, k) => pattern.endsWith(pattern.slice(k, i + 1)));
  return i + 1 - start;
}

/** Draws and tells every step of both stages. */
function goThrough(pattern: string, shown: Recording, book: Recording): void {
  for (const moment of fillings(shown, book)) {
    assertPicture(drawFilling(pattern, moment));
    assertSentence(narrateFilling(pattern, moment, book));
  }
  shown.writes.forEach((write, k) => {
    assertPicture(drawWriting(pattern, shown, k + 1, isSound(write, book) ? write : undefined));
    assertSentence(narrateWriting(pattern, shown.writes.slice(0, k + 1), book));
  });
}

test("the fingers, the echo and the twin are where the letters say that they are", () => {
  let headStarts = 0;
  fc.assert(
    fc.property(word(12), (pattern) => {
      const [book, m] = [recordOf(pattern), pattern.length];
      for (const { turn, table } of fillings(book, book)) {
        table.forEach((entry, i) =>
          assert.ok(entry === undefined || entry === longestEcho(pattern, i)),
        );
        if (!turn) continue;
        const { kind, i, moved, length, echoStart, echoEnd } = turn;
        assert.is.not(kind, "unexplained");
        assert.ok(pattern.endsWith(pattern.slice(echoStart, echoEnd + 1)));
        assert.ok(pattern.endsWith(pattern.slice(i - moved + 1, i + 1)));
        assert.is(pattern[i - moved] === pattern[m - 1 - moved], moved < length);
        if (kind !== "twin") continue;
        assert.is(moved, Math.min(table[twinOf(turn, m)], i - echoStart + 1));
        headStarts += moved;
      }
      goThrough(pattern, book, book);
    }),
    SEEDED,
  );
  assert.ok(headStarts > 50);
});

test("it shows and counts just the comparisons that the book's code makes", () => {
  fc.assert(
    fc.property(word(12), (pattern) => {
      let reads = 0;
      const get = (units, key) => {
        if (key !== "length") reads++;
        return units[key];
      };
      suffixLengths(new Proxy(toPattern(pattern), { get }));
      const book = recordOf(pattern);
      assert.is(
        fillings(book, book).filter(({ turn }) => turn?.kind === "compare").length,
        reads / 2,
      );
      assert.match(spoken(summariseFilling(book, book)), `after ${reads / 2} comparison`);
    }),
    SEEDED,
  );
});

test("each write lines up the good suffix, and none raises an entry", () => {
  fc.assert(
    fc.property(word(12), (pattern) => {
      const { writes, shifts } = recordOf(pattern);
      const table = [];
      for (const { j, shift } of writes) {
        const agrees = (k) => k < shift || pattern[k - shift] === pattern[k];
        assert.ok(pattern.split("").every((_, k) => k <= j || agrees(k)));
        assert.not.ok(shift > table[j]);
        table[j] = shift;
      }
      assert.equal(table, shifts);
    }),
    SEEDED,
  );
});

test("GCAGAGAG opens on the head start of position 3, and on the write of the echo AGAG", () => {
  const [pattern, book] = ["GCAGAGAG", recordOf("GCAGAGAG")];
  const moments = fillings(book, book);
  assert.is(
    spoken(narrateFilling(pattern, moments[tellingStep(moments)], book)),
    "Position 3 is in the remembered echo. Its twin is 5, whose entry is 4, " +
      "but the echo holds only 2 of those letters. So the head start is 2.",
  );
  const said = spoken(narrateWriting(pattern, book.writes.slice(0, tellingWrite(book)), book));
  assert.match(said, /^The echo that ends at 5 is \[AGAG\].* at 3\. A shift of 2 .* replaces 7\.$/);
});

test("a spoiled recording can be drawn, and is called wrong just when its table is", () => {
  fc.assert(
    fc.property(word(8), slips, (pattern, changes) => {
      const book = recordOf(pattern);
      const shown = spoiled(book, changes);
      goThrough(pattern, shown, book);
      const isWrong = shown.suffixes.some((entry, i) => entry !== longestEcho(pattern, i));
      assert.is(assertSentence(summariseFilling(shown, book)).includes("wrong"), isWrong);
      const differs = String(shown.shifts) !== String(book.shifts);
      assert.is(assertSentence(summariseWriting(shown, book)).includes("wrong"), differs);
    }),
    SEEDED,
  );
});

test.run();
