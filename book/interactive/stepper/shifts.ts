/** Says why a shift is as long as it is. Every length in a sentence comes from the trace. */
import type { Attempt } from "../../../generated/search/recorder";
import { knownAfter, matchedFromLeft } from "../../drawing/parts/known";
import { counted, type Phrase, quote, say } from "../shared/wording";
import type { Algorithm } from "./record";
import type { Timeline } from "./timeline";

type Explainer = (timeline: Timeline, attempt: Attempt) => Phrase;

const explainers: Record<Algorithm, Explainer> = {
  naive: () => say`The naive search learns nothing from an attempt, so the pattern moves by 1.`,
  "rabin-karp": () => say`A rolling hash has to visit every window, so the pattern moves by 1.`,
  "bad-character": rightmostOccurrence,
  "skip-table": skip,
  "boyer-moore": offers,
  "extended-bad-character": nearestOccurrence,
  horspool: lastCharacter,
  "q-gram": lastGram,
  galil: offers,
  kmp: longestBorder,
  "two-way": acrossTheCut,
};

export function explainShift(timeline: Timeline, attempt: Attempt): Phrase {
  const { algorithm } = timeline;
  const explain =
    attempt.rule === "match" && algorithm !== "two-way" ? afterMatch : explainers[algorithm];
  return explain(timeline, attempt);
}

/** The facts of an attempt that compared from the right, and failed. */
function failure(
  { text }: Timeline,
  { comparisons, shift }: Attempt,
): { j: number; bad: Phrase; matched: number; passed: boolean } {
  const matched = comparisons.length - 1;
  const { textIndex, patternIndex: j } = comparisons[matched];
  return { j, bad: quote(text.nameOf(textIndex)), matched, passed: shift > j };
}

function afterMatch({ algorithm, pattern }: Timeline, { shift }: Attempt): Phrase {
  if (explainers[algorithm] !== offers) {
    return say`After a match there is no bad character to go by, so the pattern moves by ${shift}.`;
  }
  const overlap = pattern.length - shift;
  if (overlap === 0) {
    return say`No two matches of this pattern can overlap, so it moves by its whole length, ${shift}.`;
  }
  const border = quote(pattern.excerpt(0, overlap));
  const moves = say`After a match the pattern moves by its period, ${shift}, which puts its opening ${border} where its closing ${border} was`;
  return algorithm === "galil" ? say`${moves}, so that much is known to match.` : say`${moves}.`;
}

function rightmostOccurrence(timeline: Timeline, attempt: Attempt): Phrase {
  const { bad, passed } = failure(timeline, attempt);
  const { rule, shift } = attempt;
  if (rule === "step") {
    return say`The pattern’s rightmost ${bad} is already beyond the mismatch, and lining it up would mean going backward, so the pattern moves by ${shift}.`;
  }
  return passed
    ? say`The pattern has no ${bad}, so no match can include this one, and a shift of ${shift} takes the pattern just past it.`
    : say`A shift of ${shift} brings the pattern’s rightmost ${bad} under the ${bad} in the text.`;
}

function nearestOccurrence(timeline: Timeline, attempt: Attempt): Phrase {
  const { bad, passed } = failure(timeline, attempt);
  return passed
    ? say`The pattern has no ${bad} to the left of the mismatch, so a shift of ${attempt.shift} takes it just past the one in the text.`
    : say`A shift of ${attempt.shift} brings the nearest ${bad} on the left of the mismatch under the ${bad} in the text.`;
}

function skip(timeline: Timeline, attempt: Attempt): Phrase {
  const { bad, matched, passed } = failure(timeline, attempt);
  const { rule, shift } = attempt;
  const lostGround = `the ${counted(matched, "character")} that matched`;
  if (rule === "step") {
    return say`The entry for ${bad} is too small to gain anything after ${lostGround}, so the pattern moves by ${shift}.`;
  }
  const entry = passed
    ? say`The pattern has no ${bad}, so it takes the default entry, ${shift + matched}`
    : say`The entry for ${bad} is ${shift + matched}`;
  return matched === 0
    ? say`${entry}, and as nothing had matched, the pattern moves by all ${shift}.`
    : say`${entry}; take away ${lostGround}, and the pattern moves by ${shift}.`;
}

