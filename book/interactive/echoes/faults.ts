/** What is wrong with a table that the reader's code has built. */
import { counted, type Phrase, say, sentences } from "../shared/wording";

export function faultsOf(
  failure: string | undefined,
  table: number[],
  right: number[],
): Phrase | undefined {
  if (failure !== undefined) return say`Your code ${failure}.`;
  if (table.length !== right.length) {
    return say`The table is wrong: its length is ${table.length}, and should be ${right.length}.`;
  }
  const [first, ...others] = right.flatMap((value, k) => (table[k] === value ? [] : k));
  if (first === undefined) return undefined;
  return sentences(
    say`The table is wrong: entry ${first} is ${table[first]}, and should be ${right[first]}.`,
    others.length > 0 && say`It is wrong in ${counted(others.length, "other place")} too.`,
  );
}
