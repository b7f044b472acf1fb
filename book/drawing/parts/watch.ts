/** Listens to code that a reader may have broken, and keeps what was heard before it went wrong. */

class Endless extends Error {}

/** Wraps a listener, so that each call of it counts against one budget. */
export type Meter = <Values extends unknown[], Result>(
  hear: (...values: Values) => Result,
) => (...values: Values) => Result;

/** Runs the code. If it comes to no proper end, says why, in words that follow "The search…". */
export function runMetered(budget: number, run: (meter: Meter) => void): string | undefined {
  try {
    run((hear) => (...values) => {
      if (budget-- <= 0) throw new Endless();
      return hear(...values);
    });
    return undefined;
  } catch (thrown) {
    if (thrown instanceof Endless) return "showed no sign of ending, so it was stopped";
    return `threw “${thrown}”`;
  }
}

/** Whether two recordings, or parts of them, tell of the same things. */
export function isSame(one: unknown, other: unknown): boolean {
  return JSON.stringify(one) === JSON.stringify(other);
}