function offers(timeline: Timeline, attempt: Attempt): Phrase {
  const { j, bad } = failure(timeline, attempt);
  const { "bad-character": byCharacter = 0, "good-suffix": bySuffix = 0 } = attempt.offers ?? {};
  const characterReason =
    byCharacter < 0
      ? say`as the rightmost ${bad} is already past`
      : say`to ${byCharacter > j ? "get past" : "line up"} the ${bad}`;
  const choice = byCharacter === bySuffix ? "moves by" : "takes the larger,";
  return say`The bad-character rule offers ${byCharacter}, ${characterReason}, and the good-suffix rule offers ${bySuffix}, ${suffixReason(timeline, j, bySuffix)}, so the pattern ${choice} ${attempt.shift}.`;
}

function suffixReason({ pattern }: Timeline, j: number, offer: number): Phrase {
  const m = pattern.length;
  if (j === m - 1) {
    return offer === 1
      ? say`as nothing has matched`
      : say`to avoid trying ${quote(pattern.nameOf(j))} there again`;
  }
  const suffix = quote(pattern.excerpt(j + 1, m));
  if (offer <= j + 1) return say`to line up another ${suffix}`;
  if (offer < m) return say`to line up the opening ${quote(pattern.excerpt(0, m - offer))}`;
  return say`to get past the ${suffix} that matched`;
}

function lastCharacter({ pattern, text }: Timeline, { reads, shift }: Attempt): Phrase {
  const last = quote(text.nameOf(reads[0]));
  return shift === pattern.length
    ? say`The window ends in ${last}, which has no entry in the table, so the pattern moves by its whole length, ${shift}.`
    : say`The window ends in ${last}, whose entry is ${shift}, so a shift of ${shift} brings the pattern’s next ${last} under it.`;
}

function lastGram({ pattern, text }: Timeline, { reads, shift }: Attempt): Phrase {
  const [start, q] = [reads[0], reads.length];
  const gram = quote(text.excerpt(start, start + q));
  const arriving = pattern.length - q - shift;
  if (arriving < 0) {
    return say`No earlier part of the pattern is ${gram}, so it takes the longest shift, ${shift}, after which it no longer covers all of that ${q}-gram.`;
  }
  return pattern.source.startsWith(text.source.slice(start, start + q), arriving)
    ? say`A shift of ${shift} brings the pattern’s next ${gram} under the ${gram} that ended the window.`
    : say`By chance ${gram} shares a slot with the pattern’s ${quote(pattern.excerpt(arriving, arriving + q))}, so the pattern moves by only ${shift}.`;
}

function longestBorder({ pattern }: Timeline, { comparisons, shift }: Attempt): Phrase {
  const matched = matchedFromLeft(comparisons);
  if (matched === 0) return say`Nothing has matched, so the pattern moves by ${shift}.`;
  const prefix = quote(pattern.excerpt(0, matched));
  if (shift === matched) {
    return say`The ${prefix} that matched has no border, so a shift of ${shift} takes the pattern clear of it.`;
  }
  const border = quote(pattern.excerpt(0, matched - shift));
  return say`The longest border of the ${prefix} that matched is ${border}. A shift of ${shift} lines it up, and it need not be compared again.`;
}

function acrossTheCut({ pattern }: Timeline, attempt: Attempt): Phrase {
  const { rule, shift } = attempt;
  if (rule === "right-part") {
    return say`The mismatch is in the right part. No shift can match until the cut has passed it, so the pattern moves by ${shift}.`;
  }
  const opening = rule === "match" ? "After a match" : "The right part matched, so";
  const known = knownAfter("two-way", pattern.source, attempt);
  return known > 0
    ? say`${opening} the pattern moves by its period, ${shift}, and its opening ${quote(pattern.excerpt(0, known))} is then known to match.`
    : say`${opening} the pattern can move by ${shift}, as its period is at least that long.`;
}
