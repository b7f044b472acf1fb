import { statSync } from "node:fs";

/** The files that something was made from, each with its state from just before it was read. */
export class Inputs {
  private readonly stamps = new Map<string, string>();

  /** Call this before reading the path. It need not exist: its coming to exist is a change too. */
  note(path: string): void {
    if (!this.stamps.has(path)) this.stamps.set(path, stampOf(path));
  }

  include(other: Inputs): void {
    for (const [path, stamp] of other.stamps) {
      if (!this.stamps.has(path)) this.stamps.set(path, stamp);
    }
  }

  haveChanged(): boolean {
    return [...this.stamps].some(([path, stamp]) => stampOf(path) !== stamp);
  }
}

/** Differs after any write, and after another file is renamed into this one's place. */
export function stampOf(path: string): string {
  try {
    const stats = statSync(path, { bigint: true, throwIfNoEntry: false });
    return stats ? `${stats.ino} ${stats.size} ${stats.mtimeNs} ${stats.ctimeNs}` : "missing";
  } catch {
    return "unreadable";
  }
}
