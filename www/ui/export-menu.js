import { LitElement, html, nothing } from "lit";
import base from "./base.css";
import { define } from "./define.js";
import styles from "./export-menu.css";
import { copyWhenReady, saveFile } from "./save-file.js";

/**
 * @typedef {object} ExportChoice
 * @property {string} label
 * @property {string} filename
 * @property {string} type A media type.
 * @property {() => string | Promise<string | Blob>} make
 */

/** A small menu whose entries are saved as files or copied. */
class ExportMenu extends LitElement {
  static styles = [base, styles];
  static properties = {
    subject: {},
    choices: { attribute: false },
    open: { state: true },
    status: { state: true },
  };

  constructor() {
    super();
    /** What is exported, for the button's accessible name. */
    this.subject = "";
    /** @type {() => ExportChoice[]} Asked only while the menu is open. */
    this.choices = () => [];
    this.open = false;
    this.status = "";
    this.addEventListener("keydown", (event) => {
      if (event.key !== "Escape") return;
      this.open = false;
      this.renderRoot.querySelector("button")?.focus();
    });
  }

  /** @param {Event} event */
  #closeIfOutside = (event) => {
    if (!event.composedPath().includes(this)) this.open = false;
  };

  updated() {
    for (const type of ["pointerdown", "focusin"]) {
      if (this.open) document.addEventListener(type, this.#closeIfOutside);
      else document.removeEventListener(type, this.#closeIfOutside);
    }
  }

  #toggle() {
    this.open = !this.open;
    this.status = "";
  }

  /**
   * @param {ExportChoice} choice
   * @param {"save" | "copy"} way
   */
  async #deliver(choice, way) {
    this.status = "Preparing…";
    const { filename, type } = choice;
    const content = Promise.resolve().then(() => choice.make());
    try {
      if (way === "save") {
        saveFile(filename, type, await content);
        this.status = `Saved ${filename}.`;
      } else {
        const copied = await copyWhenReady(type === "image/png" ? type : "text/plain", content);
        this.status = copied ? "Copied." : "The browser does not allow copying.";
      }
    } catch (error) {
      this.status = `The export failed: ${error instanceof Error ? error.message : error}`;
    }
  }

  /** @param {ExportChoice} choice */
  #entry(choice) {
    const { label } = choice;
    return html`<li>
      <span>${label}</span>
      <button class="link" aria-label="Save ${label}" @click=${() => this.#deliver(choice, "save")}>
        Save
      </button>
      <button class="link" aria-label="Copy ${label}" @click=${() => this.#deliver(choice, "copy")}>
        Copy
      </button>
    </li>`;
  }

  render() {
    return html`
      <button
        class="link quiet"
        aria-label="Export ${this.subject}"
        aria-expanded=${this.open}
        @click=${this.#toggle}
      >
        Export
      </button>
      ${
        this.open
          ? html`<div class="menu">
              <ul>
                ${this.choices().map((choice) => this.#entry(choice))}
              </ul>
              <p class="aside" role="status">${this.status}</p>
            </div>`
          : nothing
      }
    `;
  }
}

define("irreducible-export-menu", ExportMenu);

/**
 * @param {string} subject What is exported, such as "the table".
 * @param {() => ExportChoice[]} choices
 */
export function exportMenu(subject, choices) {
  return html`<irreducible-export-menu
    subject=${subject}
    .choices=${choices}
  ></irreducible-export-menu>`;
}
