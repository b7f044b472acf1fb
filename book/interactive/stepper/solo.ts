/** One search in full: the board, the running counts, the tables and a key. */
import { Board } from "./board";
import { figure, legend } from "../shared/counts";
import { div, element } from "../shared/dom";
import { narrate } from "./narration";
import { MEANINGS } from "./marks";
import type { Scene } from "../shared/player";
import { type Table, tablesFor } from "./tables";
import type { Timeline } from "./timeline";
import { plural } from "../shared/wording";

export function solo(timeline: Timeline): Scene {
  const board = new Board(timeline, `The ${timeline.algorithm} search, as described below`);
  const counts = div("counts");
  const tables = tablesFor(timeline).map((table) => ({ table, view: drawTable(table) }));
  const lookups = tables.length > 0 ? [div("lookups", ...tables.map(({ view }) => view))] : [];
  return {
    above: [board.element, counts],
    below: [...lookups, legend(MEANINGS)],
    last: timeline.last,
    show(step) {
      const moment = timeline.moments[step];
      board.show(step);
      counts.replaceChildren(
        figure(moment.attempts, plural(moment.attempts, "attempt")),
        figure(moment.comparisons, plural(moment.comparisons, "comparison")),
        figure(moment.found, plural(moment.found, "match")),
        figure(timeline.countSkipped(step), "never read"),
      );
      for (const { table, view } of tables) {
        const inUse = moment.kind === "shift" ? table.entryFor(moment.attempt) : undefined;
        view.querySelectorAll("dl > div").forEach((entry, k) => {
          entry.ariaCurrent = k === inUse ? "true" : null;
        });
      }
      return narrate(timeline, step);
    },
    dwell(step) {
      const moment = timeline.moments[step];
      // A shift that has a reason needs time to be read.
      return moment.kind === "shift" && moment.attempt.rule !== "step" ? 2400 : 800;
    },
  };
}

function drawTable({ title, entries }: Table): HTMLElement {
  const cells = entries.map(({ key, value, isDefault }) =>
    div(isDefault ? "default" : "", element("dt", {}, key), element("dd", {}, String(value))),
  );
  return div("lookup", div("caption", title), element("dl", {}, ...cells));
}
