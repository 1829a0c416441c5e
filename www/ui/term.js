import { LitElement, html, nothing } from "lit";
import base from "./base.css";
import { define } from "./define.js";
import styles from "./term.css";

const EDGE_PIXELS = 8;

/** A word whose definition opens beside it on hover, focus or tap. */
class Term extends LitElement {
  static styles = [base, styles];
  static properties = {
    label: { attribute: false },
    definition: { attribute: false },
    source: { attribute: false },
    open: { type: Boolean, reflect: true },
  };

  constructor() {
    super();
    /** @type {unknown} */
    this.label = "";
    /** @type {() => unknown} Asked only while it is shown. */
    this.definition = () => "";
    /** @type {string | undefined} Makes the word a link. */
    this.source = undefined;
    this.open = false;
    for (const type of ["mouseenter", "focusin", "click"]) {
      this.addEventListener(type, () => (this.open = true));
    }
    this.addEventListener("focusout", () => (this.open = false));
    this.addEventListener("mouseleave", () => (this.open &&= this.matches(":focus-within")));
  }

  /** @param {Event} event */
  #dismiss = (event) => {
    const escape = event instanceof KeyboardEvent && event.key === "Escape";
    if (escape || (event.type === "pointerdown" && !event.composedPath().includes(this)))
      this.open = false;
  };

  disconnectedCallback() {
    super.disconnectedCallback();
    this.open = false;
  }

  updated() {
    for (const type of ["keydown", "pointerdown"]) {
      if (this.open) document.addEventListener(type, this.#dismiss, true);
      else document.removeEventListener(type, this.#dismiss, true);
    }
    const box = this.shadowRoot?.getElementById("definition");
    if (box) this.#keepInWindow(box);
  }

  /** @param {HTMLElement} box */
  #keepInWindow(box) {
    box.style.left = "0";
    box.classList.remove("above");
    const { left, right, top, bottom, height } = box.getBoundingClientRect();
    const excess = right + EDGE_PIXELS - document.documentElement.clientWidth;
    box.style.left = `${-Math.max(0, Math.min(excess, left - EDGE_PIXELS))}px`;
    box.classList.toggle("above", bottom > innerHeight && top > 1.5 * height);
  }

  render() {
    const { label, source, open } = this;
    const described = open ? "definition" : nothing;
    const word = source
      ? html`<a href=${source} target="_blank" rel="noopener" aria-describedby=${described}
          >${label}</a
        >`
      : html`<dfn tabindex="0" aria-describedby=${described}>${label}</dfn>`;
    return [
      word,
      open ? html`<span id="definition" role="tooltip">${this.definition()}</span>` : nothing,
    ];
  }
}

define("irreducible-term", Term);

/**
 * @param {unknown} label
 * @param {() => unknown} definition
 * @param {string} [source] An address where the definition is stated in full.
 */
export function term(label, definition, source) {
  return html`<irreducible-term
    .label=${label}
    .definition=${definition}
    .source=${source}
  ></irreducible-term>`;
}
