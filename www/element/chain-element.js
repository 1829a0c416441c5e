import { LitElement, html, nothing } from "lit";
import { ChainModel } from "../model/model.js";
import { DEFAULT_STATE, STATE_KEYS } from "../model/state.js";
import base from "../ui/base.css";
import { failureNotice } from "../ui/failure-notice.js";
import theme from "../ui/theme.css";
import { fieldInFull } from "../ui/typeset.js";
import { DEFAULT_VIEWS, VIEWS } from "../views/index.js";
import { InputView } from "../views/input-view.js";
import { StatusView } from "../views/status-view.js";
import styles from "./chain-element.css";
import { announcer } from "./events.js";
import { keepUsedKey, stepWithArrows } from "./keys.js";

/** @import { View } from "../views/view.js" */

/** The key of an element's model. Only the full page, in the same bundle, can hold it. */
export const MODEL = Symbol("model");

/** `<irreducible-chain>`: docs/embedding.md has its attributes and events. */
export class ChainElement extends LitElement {
  static styles = [base, theme, styles];

  static get observedAttributes() {
    return [...super.observedAttributes, ...STATE_KEYS, "views", "theme", "editable"];
  }

  #model = new ChainModel();
  #input = new InputView(this.#model);
  #status = Object.assign(new StatusView(this.#model), { input: this.#input });
  /** @type {Map<string, View>} */
  #views = new Map();
  #sighting = new IntersectionObserver(
    (entries) => {
      if (entries.some((entry) => entry.isIntersecting)) this.#start();
    },
    { rootMargin: "200px" },
  );

  constructor() {
    super();
    this.#model.subscribe(() => this.requestUpdate());
    this.#model.subscribe(announcer(this, this.#model));
  }

  get [MODEL]() {
    return this.#model;
  }

  connectedCallback() {
    super.connectedCallback();
    this.#sighting.observe(this);
  }

  disconnectedCallback() {
    super.disconnectedCallback();
    this.#sighting.disconnect();
    this.#model.release();
  }

  /**
   * @param {string} name
   * @param {string | null} _old
   * @param {string | null} value
   */
  attributeChangedCallback(name, _old, value) {
    const key = STATE_KEYS.find((key) => key === name);
    if (key) this.#model.update({ [key]: value ?? DEFAULT_STATE[key] }, "restoring");
    if (name === "editable") this.#model.editable = value !== null && value !== "false";
    this.#model.changed();
  }

  #start() {
    this.#sighting.disconnect();
    if (this.isConnected && !this.#model.started) this.#model.start();
  }

  #chosenViews() {
    const words = (this.getAttribute("views") ?? "")
      .toLowerCase()
      .split(/[\s,]+/)
      .filter(Boolean);
    const names = new Set(words.flatMap((word) => (word === "all" ? [...VIEWS.keys()] : word)));
    return [...(names.size > 0 ? names : DEFAULT_VIEWS)].map((name) => {
      const Chosen = VIEWS.get(name);
      if (!Chosen) {
        return html`<p class="notice error">
          There is no view “${name}”. The views are ${[...VIEWS.keys()].join(", ")} and all.
        </p>`;
      }
      const view = this.#views.get(name) ?? new Chosen(this.#model);
      this.#views.set(name, view);
      return view;
    });
  }

  #content() {
    const { started, editable, extensions, computation, chain, outOfDate } = this.#model;
    const { failure, running } = computation.listing;
    if (!started) return html`<div class="waiting"><slot></slot></div>`;
    if (failure?.code === "unavailable") return html`${failureNotice(failure)} <slot></slot>`;
    const views = this.#chosenViews();
    const summarized = views.some((view) => view === this.#views.get("summary"));
    return html`
      ${editable ? this.#input : nothing} ${extensions.starters} ${this.#status}
      <div class="results ${!chain && running ? "waiting" : ""}">
        ${
          running
            ? html`<p class="busy row aside">
                Computing… <progress aria-label="Computing the chain"></progress>
                <button @click=${() => computation.stop()}>Stop</button>
              </p>`
            : nothing
        }
        ${outOfDate ? html`<p class="out-of-date">Out of date: this is the last good result.</p>` : nothing}
        ${chain && !summarized ? html`<p class="field">Over ${fieldInFull(chain.run.field)}</p>` : nothing}
        <div class="views  ${outOfDate ? "faded" : ""}" aria-busy=${running}>${views}</div>
      </div>
    `;
  }

  /** @param {KeyboardEvent} event */
  #keyDown(event) {
    stepWithArrows(this.#model, event);
    keepUsedKey(event);
  }

  render() {
    return html`<div
      class="frame themed"
      part="frame"
      tabindex="-1"
      lang="en"
      data-theme=${this.getAttribute("theme") ?? "auto"}
      @keydown=${this.#keyDown}
      @keypress=${keepUsedKey}
      @keyup=${keepUsedKey}
    >
      ${this.#content()}
    </div>`;
  }
}
