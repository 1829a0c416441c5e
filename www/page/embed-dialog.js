import { html, nothing } from "lit";
import { entriesOf } from "../model/state.js";
import { copyText, saveFile } from "../ui/save-file.js";
import { DEFAULT_VIEWS, VIEWS } from "../views/index.js";
import { ModelElement } from "../views/view.js";
import styles from "./embed-dialog.css";
import { iframeSnippet, scriptSnippet, standalonePage } from "./snippets.js";

/** Rough heights in a column of lecture notes, for hosts that ignore the frame's own report. @type {Record<string, number>} */
const HEIGHTS = {
  summary: 140,
  chain: 350,
  weights: 340,
  step: 460,
  orders: 380,
  coefficients: 340,
  table: 500,
};

/** Gives the present state as a snippet, an iframe or a file. */
export class EmbedDialog extends ModelElement {
  static styles = [ModelElement.styles, styles];
  #views = new Set(DEFAULT_VIEWS);
  #editable = false;
  #theme = "auto";
  #status = "";
  #open = false;

  async show() {
    this.#open = true;
    this.#status = "";
    this.requestUpdate();
    await this.updateComplete;
    this.renderRoot.querySelector("dialog")?.showModal();
  }

  get #attributes() {
    const attributes = entriesOf(this.model.state);
    const views = [...VIEWS.keys()].filter((name) => this.#views.has(name)).join(" ");
    if (views !== "" && views !== DEFAULT_VIEWS.join(" ")) attributes.views = views;
    if (this.#theme !== "auto") attributes.theme = this.#theme;
    if (this.#editable) attributes.editable = "true";
    return attributes;
  }

  get #height() {
    const views = this.#views.size > 0 ? [...this.#views] : DEFAULT_VIEWS;
    const sideBySide = views.includes("chain") && views.includes("weights");
    const total = views.reduce((sum, name) => sum + HEIGHTS[name], this.#editable ? 90 : 40);
    return sideBySide ? total - HEIGHTS.weights : total;
  }

  /**
   * @param {string} label
   * @param {boolean} checked
   * @param {(checked: boolean) => void} set
   * @param {string} [group] The name of a set of radio buttons.
   */
  #option(label, checked, set, group) {
    const changed = (/** @type {Event} */ event) => {
      set(/** @type {HTMLInputElement} */ (event.target).checked);
      this.requestUpdate();
    };
    return html`<label
      ><input
        type=${group ? "radio" : "checkbox"}
        name=${group ?? nothing}
        .checked=${checked}
        @change=${changed}
      />
      ${label}</label
    >`;
  }

  /**
   * @param {string} name
   * @param {string} use
   * @param {string} snippet
   */
  #snippet(name, use, snippet) {
    const copy = async () => {
      this.#status = (await copyText(snippet))
        ? "Copied."
        : "The browser does not allow copying: select the text instead.";
      this.requestUpdate();
    };
    return html`<div>
      <p class="row">
        <span>${use}</span>
        <button class="link" aria-label="Copy the ${name}" @click=${copy}>Copy</button>
      </p>
      <textarea readonly rows="4" aria-label="The ${name}" .value=${snippet}></textarea>
    </div>`;
  }

  render() {
    if (!this.#open) return nothing;
    const attributes = this.#attributes;
    const save = () => saveFile("irreducible-chain.html", "text/html", standalonePage(attributes));
    return html`<dialog aria-labelledby="title" @close=${() => (this.#open = false)}>
      <div class="stack">
        <h2 class="title" id="title">Put this chain in your notes</h2>
        <div class="row" role="group" aria-label="Views">
          ${[...VIEWS.keys()].map((name) => this.#option(name, this.#views.has(name), (on) => (on ? this.#views.add(name) : this.#views.delete(name))))}
        </div>
        <div class="row">
          ${["auto", "light", "dark"].map((theme) => this.#option(theme === "auto" ? "the reader’s theme" : theme, this.#theme === theme, () => (this.#theme = theme), "theme"))}
          ${this.#option("readers may edit", this.#editable, (on) => (this.#editable = on))}
        </div>
        ${this.#snippet("script snippet", "Where you may add a script:", scriptSnippet(attributes))}
        ${this.#snippet("iframe snippet", "Where scripts are stripped:", iframeSnippet(attributes, this.#height))}
        <div class="row">
          <button class="primary" @click=${save}>Save as HTML</button>
          <span class="aside" role="status">${this.#status || "One file that works offline."}</span>
          <button class="close" @click=${() => this.renderRoot.querySelector("dialog")?.close()}>
            Close
          </button>
        </div>
      </div>
    </dialog>`;
  }
}
