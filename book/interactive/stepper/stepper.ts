/** Puts the form, the scene and the player together. */
import { TRACEABLE } from "../../../generated/library/algorithms";
import { div } from "./dom";
import { type Choice, createForm } from "./form";
import { Player } from "./player";
import { race } from "./race";
import type { Scene } from "./scene";
import { solo } from "./solo";
import { Timeline } from "./timeline";
import { type Phrase, say } from "./wording";

/** In units. Beyond these the picture is no help, and nine searches on each keystroke would drag. */
const LONGEST = { pattern: 40, text: 400 };

/** The scene, or a sentence on why there can be none. */
function sceneFor(choice: Choice): Scene | Phrase {
  for (const name of ["pattern", "text"] as const) {
    const excess = choice[name].length - LONGEST[name];
    if (choice[name] === "") return say`Type a ${name}, and the search will appear here.`;
    if (excess > 0) {
      return say`There is room here for a ${name} of ${LONGEST[name]} characters, and this one is ${excess} too long.`;
    }
  }
  const timelines = TRACEABLE.filter((name) =>
    (choice.racers ?? [choice.algorithm]).includes(name),
  ).map((name) => new Timeline(name, choice.pattern, choice.text));
  if (choice.racers) return timelines.length > 1 ? race(timelines) : say`A race takes two or more.`;
  return timelines.length > 0 ? solo(timelines[0]) : say`Choose an algorithm.`;
}

export function createStepper(first: Choice): HTMLElement {
  const [above, below, player] = [div("above"), div("beneath"), new Player()];

  function load(choice: Choice): void {
    const scene = sceneFor(choice);
    above.replaceChildren(...(Array.isArray(scene) ? [] : scene.above));
    below.replaceChildren(...(Array.isArray(scene) ? [] : scene.below));
    player.load(scene);
  }

  load(first);
  return div("stepper", createForm(first, load), above, player.element, below);
}
