/** Turns the addresses that chapters give, which work on GitHub, into the site's, and checks them. */
import { lookup } from "mrmime";
import { createHash } from "node:crypto";
import { readFileSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, resolve, sep } from "node:path";
import { error, type Place, warning } from "../../model/diagnostics";
import { nearest } from "../../model/nearest";
import { isWithin, routeTo } from "../../disk/paths";
import type { TangledFile } from "../../expand/files";
import { type Address, href, pageOfFile } from "../site/address";
import type { Outline } from "./outline";
import type { Page } from "./page";
import type { Site } from "../site/site";

/** A link is followed by the reader. An embed, such as an image, is loaded by the page. */
export type Role = "link" | "embed";

const ELSEWHERE = /^(?:[a-z][a-z\d+.-]*:|\/\/)/i;

export class Links {
  private readonly pages: ReadonlyMap<string, Page>;
  /** The absolute path of the folder that chapters' names start from. */
  private readonly folder: string;

  constructor(
    outline: Outline,
    private readonly tangled: readonly TangledFile[],
    private readonly site: Site,
  ) {
    this.pages = new Map(outline.pages.map((page) => [resolve(page.chapter.path), page]));
    const { path, name } = outline.book.chapters[0];
    this.folder = resolve(path, ...name.split("/").map(() => ".."));
  }

  /** Returns nothing if the address is broken, or leads to something that the site cannot hold. */
  resolve(url: string, role: Role, page: Page, line: number): string | undefined {
    const place = { file: page.chapter.path, line };
    if (ELSEWHERE.test(url)) {
      if (role === "embed" && !url.startsWith("data:")) {
        this.site.diagnostics.push(warning(place, `${url} makes the page need the network`));
      }
      return url;
    }
    const [, path, id] = /^([^?#]*)[^#]*#?(.*)$/s.exec(url)!.map(decode);
    const target = path === "" ? resolve(place.file) : resolve(dirname(place.file), path);
    const found = path.startsWith("/")
      ? "the path must be relative to the chapter"
      : this.find(target, id, role, place);
    if (typeof found !== "string") return found && href(page.path, found);

    const fault = role === "link" ? "broken link to" : "cannot load";
    this.site.diagnostics.push(error(place, `${fault} ${decode(url)}: ${found}`));
    return undefined;
  }

  /** A name for something outside the book that tells nothing of the machine's folders. */
  nameFor(path: string): string {
    const route = routeTo(this.folder, path);
    return `${createHash("sha256").update(route).digest("hex").slice(0, 8)}-${basename(path)}`;
  }

  /** A string says what is wrong. */
  private find(target: string, id: string, role: Role, place: Place): Address | string | undefined {
    const page = this.pages.get(target);
    if (page && role === "link") return findInPage(page, id);

    this.site.inputs.note(target);
    try {
      if (!statSync(target).isFile()) return role === "link" ? undefined : "it is not a file";
      const file = role === "link" ? this.tangledAt(target) : undefined;
      if (file) return { path: pageOfFile(file.path), id };
      return this.copy(target, id, role, place);
    } catch (thrown) {
      const { code } = thrown as NodeJS.ErrnoException;
      return code === "ENOENT" || code === "ENOTDIR" ? "no such file" : `cannot read it (${code})`;
    }
  }

  /** The weaver is not told where the book was tangled to, so it knows such a file by its text. */
  private tangledAt(target: string): TangledFile | undefined {
    const named = this.tangled.filter(({ path }) =>
      target.replaceAll(sep, "/").endsWith(`/${path}`),
    );
    if (named.length === 0) return undefined;
    const found = readFileSync(target, "utf8").replaceAll("\r\n", "\n");
    return named.find(({ text }) => text === found);
  }

  /** A site gets published, so of what lies outside the book's folder only pictures go into it. */
  private copy(target: string, id: string, role: Role, place: Place): Address | string | undefined {
    const inside =
      isWithin(this.folder, target) && isWithin(realpathSync(this.folder), realpathSync(target));
    if (!inside && !lookup(realpathSync(target))?.startsWith("image/")) {
      return role === "link" ? undefined : "only an image may lie outside the book's folder";
    }
    const route = routeTo(this.folder, target);
    const path = inside ? route : `assets/images/${this.nameFor(target)}`;
    this.site.add(path, readFileSync(target), route, place);
    this.site.copied.push(target);
    return { path, id };
  }
}

function findInPage({ path, ids }: Page, id: string): Address | string {
  // GitHub forgives capitals in a link to a heading.
  const found = [id, id.toLowerCase()].find((candidate) => ids.has(candidate));
  if (id === "" || found !== undefined) return { path, id: found };
  const hint = nearest(id, ids);
  return `no such heading${hint === undefined ? "" : `; the nearest is #${hint}`}`;
}

function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
