/** Seeded lists of patterns that contain, overlap and repeat one another, and texts to match. */
import { seededRandom } from "../../generated/lab/texts";

interface Shape {
  letters: string[];
  patterns: number;
  /** The fewest letters in a pattern. */
  shortest: number;
  /** The fewest units in the text. */
  length: number;
  /** The most units between two pieces of the text that may match. */
  gap: number;
}

export function drawSearch(seed: number, { letters, patterns, shortest, length, gap }: Shape) {
  const random = seededRandom(Math.imul(seed + 1, 0x9e3779b1) >>> 0);
  const pick = <Item>(items: Item[]): Item => items[random(items.length)];
  const fresh = (size: number) => Array.from({ length: size }, () => pick(letters));
  const words = [fresh(shortest)];
  while (words.length < patterns) {
    const [old, more] = [pick(words), fresh(1 + random(3))];
    const overlapping = [...old.slice(more.length), ...more, ...fresh(random(2))];
    const kin = [
      old,
      [...old, ...more],
      [...more, ...old],
      overlapping,
      fresh(shortest + random(4)),
    ];
    words.splice(random(words.length + 1), 0, pick(kin));
  }
  let text = "";
  while (text.length < length) {
    const word = pick(words);
    text += pick([word, word, word.slice(1), word.slice(0, -1), fresh(random(6))]).join("");
    text += "-".repeat(random(gap + 1));
  }
  return { words: words.map((word) => word.join("")), text };
}
