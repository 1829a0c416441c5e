import { html, nothing } from "lit";
import { Task } from "../model/task.js";
import { failureNotice } from "../ui/failure-notice.js";
import { math } from "../ui/math.js";
import { fieldInFull, integer, polynomial } from "../ui/typeset.js";
import { Attempt } from "./exercise-attempt.js";
import { QUESTIONS } from "./exercise-questions.js";
import { drawStart, firstSeed } from "./exercise-start.js";
import styles from "./exercise-view.css";
import { defined } from "./glossary.js";
import { View } from "./view.js";
import { raisesTheRoots } from "./wording.js";

/** @import { Chain } from "../model/chain.js" */
/** @import { Outcome } from "./exercise-attempt.js" */

/** The settings, which the element has as the attributes `exercise-ask` and so on. */
export const EXERCISE_DEFAULTS = { ask: "next", seed: "", degree: "2" };

/** Questions on the element's start, or on a seeded one. docs/lesson.md has its settings and event. */
export class ExerciseView extends View {
  static styles = [View.styles, styles];
  static properties = { settings: { attribute: false } };
  /** It wants no buttons for stepping, even on a full screen. */
  controls = true;
  #drawing = new Task(() => this.requestUpdate());
  #drawnFor = "";
  /** @type {{ chain: Chain, seed: bigint } | null} */
  #drawn = null;
  /** @type {Map<string, Attempt>} By question, for the chain with the key `#attemptsFor`. */
  #attempts = new Map();
  /** @type {string | undefined} */
  #attemptsFor;

  /** @param {View["model"]} model */
  constructor(model) {
    super(model);
    this.settings = EXERCISE_DEFAULTS;
  }

  /** Whether the questions are on the element's start. */
  get needsStart() {
    return this.settings.seed.trim() === "";
  }

  get #chain() {
    return this.needsStart ? this.model.chain : (this.#drawn?.chain ?? null);
  }

  disconnectedCallback() {
    super.disconnectedCallback();
    if (this.#drawing.running) this.#drawnFor = "";
    this.#drawing.cancel();
    for (const attempt of this.#attempts.values()) attempt.cancel();
  }

  willUpdate() {
    const { q, modulus, power } = this.model.state;
    const { seed, degree } = this.settings;
    const wanted = JSON.stringify([q, modulus, power, seed, degree]);
    if (wanted !== this.#drawnFor) {
      this.#drawnFor = wanted;
      this.#drawn = null;
      if (this.needsStart) this.#drawing.cancel();
      else this.#drawNext();
    }
    if (this.#chain?.key !== this.#attemptsFor) this.#startOver();
  }

  #startOver() {
    for (const attempt of this.#attempts.values()) attempt.cancel();
    this.#attempts.clear();
    this.#attemptsFor = this.#chain?.key;
  }

  #drawNext() {
    const last = this.#drawn;
    this.#drawing.run(async (signal) => {
      const from = last ? last.seed + 1n : firstSeed(this.settings.seed);
      const wanted = { degree: this.settings.degree, from, last: last?.chain ?? null };
      this.#drawn = await drawStart(this.model.state, wanted, signal);
      this.#startOver();
    });
  }

  /**
   * @param {string} ask
   * @param {Chain} chain
   * @param {Outcome} outcome
   */
  #announce(ask, { q, start, power }, outcome) {
    const seed = this.#drawn && String(this.#drawn.seed);
    const detail = { ask, ...outcome, q, start: [...start], power, seed };
    this.dispatchEvent(new CustomEvent("chain-answer", { detail, bubbles: true, composed: true }));
  }

  /**
   * @param {string} ask
   * @param {Chain} chain
   */
  #question(ask, chain) {
    const question = QUESTIONS.get(ask);
    if (!question) {
      return html`<p class="notice error">
        There is no question “${ask}”. The questions are ${[...QUESTIONS.keys()].join(", ")}.
      </p>`;
    }
    const attempt =
      this.#attempts.get(ask) ??
      new Attempt(
        question,
        () => this.requestUpdate(),
        (outcome) => this.#announce(ask, chain, outcome),
      );
    this.#attempts.set(ask, attempt);
    return attempt.render(ask, chain, this.model.balanced);
  }

  /** @param {Chain} chain */
  draw(chain) {
    const { run, power } = chain;
    const asked = this.settings.ask.toLowerCase().match(/[^\s,]+/g) ?? [EXERCISE_DEFAULTS.ask];
    const givesOrder = run.order !== null && asked.some((ask) => QUESTIONS.get(ask)?.givesOrder);
    return html`<div class="heading">
        <p class="title">Exercise</p>
        <div class="actions">${this.fullScreen.button("exercise")}</div>
      </div>
      <div class="stack">
        <p class="start">
          Let ${math`C`} = ${polynomial(run.field, run.start, { balanced: this.model.balanced })}
          over ${fieldInFull(run.field)}.
          ${givesOrder ? html`Its root ${math`β`} has ${defined(run, "order")} ${integer(run.order)}.` : nothing}
          A step ${raisesTheRoots(power)}.
          ${this.needsStart ? nothing : html`<button class="link quiet controls" @click=${() => this.#drawNext()}>Another start</button>`}
        </p>
        ${[...new Set(asked)].map((ask) => this.#question(ask, chain))}
      </div>`;
  }

  render() {
    if (this.#drawing.failure) return failureNotice(this.#drawing.failure);
    return this.#chain ? this.draw(this.#chain) : nothing;
  }
}
