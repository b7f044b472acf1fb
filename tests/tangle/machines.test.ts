/** What other systems do, played here by a changed `node:fs`. */
import { suite } from "uvu";
import * as assert from "uvu/assert";
import { chunk, Project, succeeded, tangled, withFileSystem } from "./project";

const test = suite("other machines");

for (const errno of [-13, 13]) {
  test(`a file that cannot be removed, with errno ${errno}`, async () => {
    const project = await tangled(chunk("a.txt") + chunk("lib/b.txt"));
    project.write("book/a.md", chunk("a.txt"));
    const refuse = (real, path, options) => {
      if (!String(path).endsWith("b.txt")) return real(path, options);
      throw Object.assign(new Error("Permission denied"), { errno, code: "EACCES" });
    };
    const fakes = { rmSync: refuse, unlinkSync: refuse };
    const { status, err } = await withFileSystem(fakes, () => project.tangle());
    assert.equal([status, err], [1, "out/lib/b.txt: cannot remove: permission denied\n"]);
  });
}

test("files whose numbers round to the same double are not taken for one", async () => {
  const project = await tangled(chunk("a.txt", "x"));
  const renumber = (real, path, options) => {
    const stats = real(path, options);
    const ino = 2n ** 60n + (String(path).endsWith(".md") ? 1n : 2n);
    return stats && Object.assign(stats, { ino: options?.bigint ? ino : Number(ino) });
  };
  succeeded(
    await withFileSystem({ statSync: renumber, lstatSync: renumber }, () => project.tangle()),
  );
});

const refusedByWindows = [
  "aux.js",
  "src/CON/a.txt",
  "nul",
  "com1.tar.gz",
  "ab:c.txt",
  "a?.txt",
  "a./b",
  "a /b",
];
for (const path of refusedByWindows) {
  test(`Windows would refuse "${path}"`, async () => {
    const project = new Project(chunk(`./${path}`));
    assert.match((await project.tangle("--check")).err, /^book\/a\.md:2: warning: .* on Windows/);
  });
}

test("names that only resemble those are fine", async () => {
  const paths = ["auxiliary.js", "a.aux", "com10.txt", "icon.txt", ".a/b c.txt"];
  const project = new Project(paths.map((path) => chunk(`./${path}`)).join(""));
  assert.is(succeeded(await project.tangle()).err, "");
});

test.run();
