/** Puts the scripts and styles into the site: the weaver's own, and those of a book's figures. */
import { existsSync, readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { error, type Place } from "../model/diagnostics";
import { ASSETS, type Bundle, type Bundler } from "./site/bundler";
import type { Links } from "./prose/links";
import type { ScriptUse } from "./prose/addresses";
import type { Site } from "./site/site";

const FONTS = ["source-serif-4", "source-sans-3", "source-code-pro"];

export async function addOwnAssets(site: Site, bundler: Bundler): Promise<void> {
  for (const name of ["site.css", "site.ts"]) {
    const file = join(ASSETS, name);
    addBundle(site, await bundler.bundle(file, "site"), name, { file });
  }
  // The fonts may be passed on only together with their licences.
  const licences = FONTS.map((font) =>
    readFileSync(require.resolve(`@fontsource-variable/${font}/LICENSE`), "utf8"),
  );
  site.add("assets/font-licences.txt", licences.join("\n\n"), "the weaver", { file: ASSETS });
}

/** Returns the files that the chapter's page must load. */
export async function addFigureScripts(
  site: Site,
  bundler: Bundler,
  links: Links,
  chapter: string,
  uses: readonly ScriptUse[],
): Promise<string[]> {
  const assets = new Set<string>();
  for (const { path, line } of uses) {
    const place = { file: chapter, line };
    const entry = resolve(dirname(chapter), path);
    site.inputs.note(entry);
    if (!existsSync(entry)) {
      site.diagnostics.push(error(place, `missing script ${path}: no such file`));
      continue;
    }
    const bundle = await bundler.bundle(entry, links.nameFor(entry).replace(/\.\w+$/, ""));
    addBundle(site, bundle, path, place);
    for (const file of bundle.files.keys()) assets.add(file);
  }
  return [...assets];
}

function addBundle(site: Site, bundle: Bundle, name: string, place: Place): void {
  site.inputs.include(bundle.inputs);
  for (const [path, content] of bundle.files) site.add(path, content, "the weaver", place);
  for (const cause of bundle.errors) {
    site.diagnostics.push(error(place, `cannot bundle ${name}: ${cause}`));
  }
}
