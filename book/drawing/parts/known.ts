/** What a search knows without looking, which a trace does not record. */
import type { AlgorithmName, Attempt } from "../../../generated";
import { criticalCut } from "../../../generated/search/two-way";
import { toPattern } from "../../../generated/search/units";

/** How many units at the start of the pattern the next attempt will take on trust. */
export function knownAfter(algorithm: AlgorithmName, pattern: string, attempt: Attempt): number {
  const { rule, shift, comparisons } = attempt;
  const overlap = pattern.length - shift;
  switch (algorithm) {
    case "galil":
      return rule === "match" ? overlap : 0;
    case "kmp":
      return rule === "border" ? matchedFromLeft(comparisons) - shift : 0;
    case "two-way":
      return rule !== "right-part" && shift === criticalCut(toPattern(pattern)).period
        ? overlap
        : 0;
    default:
      return 0;
  }
}

/** Where in the pattern a scan from left to right came to a stop. */
export function matchedFromLeft(comparisons: Attempt["comparisons"]): number {
  const last = comparisons.at(-1);
  return last ? last.patternIndex + Number(last.equal) : 0;
}

/** Where the algorithm cuts the pattern in two, if it does. */
export function cutOf(algorithm: AlgorithmName, pattern: string): number | undefined {
  return algorithm === "two-way" ? criticalCut(toPattern(pattern)).cut : undefined;
}
