/** The sentence for each moment in the filling of `suffixes`. */
import { type Filling, type Turn, twinOf } from "../../drawing/echoes/filling";
import type { Recording } from "../../drawing/echoes/record";
import { Strip } from "../shared/strip";
import { counted, type Phrase, quote, say, sentences } from "../shared/wording";
import { faultsOf } from "./faults";

export function narrateFilling(pattern: string, { turn }: Filling, book: Recording): Phrase {
  if (!turn) {
    return say`The whole pattern ends at the last position, so that entry is its length. The others are filled from right to left.`;
  }
  const { kind, i, length, moved, headStart, echoStart } = turn;
  if (kind === "unexplained") return unexplained(turn, book.suffixes[i]);
  if (kind === "twin") return twin(turn, book.suffixes);

  const strip = new Strip(pattern);
  const [left, right] = [i, pattern.length - 1].map((start) => quote(strip.nameOf(start - moved)));
  const opening =
    moved === 0 &&
    i < echoStart &&
    say`Position ${i} is in no echo, so the fingers start from nothing.`;
  const trusted =
    moved === headStart && headStart > 0 && say`The fingers skip ${counted(headStart, "letter")}.`;
  if (moved < length)
    return sentences(
      opening,
      trusted,
      say`Both fingers find ${left}, so entry ${i} is at least ${moved + 1}, and they move left.`,
    );
  const stop =
    kind === "edge"
      ? say`The left finger has run off the pattern`
      : say`One finds ${left} and the other ${right}`;
  const reachesFurther = length > 0 && i - length + 1 < echoStart;
  return sentences(
    opening,
    trusted,
    say`${stop}, so entry ${i} is ${length}.`,
    reachesFurther &&
      say`No echo so far reaches as far left as this ${quote(strip.excerpt(i - length + 1, i + 1))}.`,
  );
}

function twin(turn: Turn, suffixes: number[]): Phrase {
  const { i, headStart } = turn;
  const position = twinOf(turn, suffixes.length);
  const entry = suffixes[position];
  const found = say`Position ${i} is in the remembered echo. Its twin is ${position}, whose entry is ${entry}`;
  if (entry === 0) return say`${found}, so there is no head start.`;
  return entry > headStart
    ? say`${found}, but the echo holds only ${headStart} of those letters. So the head start is ${headStart}.`
    : say`${found}, and the echo holds that many letters. So the head start is ${headStart}.`;
}

function unexplained({ i, length, headStart }: Turn, right: number | undefined): Phrase {
  if (right === undefined)
    return say`Your code writes ${length} at ${i}, which is no position in the pattern.`;
  const writes = say`Your code takes a head start of ${headStart} at position ${i}, and writes ${length}`;
  return length === right
    ? say`${writes}.`
    : say`${writes}, but the echo that ends there has length ${right}.`;
}

export function summariseFilling(shown: Recording, book: Recording): Phrase {
  const faults = faultsOf(shown.failure, shown.suffixes, book.suffixes);
  if (faults) return faults;
  // The comparisons are worked out from the reports, and edited code may leave some out.
  if (shown.entries.length !== book.entries.length) return say`Your code builds the right table.`;
  const cost = (withTwins: boolean): number =>
    shown.entries.reduce(
      (sum, { i, length, headStart }) =>
        sum + Math.min(length, i) + 1 - (withTwins ? headStart : 0),
      0,
    );
  const saving =
    cost(true) < cost(false)
      ? `Without head starts it would take ${cost(false)}.`
      : "There was no head start to save any.";
  return say`The table is full, after ${counted(cost(true), "comparison")}. ${saving}`;
}
