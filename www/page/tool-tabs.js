import { html, nothing } from "lit";
import { TABS, createTool, toolSettings } from "../tools/index.js";
import { FullScreen } from "../ui/full-screen.js";
import { ModelElement } from "../views/view.js";
import styles from "./tool-tabs.css";

/** @import { Tool, ToolElement } from "../tools/common/tool-element.js" */

/** The tools, one to a tab, with their part of the URL. All are closed until one is wanted. */
export class ToolTabs extends ModelElement {
  static styles = [ModelElement.styles, styles];
  onNewStart = () => {};

  #settings = toolSettings(this.model);
  #fullScreen = new FullScreen(this);
  /** @type {Map<Tool, ToolElement>} */
  #elements = new Map();
  /** Whether the reader has asked to be taken here, which may be before there is a chain. */
  #revealing = false;

  get #open() {
    return TABS.find(({ id }) => id === this.#settings.tab);
  }

  /** @returns {Record<string, string>} */
  get entries() {
    if (!this.#open) return {};
    const settings = TABS.map(({ id }) => this.#settings.entries(id));
    return Object.assign({ tool: this.#open.id }, ...settings);
  }

  set entries(entries) {
    for (const { id } of TABS) this.#settings.restore(id, entries);
    const withKeys = TABS.find(({ id }) => Object.keys(this.#settings.changed(id)).length > 0);
    const named = TABS.find(({ id }) => id === entries.tool);
    this.#settings.tab = (named ?? withKeys ?? ("tool" in entries ? TABS[0] : null))?.id ?? null;
  }

  /** Opens a tool, and takes the reader and the keyboard to it. */
  reveal() {
    this.#revealing = true;
    this.#show(this.#open ?? TABS[0]);
  }

  /** @param {Tool | undefined} tool */
  #tab(tool) {
    return this.shadowRoot?.getElementById(`tab-${tool?.id}`);
  }

  updated() {
    const tab = this.#revealing && this.#tab(this.#open);
    if (!tab) return;
    this.#revealing = false;
    tab.focus({ preventScroll: true });
    this.scrollIntoView();
  }

  /** @param {Tool} tool */
  #element(tool) {
    const active = tool === this.#open;
    if (active && !this.#elements.has(tool)) this.#elements.set(tool, createTool(tool, this.model));
    const element = this.#elements.get(tool);
    return element ? Object.assign(element, { active, onNewStart: this.onNewStart }) : nothing;
  }

  /** @param {Tool | null} tool */
  #show(tool) {
    this.#settings.tab = tool?.id ?? null;
    this.model.onStateChange("looking");
    this.requestUpdate();
  }

  #close() {
    this.#tab(this.#open)?.focus();
    this.#show(null);
  }

  /**
   * @param {KeyboardEvent} event
   * @param {number} at
   */
  #moveBetweenTabs(event, at) {
    const target = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: -1 }[event.key];
    if (target === undefined || event.altKey || event.metaKey) return;
    event.preventDefault();
    const tool = TABS[(target + TABS.length) % TABS.length];
    this.#show(tool);
    this.#tab(tool)?.focus();
  }

  render() {
    const { chain, outOfDate } = this.model;
    if (!chain) return nothing;
    const open = this.#open;
    const tab = (/** @type {Tool} */ tool, /** @type {number} */ at) =>
      html`<button
        role="tab"
        id="tab-${tool.id}"
        aria-controls="panel-${tool.id}"
        aria-selected=${tool === open}
        tabindex=${tool === (open ?? TABS[0]) ? 0 : -1}
        @click=${() => this.#show(tool)}
        @keydown=${(/** @type {KeyboardEvent} */ event) => this.#moveBetweenTabs(event, at)}
      >
        ${tool.title}
      </button>`;
    const actions = html`<div class="actions controls">
      <button class="link quiet" aria-label="Close the tool" @click=${this.#close}>Close</button>
      ${this.#fullScreen.button("the tool")}
    </div>`;
    return html`
      <div class="heading ${open ? "" : "controls"}">
        <h2 class="title">Tools</h2>
        <div role="tablist" aria-label="Tools">${TABS.map(tab)}</div>
        ${open ? actions : nothing}
      </div>
      ${open && outOfDate ? html`<p class="notice">Out of date: this is for the last good input.</p>` : nothing}
      ${TABS.map((tool) => html`<div role="tabpanel" id="panel-${tool.id}" aria-labelledby="tab-${tool.id}" ?hidden=${tool !== open}>${this.#element(tool)}</div>`)}
    `;
  }
}
