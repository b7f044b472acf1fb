/** The stopwatch. It imports nothing, so that it runs in a browser too. */

/** So many milliseconds on one job are enough to know its speed. */
const ENOUGH = 300;

/**
 * Milliseconds for each job: the best of several rounds, in which the jobs take turns. So a busy
 * moment falls on all alike, and the processor cannot learn one job's branches by heart. Every other
 * round runs in reverse, so that no job always finds the cache as the same neighbour left it.
 * A job has a third of the rounds at least, and no more once it has had enough.
 */
export function bestTimes(jobs: (() => unknown)[], rounds = 9): number[] {
  const best = jobs.map(() => Infinity);
  const total = jobs.map(() => 0);
  const order = [...jobs.keys()];
  for (let round = 0; round < rounds; round++, order.reverse()) {
    for (const k of order) {
      if (total[k] > ENOUGH && round >= rounds / 3) continue;
      const start = performance.now();
      jobs[k]();
      const time = performance.now() - start;
      total[k] += time;
      best[k] = Math.min(best[k], time);
    }
  }
  return best;
}

export type Jobs = Record<string, () => unknown>;

function same(one, other): boolean {
  if (!Array.isArray(one) || !Array.isArray(other)) return one === other;
  return one.length === other.length && one.every((item, k) => same(item, other[k]));
}

/** Checks that the jobs of each race agree, and only then times them, all in the same rounds. */
export function races(all: Record<string, Jobs>, rounds?: number): Record<string, number>[] {
  for (const [what, jobs] of Object.entries(all)) {
    const [first, ...others] = Object.keys(jobs);
    const expected = jobs[first]();
    const odd = others.find((name) => !same(jobs[name](), expected));
    if (odd) throw new Error(`${odd} and ${first} disagree on ${what}`);
  }
  const times = bestTimes(Object.values(all).flatMap(Object.values), rounds);
  return Object.values(all).map((jobs) => mapValues(jobs, () => times.shift()!));
}

export function race(what: string, jobs: Jobs, rounds?: number): Record<string, number> {
  return races({ [what]: jobs }, rounds)[0];
}

export function mapValues<From, To>(record: Record<string, From>, change: (value: From) => To) {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(value)]));
}
