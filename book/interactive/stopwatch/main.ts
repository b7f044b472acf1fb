/** A race in the reader's own browser, through a megabyte of the page's own sentences. */
import { div, element, span, withNumbers } from "../shared/dom";
import { choices, field, refusal, textBox } from "../shared/fields";
import { mount } from "../shared/mount";
import { counted, plainly } from "../shared/wording";
import { contenders, type Course, courseFrom, lap } from "./race";
import "./stopwatch.css";

/** The first lap is run on code that the engine has not yet optimised. */
const LAPS = 4;
const LONGEST = 64;
const READY = "Press Race to search a megabyte of this page's sentences, in your own browser.";

const pause = (): Promise<void> => new Promise((resolve) => setTimeout(resolve));

function lane(name: string, speed: number, fastest: number): HTMLElement {
  const bar = withNumbers(span("bar"), { share: speed > 0 ? speed / fastest : 0 });
  const reading = speed > 0 ? `${speed.toFixed(speed < 10 ? 2 : 0)} GB/s` : "";
  return element("li", {}, span("name", name), bar, span("speed", reading));
}

mount("stopwatch", (data) => {
  const word = textBox(data.pattern ?? "pattern");
  const ignoreCase = element("input", { type: "checkbox" });
  const start = element("button", { type: "button", className: "primary", onclick: race }, "Race");
  const lanes = element("ul", { className: "lanes" });
  const sentence = element("p", { className: "sentence", ariaLive: "polite" });
  let course: Course | undefined;
  /** Counts the changes, so that a race can tell when it is out of date. */
  let version = 0;

  function show(names: string[], speeds: number[]): void {
    lanes.replaceChildren(...names.map((name, k) => lane(name, speeds[k], Math.max(...speeds))));
  }

  function reset(): void {
    version++;
    const empty = { string: "", bytes: new Uint8Array() };
    const names = contenders(empty, word.value, ignoreCase.checked).map(([name]) => name);
    show(names, []);
    sentence.textContent = READY;
  }

  async function race(): Promise<void> {
    reset();
    const problem = refusal("pattern", word.value, LONGEST);
    if (problem) return void (sentence.textContent = plainly(problem));
    const paragraphs = [...document.querySelectorAll("main p:not(figure p)")];
    course ??= courseFrom(paragraphs.map(({ textContent }) => `${textContent} `).join("") || READY);
    const entrants = contenders(course, word.value, ignoreCase.checked);
    const [names, speeds, mine] = [entrants.map(([name]) => name), entrants.map(() => 0), version];
    sentence.textContent = "Racing…";
    for (let turn = 0; turn < LAPS * entrants.length; turn++) {
      await pause();
      if (mine !== version) return;
      const k = turn % entrants.length;
      speeds[k] = Math.max(speeds[k], lap(entrants[k][1]));
      show(names, speeds);
    }
    const [expected, ...others] = entrants.map(([, search]) => search());
    const odd = others.findIndex((matches) => matches.join() !== expected.join());
    const found = counted(expected.length, "match");
    const agreement =
      odd < 0
        ? `All found ${found}, and agree.`
        : `${names[0]} found ${found}, and “${names[odd + 1]}” disagrees.`;
    const lead = (k: number): string => `${(speeds[k] / speeds[0]).toPrecision(2)}×`;
    sentence.textContent = `${agreement} Here auto ran at ${lead(1)} the speed of ${names[0]}, and at ${lead(2)} on bytes.`;
  }

  reset();
  const option = element("label", { className: "option" }, ignoreCase, "Ignore case");
  return [choices(reset, field("Pattern", word), option, start), lanes, div("player", sentence)];
});
