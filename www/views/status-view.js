import { html, nothing } from "lit";
import { engine } from "../engine/engine.js";
import { Task } from "../model/task.js";
import { failureNotice } from "../ui/failure-notice.js";
import { math } from "../ui/math.js";
import { polynomial, polynomialText } from "../ui/typeset.js";
import { FIELD_OF_ARGUMENT } from "./input-view.js";
import styles from "./status-view.css";
import { ModelElement } from "./view.js";

/** @import { Failure } from "../engine/errors.js" */
/** @import { Chain } from "../model/chain.js" */
/** @import { FieldInfo, Note, Polynomial } from "../pkg/irreducible_chains.js" */
/** @import { InputView } from "./input-view.js" */

const FACTORS_AT_A_TIME = 36;

/**
 * @param {unknown} label
 * @param {() => void} action
 */
const offer = (label, action) => html`<button class="link" @click=${action}>${label}</button>`;

/** What went wrong with the input or was assumed about it, each with its way out. */
export class StatusView extends ModelElement {
  static styles = [ModelElement.styles, styles];
  /** @type {InputView | undefined} */
  input;
  #factorsShown = FACTORS_AT_A_TIME;
  #shifting = new Task(() => this.requestUpdate());

  /**
   * @param {FieldInfo} field
   * @param {Polynomial[]} factors Repeated by multiplicity.
   */
  #factors(field, factors) {
    /** @type {Map<string, { coeffs: Polynomial, exponent: number }>} */
    const powers = new Map();
    for (const coeffs of factors) {
      const exponent = (powers.get(String(coeffs))?.exponent ?? 0) + 1;
      powers.set(String(coeffs), { coeffs, exponent });
    }
    const shown = [...powers.values()].slice(0, this.#factorsShown).map(({ coeffs, exponent }) => {
      const factor = polynomial(field, coeffs, { balanced: this.model.balanced, room: 90 });
      const canStart = this.model.editable && String(coeffs[0]) !== "0";
      const restart = () => this.model.edit({ polynomial: polynomialText(field, coeffs) });
      const power = html`(${factor})${exponent > 1 ? html`<sup>${exponent}</sup>` : nothing}`;
      return html`<span class="factor">${canStart ? offer(power, restart) : power}</span>`;
    });
    const showMore = () => {
      this.#factorsShown += FACTORS_AT_A_TIME;
      this.requestUpdate();
    };
    return html`<p class="factors">
      Its factors: ${shown}
      ${powers.size > shown.length ? offer(`and ${powers.size - shown.length} more`, showMore) : nothing}
    </p>`;
  }

  /** @param {Failure} failure */
  #failure(failure) {
    const { code, argument, position, field, factors } = failure;
    const { editable, state, computation } = this.model;
    const name = FIELD_OF_ARGUMENT[argument ?? "coeffs"];
    const remedies = [];
    if (field && factors && code === "reducible") remedies.push(this.#factors(field, factors));
    if (editable && name && position !== undefined) {
      remedies.push(offer("Go to that place", () => this.input?.pointAt(name, position)));
    }
    if (editable && state.modulus !== "" && (name === "modulus" || code === "bad-modulus")) {
      remedies.push(offer("Use the default modulus", () => this.model.edit({ modulus: "" })));
    }
    if (code === "crashed") remedies.push(offer("Try again", () => this.model.start()));
    const text = name && computation.input?.[name];
    return failureNotice(failure, text, html`<div class="row">${remedies}</div>`);
  }

  /**
   * @param {Chain} chain
   * @param {Note} note
   */
  #note(chain, { message, coeffs }) {
    const reverse = () => coeffs && this.model.startFrom(coeffs, chain.run.field);
    return html`<p class="notice">
      ${message} ${coeffs && this.model.editable ? offer("Reverse the list", reverse) : nothing}
    </p>`;
  }

  /** @param {Chain} chain */
  #evenStart(chain) {
    const shift = () =>
      this.#shifting.run(async (signal) => {
        const { q, start, fieldOptions, run, key } = chain;
        const shifted = await engine.call("shiftPolynomial", [q, start, 1, fieldOptions], {
          signal,
        });
        const unchanged = this.model.computation.current && this.model.chain?.key === key;
        if (unchanged) this.model.startFrom(shifted, run.field);
      });
    return html`<p class="notice">
      This start is even, so the chain stops at once. A shift keeps it irreducible and makes it not
      even. ${offer(html`Shift ${math`X → X + 1`}`, shift)} ${this.#shifting.failure?.message}
    </p>`;
  }

  /** @param {Chain} chain */
  #remarks(chain) {
    const { notes, ending, length } = chain.run;
    const evenStart = this.model.editable && ending === "even" && length === "1";
    return [
      notes
        .filter(({ code }) => code !== "order-incomplete")
        .map((note) => this.#note(chain, note)),
      evenStart ? this.#evenStart(chain) : nothing,
    ];
  }

  #content() {
    const { chain, computation } = this.model;
    const { listing, current } = computation;
    if (listing.failure) return this.#failure(listing.failure);
    if (listing.running || current) return chain ? this.#remarks(chain) : nothing;
    return html`<p class="notice">Stopped. ${offer("Compute again", () => this.model.start())}</p>`;
  }

  render() {
    return html`<div class="notices" aria-live="polite">${this.#content()}</div>`;
  }
}
