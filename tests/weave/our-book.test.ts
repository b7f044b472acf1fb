import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { formatDiagnostic, loadBook, Weaver } from "../../tangle";

test("our book has no broken link, missing figure or undefined name", async () => {
  const site = await new Weaver({ names: "never" }).weave(
    loadBook([join(__dirname, "../../book")]),
  );
  assert.equal(site.diagnostics.map(formatDiagnostic), []);
});

test.run();
