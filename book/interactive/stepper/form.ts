/** What the reader can choose: the pattern, the text, and one algorithm or a race of several. */
import { TRACEABLE } from "../../../generated/library/algorithms";
import { element } from "../shared/dom";
import { choices, field, textBox } from "../shared/fields";

export interface Choice {
  algorithm: string;
  pattern: string;
  text: string;
  /** Present when there is a race. */
  racers?: string[];
}

/** `onChange` is told of each new choice. */
export function createForm(first: Choice, onChange: (choice: Choice) => void): HTMLElement {
  const [pattern, text] = [textBox(first.pattern), textBox(first.text)];
  const algorithm = element("select", {}, ...TRACEABLE.map((name) => new Option(name, name)));
  algorithm.value = first.algorithm;

  const race = element("button", { type: "button", className: "race-button" }, "Race");
  const boxes = TRACEABLE.map((value) => element("input", { type: "checkbox", value }));
  const labels = boxes.map((box) => element("label", {}, box, box.value));
  const entrants = element("fieldset", { className: "entrants", ariaLabel: "Racers" }, ...labels);

  function setRace(racers: string[] | undefined): void {
    race.ariaPressed = String(racers !== undefined);
    entrants.hidden = racers === undefined;
    for (const box of boxes) box.checked = racers?.includes(box.value) ?? false;
  }

  function changed(): void {
    const racers = boxes.filter(({ checked }) => checked).map(({ value }) => value);
    const search = { algorithm: algorithm.value, pattern: pattern.value, text: text.value };
    onChange({ ...search, racers: entrants.hidden ? undefined : racers });
  }

  race.onclick = () => {
    const rivals = first.racers ?? ["naive", "boyer-moore"];
    setRace(entrants.hidden ? [algorithm.value, ...rivals] : undefined);
    changed();
  };
  // To pick one algorithm is to ask to see it alone.
  algorithm.oninput = () => setRace(undefined);
  setRace(first.racers);
  const controls = [
    field("Pattern", pattern),
    field("Text", text),
    field("Algorithm", algorithm),
    race,
  ];
  return choices(changed, ...controls, entrants);
}
