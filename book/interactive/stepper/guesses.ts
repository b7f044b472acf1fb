/** What the reader is asked before a shift, and what is wrong with a wrong answer. */
import type { Attempt } from "../../../generated/search/recorder";
import { counted, type Phrase, quote, say } from "../shared/wording";
import type { AttemptMoment, Timeline } from "./timeline";

export function question({ text }: Timeline, { alignedAt, comparisons }: Attempt): Phrase {
  const ask = "How far will the pattern move? Slide its copy to the place.";
  const final = comparisons.at(-1);
  if (!final) return say`There was nothing to compare at alignment ${alignedAt}. ${ask}`;
  if (final.equal) return say`Every comparison at alignment ${alignedAt} agreed. ${ask}`;
  const agreed = comparisons.length - 1;
  const bad = quote(text.nameOf(final.textIndex));
  return agreed > 0
    ? say`After ${counted(agreed, "comparison")} that agreed, one failed on the text’s ${bad}. ${ask}`
    : say`The first comparison failed, on the text’s ${bad}. ${ask}`;
}

export function judgeGuess(timeline: Timeline, moment: AttemptMoment, guess: number): Phrase {
  const { alignedAt, shift } = moment.attempt;
  if (guess === shift) return say`Right.`;
  if (guess < shift) {
    const clash = clashAfter(timeline, moment, guess);
    return clash
      ? say`Too short: a shift of ${guess} would put ${clash}, so there is no need to try it.`
      : say`Too short: this search goes further than ${guess}.`;
  }
  const passed = Array.from({ length: guess - 1 }, (_, k) => k + 1);
  const { pattern, text } = timeline;
  const match = passed.find((by) => text.source.startsWith(pattern.source, alignedAt + by));
  if (match) return say`Too far: a shift of ${guess} would miss the match at ${alignedAt + match}.`;
  const open = passed.find((by) => !clashAfter(timeline, moment, by));
  return open
    ? say`Too far: nothing that this attempt has seen rules out a shift of ${open}.`
    : say`A shift of ${guess} would be safe, but this search does not see that far.`;
}

/** A character that this attempt knows, and the different one that a shift would put under it. */
function clashAfter(
  { pattern, text }: Timeline,
  { attempt, known }: AttemptMoment,
  by: number,
): Phrase | undefined {
  const { alignedAt, comparisons, reads } = attempt;
  const start = alignedAt + by;
  const trusted = Array.from({ length: known }, (_, j) => alignedAt + j);
  const index = [...trusted, ...comparisons.map(({ textIndex }) => textIndex), ...reads].findLast(
    (index) => index - start in pattern.units && pattern.units[index - start] !== text.units[index],
  );
  if (index === undefined) return undefined;
  return say`${quote(pattern.nameOf(index - start))} under the ${quote(text.nameOf(index))}`;
}
