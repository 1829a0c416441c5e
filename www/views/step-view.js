import { html, nothing } from "lit";
import { engine } from "../engine/engine.js";
import { Task, pause } from "../model/task.js";
import { failureNotice } from "../ui/failure-notice.js";
import { math } from "../ui/math.js";
import { PictureSize } from "../ui/picture-size.js";
import { elideDigits, polynomial } from "../ui/typeset.js";
import { stepPicture } from "./step-picture.js";
import styles from "./step-view.css";
import { View } from "./view.js";

/** @import { Chain } from "../model/chain.js" */
/** @import { Polynomial, explainStep } from "../pkg/irreducible_chains.js" */
/** @typedef {{ chain: Chain, index: bigint, step: ReturnType<typeof explainStep> }} Shown */

const PLAY_INTERVAL_MS = 1100;
const SIDE_BY_SIDE = 760;
const PICTURE_SHARE = 0.5;

/** @param {bigint} index */
const name = (index) => math`C_${elideDigits(index, 9)}`;

/**
 * @param {Shown} shown
 * @param {bigint | null} after
 */
function explain({ index, step }, after) {
  if (after === null) {
    return html`${name(index)} is even, a polynomial ${math`D(X^2)`}, so it is its own mirror. The
    step gives ${math`D(X)^2`}, which is not irreducible: the chain stops here.`;
  }
  const closes = after <= index ? html`It is ${name(after)} again: the cycle closes.` : nothing;
  return html`The mirror has the roots ${math`-β`} in place of ${math`β`}: every second coefficient
  changes sign. In the product each pair gives ${math`(X - β)(X + β) = X^2 - β^2`}, so the odd terms
  cancel. Writing ${math`X`} for ${math`X^2`} leaves the polynomial of degree
  ${step.coeffs.length - 1} with the roots ${math`β^2`}. ${closes}`;
}

/** One step, worked out for the selected member. */
export class StepView extends View {
  static styles = [View.styles, styles];
  framesToWait = 1;
  #size = new PictureSize(this);
  #working = new Task(() => this.requestUpdate());
  #playing = new Task(() => this.requestUpdate());
  #asked = "";
  /** @type {Shown | null} It stays until the next one is ready, so that stepping does not flicker. */
  #shown = null;

  disconnectedCallback() {
    super.disconnectedCallback();
    this.#playing.cancel();
    this.#working.cancel();
    this.#asked = "";
  }

  willUpdate() {
    const { chain, selectedMember: member } = this.model;
    if (!chain || !member || this.#asked === member.index + chain.key) return;
    this.#asked = member.index + chain.key;
    this.#working.run(async (signal) => {
      const step = await engine.call("explainStep", [chain.q, member.coeffs, chain.options], {
        signal,
      });
      this.#shown = { chain, index: member.index, step };
    });
  }

  /** @param {Chain} chain */
  #togglePlay({ key }) {
    if (this.#playing.running) return this.#playing.cancel();
    this.#playing.run(async (signal) => {
      while (this.model.chain?.key === key && this.model.step(1))
        await pause(PLAY_INTERVAL_MS, signal);
    });
  }

  /** @param {Chain} chain */
  #controls(chain) {
    const { model } = this;
    const { index } = model.selection;
    const atEnd = chain.after(index) === null;
    const member = model.selectedMember;
    const restart = () => index > 0n && member && model.startFrom(member.coeffs, chain.run.field);
    return html`<div class="row controls">
      <button aria-disabled=${index === 0n} @click=${() => model.step(-1)}>Previous</button>
      <button aria-disabled=${atEnd} @click=${() => model.step(1)}>Next</button>
      <button class="primary" aria-disabled=${atEnd} @click=${() => this.#togglePlay(chain)}>
        ${this.#playing.running ? "Pause" : "Play"}
      </button>
      ${model.editable && index > 0n ? html`<button class="link quiet" @click=${restart}>Start from this member</button>` : nothing}
    </div>`;
  }

  /**
   * @param {Shown} shown
   * @param {bigint | null} after
   */
  #equations({ index, step }, after) {
    const set = (/** @type {Polynomial} */ coeffs) =>
      polynomial(step.field, coeffs, {
        balanced: this.model.balanced,
        room: step.coeffs.length > 33 ? 50 : Math.max(80, this.#size.width / 4),
      });
    const sign = step.coeffs.length % 2 === 0 ? math`-` : nothing;
    const lines = [
      [math`${name(index)}(X)`, set(step.coeffs)],
      [math`${sign}${name(index)}(-X)`, set(step.mirror)],
      ["product", set(step.product)],
      after === null && step.half
        ? [math`D(X)^2`, math`(${set(step.half)})^2`]
        : [math`${name(index + 1n)}(X)`, set(step.next)],
    ];
    return html`<dl>
      ${lines.map(
        ([left, right]) =>
          html`<dt>${left}</dt>
            <dd>= ${right}</dd>`,
      )}
    </dl>`;
  }

  /** @param {Chain} chain */
  draw(chain) {
    const { width } = this.#size;
    const shown = this.#shown;
    if (this.#working.failure) return failureNotice(this.#working.failure);
    if (!shown || width === 0) return nothing;
    const { balanced } = this.model;
    // Another chain's step is hidden, and holds the place until this one's is ready.
    const outdated = shown.chain.key !== chain.key;
    const after = (outdated ? shown.chain : chain).after(shown.index);
    const wide = width >= SIDE_BY_SIDE;
    return html`${this.heading("The step", () => ({ kind: "step", ...shown, balanced }))}
      <figure class=${outdated ? "outdated" : ""}>
        <div class=${wide ? "working wide" : "working"}>
          <div class="stack">${this.#controls(chain)} ${this.#equations(shown, after)}</div>
          ${stepPicture(shown.step, Math.round(wide ? width * PICTURE_SHARE : width), balanced)}
        </div>
        <figcaption>${explain(shown, after)}</figcaption>
      </figure>`;
  }
}
