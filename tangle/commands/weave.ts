import { join } from "node:path";
import { isError, UsageError } from "../model/diagnostics";
import { loadBook } from "../disk/load";
import { FRONT_PAGE } from "../weave/site/address";
import { Weaver } from "../weave/weaver";
import { writeSite } from "../weave/write";
import { parseArguments, report, requireOut, type Terminal } from "./command";

export async function run(args: string[], terminal: Terminal): Promise<number> {
  const { values, positionals } = parseArguments(args, {
    out: { type: "string" },
    title: { type: "string" },
    force: { type: "boolean" },
    live: { type: "boolean" },
    tangled: { type: "string" },
  });
  const { title, live, tangled } = values;
  if (tangled !== undefined && !live) throw new UsageError("--tangled goes with --live");
  const out = requireOut(values.out);
  const book = loadBook(positionals);
  report(book.warnings, terminal);

  // A broken link fails the run, but spoils no other part of the site, so the site is written.
  const site = await new Weaver({ title, live, tangled }).weave(book);
  report(site.diagnostics, terminal);
  const { written, unchanged, warnings } = writeSite(site, out, { force: values.force });
  report(warnings, terminal);
  const counts = `${written.length} written, ${unchanged.length} unchanged`;
  terminal.out(`${out}: ${counts}; open ${join(out, FRONT_PAGE)}\n`);
  return site.diagnostics.some(isError) ? 1 : 0;
}
