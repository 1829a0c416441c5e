import { html, nothing } from "lit";
import { live } from "lit/directives/live.js";
import { math } from "../ui/math.js";
import { modulusText } from "../ui/typeset.js";
import styles from "./input-view.css";
import { ModelElement } from "./view.js";

/** @typedef {"q" | "polynomial" | "modulus"} Field */

/** The field that holds each argument of the core. @type {Record<string, Field | undefined>} */
export const FIELD_OF_ARGUMENT = { q: "q", coeffs: "polynomial", modulus: "modulus" };

/** The blanks for q, the polynomial and the modulus. */
export class InputView extends ModelElement {
  static styles = [ModelElement.styles, styles];

  /**
   * Puts the caret at a place in a field.
   * @param {Field} name
   * @param {number} position
   */
  pointAt(name, position) {
    const field = /** @type {HTMLInputElement | null} */ (
      this.renderRoot.querySelector(`#${name}`)
    );
    field?.focus();
    field?.setSelectionRange(position, position + 1);
  }

  /** @param {Event} event */
  #typed(event) {
    const { id, value } = /** @type {HTMLInputElement} */ (event.target);
    this.model.edit({ [id]: value }, "typing");
  }

  /** @param {KeyboardEvent} event */
  #keepOneLine(event) {
    if (event.key === "Enter" && !event.shiftKey) event.preventDefault();
  }

  /** @param {Field} name */
  #invalid(name) {
    const { failure } = this.model.computation.listing;
    return failure !== null && FIELD_OF_ARGUMENT[failure.argument ?? "coeffs"] === name;
  }

  /**
   * @param {Field} name
   * @param {unknown} label
   * @param {string} placeholder
   */
  #blank(name, label, placeholder) {
    return html`<label class="blank ${name}">
      <span>${label}</span>
      <input
        id=${name}
        .value=${live(this.model.state[name])}
        placeholder=${placeholder}
        aria-invalid=${this.#invalid(name)}
        autocomplete="off"
        autocapitalize="off"
        spellcheck="false"
        @input=${this.#typed}
      />
    </label>`;
  }

  #modulus() {
    const { state, chain, computation } = this.model;
    const field = computation.listing.failure?.field ?? chain?.run.field;
    const inUse = this.shadowRoot?.activeElement?.id === "modulus";
    if (!field?.modulus && state.modulus === "" && !inUse) return nothing;
    return this.#blank("modulus", "Modulus", field && !state.modulus ? modulusText(field) : "");
  }

  render() {
    return html`<div class="blanks">
      ${this.#blank("q", html`Field size ${math`q`}`, "19")}
      <label class="blank polynomial-blank">
        <span>Irreducible polynomial</span>
        <textarea
          id="polynomial"
          rows="1"
          .value=${live(this.model.state.polynomial)}
          placeholder="X^3 + X + 1, or its coefficients from the constant up"
          aria-invalid=${this.#invalid("polynomial")}
          autocomplete="off"
          autocapitalize="off"
          spellcheck="false"
          @input=${this.#typed}
          @keydown=${this.#keepOneLine}
        ></textarea>
      </label>
      ${this.#modulus()}
    </div>`;
  }
}
