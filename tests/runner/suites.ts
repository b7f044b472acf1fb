/**
 * Runs one file's uvu suites. uvu's own command gives no counts, turns errors into text full of
 * its own frames, and succeeds when a hook throws or a suite is never run. So this takes the
 * suites from the queue that uvu keeps for its command, and stands between the tests and `suite`.
 */
import { createRequire } from "node:module";
import type { Callback, Test } from "uvu";
import { type Declared, describeFailure, placeOfTest } from "./failures";

export interface Tally {
  passed: number;
  failed: number;
  skipped: number;
}

type Suite = () => Promise<[errors: string | true, passed: number, skipped: number, total: number]>;
type Handler = Callback<object>;

const queue: Suite[] = [];
Object.assign(globalThis, { UVU_DEFER: 1, UVU_QUEUE: [queue] });

const failures: string[] = [];
/** Each suite's first test since it last called `run`. */
const waiting = new Map<Test, Declared>();
const onlys: Declared[] = [];

function reporting(handler: Handler, declared: Declared): Handler {
  return async (context) => {
    try {
      await handler(context);
    } catch (thrown) {
      failures.push(describeFailure(thrown, declared));
      // uvu would drop the rest of the suite if what was thrown were no Error.
      throw new Error("The failure has been reported.", { cause: thrown });
    }
  };
}

function watched(suite: Test): Test {
  const test = (add: Test["only"]) => (title: string, handler: Handler) => {
    const declared = { label: `the test "${title}"`, site: new Error() };
    if (!waiting.has(suite)) waiting.set(suite, declared);
    if (add === suite.only) onlys.push(declared);
    add(title, reporting(handler, declared));
  };
  const hook = (add: (handler: Handler) => void) => (handler: Handler) =>
    add(reporting(handler, { label: "a hook", site: new Error() }));
  return Object.assign(test(suite), {
    only: test(suite.only),
    skip: suite.skip,
    before: Object.assign(hook(suite.before), { each: hook(suite.before.each) }),
    after: Object.assign(hook(suite.after), { each: hook(suite.after.each) }),
    run() {
      waiting.delete(suite);
      suite.run();
    },
  });
}

const load = createRequire(__filename);
const uvu = load("uvu");
const { suite, test } = uvu;
uvu.test = watched(test);
uvu.suite = (...args: unknown[]) => watched(suite(...args));

/** What would hide a failing test. A person may want `.only` for a while, but CI never does. */
function checkNothingIsHidden(): number {
  for (const declared of waiting.values()) {
    console.log(`${placeOfTest(declared)}: ${declared.label} never runs: its suite lacks .run()`);
  }
  for (const declared of onlys) {
    console.log(
      `${placeOfTest(declared)}: .only hides the suite's other tests, and fails under CI`,
    );
  }
  return waiting.size + (process.env.CI ? onlys.length : 0);
}

export async function runSuites(file: string): Promise<Tally> {
  try {
    load(file);
    const tally = { passed: 0, failed: checkNothingIsHidden(), skipped: 0 };
    for (const run of queue.splice(0)) {
      const [, passed, skipped, total] = await run();
      tally.passed += passed;
      tally.failed += total - passed;
      tally.skipped += skipped;
      for (const failure of failures.splice(0)) console.log(failure);
    }
    if (Object.values(tally).some((count) => count > 0)) return tally;
    console.log("It holds no test.");
    return { ...tally, failed: 1 };
  } finally {
    // The files of a folder share uvu's default suite. What one left there is not the next one's.
    for (const unfinished of waiting.keys()) unfinished.run();
    waiting.clear();
    queue.length = onlys.length = 0;
  }
}
