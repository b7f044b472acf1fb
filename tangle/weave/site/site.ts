import { type Diagnostic, error, type Place } from "../../model/diagnostics";
import { pathFault } from "../../model/files";
import { Inputs } from "../../disk/inputs";

export type FileContent = string | Uint8Array;

/** A woven site, in memory. Its paths start from the top of the site, with forward slashes. */
export class Site {
  /** A site with errors is still whole, apart from the links and figures that they name. */
  readonly diagnostics: Diagnostic[] = [];
  /** What it was made from, apart from the chapters. */
  readonly inputs = new Inputs();
  /** The paths of the author's files that it holds copies of. */
  readonly copied: string[] = [];

  private readonly files = new Map<string, FileContent | (() => string)>();
  private readonly owners = new Map<string, string>();

  get paths(): string[] {
    return [...this.files.keys()];
  }

  /** A page is rendered when it is first read, so a save waits only for the page on the screen. */
  read(path: string): FileContent | undefined {
    const content = this.files.get(path);
    if (typeof content !== "function") return content;
    const text = content();
    this.files.set(path, text);
    return text;
  }

  /** `owner` says what the file is made from. One owner may add the same file many times. */
  add(path: string, content: FileContent | (() => string), owner: string, place: Place): void {
    // Folded, for the site may be written to a disk that ignores letter case.
    const rival = this.owners.get(path.toLowerCase()) ?? owner;
    const fault = pathFault(path);
    if (fault) {
      this.diagnostics.push(error(place, `the site cannot hold ${path}, which ${fault}`));
    } else if (rival !== owner) {
      this.diagnostics.push(error(place, `${owner} and ${rival} both need the site's ${path}`));
    } else {
      this.owners.set(path.toLowerCase(), owner);
      this.files.set(path, content);
    }
  }
}
