/** Turns each figure that names this script into a search that the reader can step through. */
import { createStepper } from "./stepper";
import "./stepper.css";

for (const figure of document.querySelectorAll<HTMLElement>(
  'figure[data-script$="stepper/main.ts"]',
)) {
  const { algorithm = "boyer-moore", pattern = "", text = "", race } = figure.dataset;
  // The still picture stays in the figure, for print. The stylesheet hides it on the screen.
  figure.prepend(createStepper({ algorithm, pattern, text, racers: race?.trim().split(/\s+/) }));
}
