/** The lines of a text whose last line is ended. LF and CRLF both end a line. */
export function splitLines(text: string): string[] {
  const lines = text.split(/\r?\n/);
  if (lines.at(-1) === "") lines.pop();
  return lines;
}

/** The first line of `changed`, counted from 1, that is not as in `original`, or else its last. */
export function firstDifference(original: string, changed: string): number {
  const [before, after] = [splitLines(original), splitLines(changed)];
  const index = after.findIndex((line, i) => line !== before[i]);
  return index < 0 ? Math.max(after.length, 1) : index + 1;
}

export function leadingBlanks(line: string): string {
  return /^[ \t]*/.exec(line)![0];
}

export function countOf(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

export function utf8Length(text: string): number {
  return /[^\0-\x7f]/.test(text) ? new TextEncoder().encode(text).length : text.length;
}
