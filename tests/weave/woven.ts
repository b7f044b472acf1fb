import { DomUtils, parseDocument } from "htmlparser2";
import * as assert from "uvu/assert";
import { type Files, type Outcome, Project } from "../tangle/project";

export function weave(project: Project, ...flags: string[]): Promise<Outcome> {
  return project.run("weave", "book", "--out", "site", ...flags);
}

/** Weaves a book that must give neither errors nor warnings about its site. */
export async function woven(files: Files | string | Uint8Array): Promise<Project> {
  const project = new Project(files);
  const { status, err } = await weave(project);
  assert.equal([status, err], [0, ""]);
  return project;
}

/** Weaves a book, and gives each error and warning, less the name of the book's folder. */
export async function complaints(project: Project): Promise<string[]> {
  const { status, err } = await weave(project);
  const lines = err.split("\n").filter((line) => line !== "");
  assert.is(status, lines.every((line) => line.includes(": warning: ")) ? 0 : 1);
  return lines.map((line) => line.replace(/^book./, ""));
}

/** A page's own content, less the frame that all pages share. */
export function article(project: Project, page = "index.html"): string {
  return /<article>\n([^]*)<\/article>/.exec(project.read(`site/${page}`))![1];
}

/** The HTML of the element with this id. */
export function byId(html: string, id: string): string {
  const found = DomUtils.getElementById(id, parseDocument(html));
  assert.ok(found, `no #${id} in ${html}`);
  return DomUtils.getOuterHTML(found!, { encodeEntities: "utf8" });
}

/** The HTML of each element with this tag, or of this class if it starts with a dot. */
export function elements(html: string, wanted: string): string[] {
  return DomUtils.findAll(
    ({ name, attribs }) =>
      name === wanted || (attribs.class ?? "").split(" ").some((word) => `.${word}` === wanted),
    parseDocument(html),
  ).map((found) => DomUtils.getOuterHTML(found, { encodeEntities: "utf8" }));
}

export function textOf(html: string): string {
  return DomUtils.textContent(parseDocument(html));
}

/** Each link as "text -> href". */
export function linksIn(html: string): string[] {
  return DomUtils.getElementsByTagName("a", parseDocument(html))
    .filter(({ attribs }) => attribs.class !== "anchor")
    .map((link) => `${DomUtils.textContent(link)} -> ${link.attribs.href}`);
}

/** A project that has `typescript`. Its small library of types keeps the checker quick. */
export function typeScriptProject(files: Files | string): Project {
  const project = new Project(files);
  const compiler = JSON.stringify(require.resolve("typescript"));
  project.write("node_modules/typescript/index.js", `module.exports = require(${compiler});`);
  project.write("tsconfig.json", '{ "compilerOptions": { "lib": ["es2015"], "types": [] } }');
  return project;
}
