/** One search in full: the board, the running counts, the tables and a key. */
import { figure, figures, legend } from "../shared/counts";
import { div, element } from "../shared/dom";
import type { Story } from "../shared/follow";
import { Strip } from "../shared/strip";
import { Board } from "./board";
import { meaningsFor } from "./marks";
import { narrate, summary } from "./narration";
import type { Table } from "./tables";
import type { Timeline } from "./timeline";

/** It opens on the finished search, or on the step at which the search goes wrong. */
export function solo(timeline: Timeline, ...extraRows: HTMLElement[]): Story {
  const { algorithm, findings, last } = timeline;
  const board = new Board(timeline, `The ${algorithm} search, as described below`, ...extraRows);
  const counts = div("counts");
  const tables = timeline.tables.map((table) => ({ table, view: drawTable(table) }));
  const lookups = tables.length > 0 ? [div("lookups", ...tables.map(({ view }) => view))] : [];
  return {
    above: [board.element, counts],
    below: [...lookups, legend(meaningsFor([timeline]))],
    last,
    opening: Math.min(
      last,
      ...findings.flatMap(({ kind, step }) => (kind === "match" ? [] : step)),
    ),
    outcome: summary(timeline),
    show(step) {
      const { kind, attempts, comparisons } = timeline.moments[step];
      board.show(step);
      const found = timeline.places("match", step).length;
      counts.replaceChildren(
        ...figures({ attempt: attempts, comparison: comparisons, match: found }),
        figure(timeline.countSkipped(step), "never read"),
      );
      for (const { table, view } of tables) {
        const inUse = kind === "shift" ? table.used[attempts - 1] : undefined;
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
  const cells = entries.map(({ key, value, isWord }) => {
    const term = element("dt", {}, isWord ? key : shortName(key));
    return div(isWord ? "word" : "", term, element("dd", {}, value));
  });
  return div("lookup", div("caption", title), element("dl", {}, ...cells));
}

function shortName(units: string): string {
  return units === " "
    ? "␣"
    : new Strip(units).excerpt(0, units.length).replace(/^U\+(?=\w{4}$)/, "");
}
