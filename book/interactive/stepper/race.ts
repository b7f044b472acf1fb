/**
 * Several searches on one clock, which gives each a look at the text in every step. Counting
 * comparisons would hand the race to the algorithms that hash, since they read without comparing.
 */
import { Board } from "./board";
import { figure, legend } from "../shared/counts";
import { div, span } from "../shared/dom";
import { MEANINGS } from "./marks";
import type { Scene } from "../shared/player";
import type { Timeline } from "./timeline";
import { counted, listed, type Phrase, plural, say } from "../shared/wording";

function costOf({ moments, last }: Timeline): number {
  return moments[last].looks;
}

/** The moment that a search has reached with so many looks. */
function reached(timeline: Timeline, looks: number): number {
  if (looks > 0 && looks >= costOf(timeline)) return timeline.last;
  return timeline.moments.findLastIndex(
    (moment) => moment.looks <= looks && moment.kind !== "shift" && moment.kind !== "end",
  );
}

export function race(timelines: Timeline[]): Scene {
  const last = Math.max(1, ...timelines.map(costOf));
  const lanes = timelines.map((timeline) => {
    const board = new Board(timeline, `The ${timeline.algorithm} lane`);
    const [rank, counts] = [span("rank"), span("counts")];
    const head = div("lane-head", span("racer", timeline.algorithm), rank, counts);
    return { timeline, board, rank, counts, view: div("lane", head, board.element) };
  });
  return {
    above: lanes.map(({ view }) => view),
    below: [legend(MEANINGS)],
    last,
    show(looks) {
      for (const { timeline, board, rank, counts } of lanes) {
        const step = reached(timeline, looks);
        const moment = timeline.moments[step];
        const ahead = timelines.filter((other) => costOf(other) < costOf(timeline)).length;
        board.show(step);
        rank.textContent =
          moment.kind === "end" ? (["1st", "2nd", "3rd"][ahead] ?? `${ahead + 1}th`) : "";
        counts.replaceChildren(
          figure(moment.comparisons, plural(moment.comparisons, "comparison")),
          figure(moment.looks, plural(moment.looks, "look")),
        );
      }
      return commentary(timelines, looks, last);
    },
    dwell: () => 350,
  };
}

function commentary(timelines: Timeline[], looks: number, last: number): Phrase {
  if (looks === 0) {
    return say`At each step, every search may look at one character of the text. Whichever needs the fewest looks finishes first.`;
  }
  const names = (some: Timeline[]): string => listed(some.map(({ algorithm }) => algorithm));
  if (looks < last) {
    const done = timelines.filter((timeline) => costOf(timeline) <= looks);
    const state =
      done.length === 0 ? "nobody has" : `${names(done)} ${done.length > 1 ? "have" : "has"}`;
    return say`After ${counted(looks, "look")}, ${state} finished.`;
  }
  const best = Math.min(...timelines.map(costOf));
  const winners = timelines.filter((timeline) => costOf(timeline) === best);
  if (winners.length === timelines.length)
    return say`It is a tie, at ${counted(best, "look")} each.`;
  const slowest = names(timelines.filter((timeline) => costOf(timeline) === last));
  return say`The race goes to ${names(winners)}, with ${counted(best, "look")} against ${last} for ${slowest}.`;
}
