/** The sentence and the buttons, which move a scene from step to step. */
import { div, element } from "./dom";
import type { Scene } from "./scene";
import type { Phrase } from "./wording";

/** Play hurries through a scene of more steps than this, so that it does not take minutes. */
const UNHURRIED_STEPS = 60;

export class Player {
  private readonly sentence = element("p", { className: "sentence", role: "status" });
  private readonly back = this.button("Back", () => this.jump(this.step - 1));
  private readonly forward = this.button("Step", () => this.jump(this.step + 1));
  private readonly play = this.button("Play", () => this.toggle());
  private readonly reset = this.button("Reset", () => this.jump(0));
  private readonly slider = element("input", { type: "range", ariaLabel: "Progress" });
  readonly element = div(
    "player",
    this.sentence,
    div("transport", this.back, this.forward, this.play, this.reset, this.slider),
  );

  private scene: Scene | undefined;
  private step = 0;
  private timer: number | undefined;

  constructor() {
    this.forward.className = "primary";
    this.slider.oninput = () => this.jump(this.slider.valueAsNumber);
  }

  /** Starts a scene, or says why there is none. */
  load(scene: Scene | Phrase): void {
    this.scene = Array.isArray(scene) ? undefined : scene;
    this.slider.max = String(this.last);
    this.slider.disabled = !this.scene;
    this.jump(0);
    if (Array.isArray(scene)) this.announce(scene);
  }

  private get last(): number {
    return this.scene?.last ?? 0;
  }

  /** A button that has nothing to do is not `disabled`, which would take the keyboard's focus. */
  private button(label: string, act: () => void): HTMLButtonElement {
    const button = element("button", { type: "button" }, label);
    button.onclick = () => {
      if (button.ariaDisabled !== "true") act();
    };
    return button;
  }

  private jump(step: number): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.show(step);
  }

  private toggle(): void {
    if (this.timer !== undefined) this.jump(this.step);
    else this.playFrom(this.step === this.last ? 0 : this.step + 1);
  }

  private playFrom(step: number): void {
    if (!this.scene || step === this.last) return this.jump(step);
    const delay = this.scene.dwell(step) * Math.min(1, UNHURRIED_STEPS / this.last);
    this.timer = setTimeout(() => this.playFrom(step + 1), delay);
    this.show(step);
  }

  private show(step: number): void {
    const playing = this.timer !== undefined;
    this.step = step;
    this.slider.value = String(step);
    this.play.textContent = playing ? "Pause" : "Play";
    this.play.ariaDisabled = String(!this.scene);
    this.forward.ariaDisabled = String(step === this.last);
    this.back.ariaDisabled = this.reset.ariaDisabled = String(step === 0);
    // During play, speech would fall ever further behind the picture.
    this.sentence.ariaLive = playing ? "off" : "polite";
    if (this.scene) this.announce(this.scene.show(step));
  }

  private announce(phrase: Phrase): void {
    this.sentence.replaceChildren(
      ...phrase.map((part) => (typeof part === "string" ? part : element("code", {}, part.quoted))),
    );
  }
}
