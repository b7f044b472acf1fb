/** What the figure of the growing suffix tree shows and says, against the text's own substrings. */
import fc from "fast-check";
import { suite } from "uvu";
import * as assert from "uvu/assert";
import { Growth, pendingLength } from "../../book/drawing/tree/growth";
import { record, type Recording } from "../../book/drawing/tree/record";
import { Account } from "../../book/interactive/tree/account";
import { assertPicture, assertSentence, SEEDED, slips, spoiled, spoken, word } from "./support";

const test = suite("the account of a growing suffix tree");

/** Draws and tells every step. */
function goThrough(text: string, shown: Recording) {
  const account = new Account(text, shown, record(text));
  const growth = new Growth(text, [shown.nodes, ...shown.stages.map(({ nodes }) => nodes)]);
  return Array.from({ length: account.last + 1 }, (_, step) => {
    const { nodes, stage, before } = account.momentAt(step);
    const picture = growth.draw(nodes, stage, before);
    assertPicture(picture);
    return { nodes, stage, picture, said: assertSentence(account.sentence(step)) };
  });
}

function substringsOf(text: string): Set<string> {
  const ends = Array.from({ length: text.length }, (_, k) => k + 1);
  return new Set(
    ends.flatMap((end) => ends.slice(0, end).map((size) => text.slice(end - size, end))),
  );
}

const FEWER = { ...SEEDED, numRuns: 60 };

test("when a symbol has been dealt with, there is a letter on an edge for each substring", () => {
  fc.assert(
    fc.property(word(9), (text) => {
      for (const { stage, picture } of goThrough(text, record(text))) {
        if (stage && stage.event !== "wait") continue;
        const letters = picture.parts.filter((part) => part.includes("halo")).length;
        if (!stage && letters === 0) continue;
        assert.is(
          letters,
          substringsOf(`${text}$`.slice(0, stage ? stage.end + 1 : undefined)).size,
        );
      }
    }),
    FEWER,
  );
});

test("the pending suffix has occurred before, node is on its path, and a link drops one symbol", () => {
  fc.assert(
    fc.property(word(9), (text) => {
      const steps = goThrough(text, record(text));
      const pathOf = ({ origin, depth }) => text.slice(origin, origin + depth);
      for (const { nodes, stage, said } of steps) {
        assert.not.match(said, /your code|not the suffix tree/i);
        if (!stage) continue;
        const pending = text.slice(stage.first, stage.first + pendingLength(stage));
        assert.ok(pending === "" || text.indexOf(pending) < stage.first);
        assert.ok(text.startsWith(pathOf(nodes[stage.node]), stage.first));
        for (const node of nodes.filter(({ link }) => link > 0)) {
          assert.is(pathOf(nodes[node.link]), pathOf(node).slice(1));
        }
      }
    }),
    FEWER,
  );
});

test("mississippi follows three links and takes three steps down, and bananas none", () => {
  const said = (text) => goThrough(text, record(text)).map((step) => step.said);
  assert.match(said("bananas").at(-1), "followed 0 links from a fork and took 0 steps down");
  const story = said("mississippi");
  assert.match(story.at(-1), "followed 3 links from a fork and took 3 steps down");
  const k = story.findIndex((sentence) => sentence.includes("The link of"));
  assert.equal(story.slice(k - 1, k + 2), [
    "The pending [ssi] cannot go on with [p], so its edge is split, and the new fork gets leaf 5.",
    "Now [first] is 6, and [si] is next. The link of [s] takes [node] straight to the root. " +
      "The fork [issi] gets its link, to [ssi].",
    "The pending [si] reaches the end of the next edge, so [node] steps down to [s].",
  ]);
});

test("a tree with a leaf in the wrong place is called wrong", () => {
  const [book, shown] = [record("aab"), record("aab")];
  shown.nodes.find(({ parent }) => parent > 0).parent = 0;
  const account = new Account("aab", shown, book);
  assert.match(spoken(account.sentence(account.last)), "It has 5 edges, and lacks 1 of the 5");
});

test("a spoiled recording can be drawn and told", () => {
  fc.assert(
    fc.property(word(6), slips, (text, changes) => {
      assert.ok(goThrough(text, spoiled(record(text), changes)).length > 2);
    }),
    SEEDED,
  );
});

test.run();
