/** A search that the reader can step through. */
import { TRACEABLE } from "../../../generated/library/algorithms";
import { refusal } from "../shared/fields";
import { mount } from "../shared/mount";
import { type Choice, createForm } from "./form";
import { Player, type Scene } from "../shared/player";
import { race } from "./race";
import { solo } from "./solo";
import { Timeline } from "./timeline";
import { type Phrase, say } from "../shared/wording";
import "./stepper.css";

/** In units. Beyond these the picture is no help, and nine searches on each keystroke would drag. */
const LONGEST = { pattern: 40, text: 400 };

/** The scene, or a sentence on why there can be none. */
function sceneFor(choice: Choice): Scene | Phrase {
  const refused =
    refusal("pattern", choice.pattern, LONGEST.pattern) ??
    refusal("text", choice.text, LONGEST.text);
  if (refused) return refused;
  const timelines = TRACEABLE.filter((name) =>
    (choice.racers ?? [choice.algorithm]).includes(name),
  ).map((name) => new Timeline(name, choice.pattern, choice.text));
  if (choice.racers) return timelines.length > 1 ? race(timelines) : say`A race takes two or more.`;
  return timelines.length > 0 ? solo(timelines[0]) : say`Choose an algorithm.`;
}

mount("stepper", ({ algorithm = "boyer-moore", pattern = "", text = "", race }) => {
  const first = { algorithm, pattern, text, racers: race?.trim().split(/\s+/) };
  const player = new Player();
  player.load(sceneFor(first));
  return [createForm(first, (choice) => player.load(sceneFor(choice))), player.element];
});
