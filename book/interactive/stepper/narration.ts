/** The sentence for each moment of a search. */
import { explainShift } from "./shifts";
import type { Strip } from "../shared/strip";
import type { AttemptMoment, Moment, Timeline } from "./timeline";
import { counted, listed, type Phrase, quote, say } from "../shared/wording";

export function narrate(timeline: Timeline, step: number): Phrase {
  const moment = timeline.moments[step];
  switch (moment.kind) {
    case "start":
      return say`The pattern waits under the start of the text, and nothing has been read. Press Step to begin, or type a search of your own.`;
    case "hash":
      return hash(timeline, moment);
    case "compare":
      return comparison(timeline, moment);
    case "shift":
      return explainShift(timeline, moment.attempt);
    case "end":
      return summary(timeline, moment);
  }
}

function hash({ algorithm, text }: Timeline, { attempt, at }: AttemptMoment): Phrase {
  const { reads, comparisons } = attempt;
  const verdict = (wanted: string): string =>
    comparisons.length > 0
      ? `the same as ${wanted}, so this window is worth comparing`
      : `not ${wanted}, so there is nothing to compare`;
  if (algorithm === "q-gram") {
    const gram = quote(text.excerpt(reads[0], reads[0] + reads.length));
    return say`The window ends in ${gram}. Its slot is ${verdict("that of the pattern’s ending")}.`;
  }
  const how =
    at === 0
      ? "The whole of the first window is read, to make its hash."
      : "Only the window’s two ends are read, to roll the hash along.";
  return say`${how} The result is ${verdict("the pattern’s")}.`;
}

function unit(strip: Strip, index: number): Phrase {
  const [name, whole] = [quote(strip.nameOf(index)), strip.wholeOf(index)];
  return whole === undefined ? name : say`${name} (part of ${quote(whole)})`;
}

function comparison({ pattern, text }: Timeline, moment: AttemptMoment): Phrase {
  const { attempt, compared, known, at } = moment;
  const { textIndex, patternIndex, equal } = attempt.comparisons[compared - 1];
  const seen = say`At position ${textIndex} the text has ${unit(text, textIndex)}`;
  if (!equal) return say`${seen}, but the pattern has ${unit(pattern, patternIndex)}: a mismatch.`;
  const agreed = say`${seen}, and so does the pattern.`;
  if (compared < attempt.comparisons.length) return agreed;
  if (known === 0) return say`${agreed} That completes a match at ${at}.`;
  return say`${agreed} The rest is known from the last match, so this is a match at ${at}.`;
}

function summary(timeline: Timeline, { attempts, comparisons }: Moment): Phrase {
  const { matches, text } = timeline;
  if (attempts === 0) return say`The pattern is longer than the text, so there is nothing to try.`;
  const count = matches.length === 1 ? "one match" : `${matches.length || "no"} matches`;
  const places = matches.length > 0 && matches.length <= 6 ? `, at ${listed(matches)},` : "";
  const size = counted(text.length, text.glyphs.length === text.length ? "character" : "unit");
  const skipped = timeline.countSkipped(timeline.last);
  const reading =
    skipped > 0 ? `never read ${skipped} of the text’s ${size}` : "read the whole text";
  return say`The pattern no longer fits, so the search is over. It found ${count}${places} in ${counted(comparisons, "comparison")}, and ${reading}.`;
}
