import { html, nothing } from "lit";
import { tools } from "../tools/index.js";
import { define } from "../ui/define.js";
import { ModelElement } from "../views/view.js";
import styles from "./tool-tabs.css";

/** @import { Chain } from "../model/chain.js" */
/** @import { Cause } from "../model/model.js" */
/** @import { Tool, ToolActions, ToolElement } from "./tool-element.js" */

/** The tools, one to a tab, with their part of the URL. */
export class ToolTabs extends ModelElement {
  static styles = [ModelElement.styles, styles];
  /** @type {(cause: Cause) => void} */
  onStateChange = () => {};
  onNewStart = () => {};

  /** @type {Tool | undefined} */
  #open = tools[0];
  #states = new Map(tools.map((tool) => [tool, tool.defaults]));
  /** @type {Map<Tool, ToolElement>} */
  #elements = new Map();
  /** No tool is made, and so none computes, until the reader comes near or a link names one. */
  #wanted = false;

  connectedCallback() {
    super.connectedCallback();
    const observer = new IntersectionObserver(
      (entries) => {
        if (!entries.some((entry) => entry.isIntersecting)) return;
        observer.disconnect();
        this.#wanted = true;
        this.requestUpdate();
      },
      { rootMargin: "200px" },
    );
    observer.observe(this);
  }

  /** @returns {Record<string, string>} */
  get entries() {
    const changed = [...this.#states].flatMap(([{ id, defaults }, state]) =>
      Object.entries(state)
        .filter(([key, value]) => value !== defaults[key])
        .map(([key, value]) => [`${id}.${key}`, value]),
    );
    const named = this.#open && (this.#open !== tools[0] || changed.length > 0);
    return Object.fromEntries(named ? [["tool", this.#open?.id], ...changed] : changed);
  }

  set entries(entries) {
    this.#open = tools.find(({ id }) => id === entries.tool) ?? tools[0];
    this.#wanted ||= "tool" in entries;
    for (const tool of tools) {
      const state = Object.entries(tool.defaults).map(([key, value]) => [
        key,
        entries[`${tool.id}.${key}`] ?? value,
      ]);
      this.#states.set(tool, Object.fromEntries(state));
    }
    this.requestUpdate();
  }

  /**
   * @param {Tool} tool
   * @returns {ToolActions}
   */
  #actionsFor(tool) {
    const { model } = this;
    return {
      setState: (patch) => {
        this.#states.set(tool, { ...this.#states.get(tool), ...patch });
        this.onStateChange("looking");
        this.requestUpdate();
      },
      setStart: (start, field = model.chain?.run.field) => {
        if (field) model.startFrom(start, field);
        this.onNewStart();
      },
      select: (index) => model.select(index),
      reportWeights: (chain, tally) => {
        if (chain.key === model.chain?.key) model.weightCount.report(tally);
      },
    };
  }

  /**
   * @param {Tool} tool
   * @param {Chain} chain
   */
  #element(tool, chain) {
    const active = tool === this.#open;
    let element = this.#elements.get(tool);
    if (!element) {
      if (!active || !this.#wanted) return nothing;
      define(`irreducible-tool-${tool.id}`, tool.element);
      element = Object.assign(new tool.element(), { actions: this.#actionsFor(tool) });
      this.#elements.set(tool, element);
    }
    const { balanced, selection } = this.model;
    return Object.assign(element, {
      chain,
      active,
      balanced,
      selected: selection.index,
      state: this.#states.get(tool),
    });
  }

  /** @param {Tool} tool */
  #show(tool) {
    this.#open = tool;
    this.#wanted = true;
    this.onStateChange("looking");
    this.requestUpdate();
  }

  /** @param {KeyboardEvent} event */
  #moveBetweenTabs(event) {
    const at = this.#open ? tools.indexOf(this.#open) : 0;
    const target = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: -1 }[event.key];
    if (target === undefined || event.altKey || event.metaKey) return;
    event.preventDefault();
    const tool = tools[(target + tools.length) % tools.length];
    this.#show(tool);
    this.shadowRoot?.getElementById(`tab-${tool.id}`)?.focus();
  }

  render() {
    const { chain, outOfDate } = this.model;
    if (!chain || tools.length === 0) return nothing;
    return html`
      <div class="heading ${this.#wanted ? "" : "controls"}">
        <h2 class="title">Go further</h2>
        <div role="tablist" aria-label="Tools" @keydown=${this.#moveBetweenTabs}>
          ${tools.map(
            (tool) =>
              html`<button
                role="tab"
                id="tab-${tool.id}"
                aria-controls="panel-${tool.id}"
                aria-selected=${tool === this.#open}
                tabindex=${tool === this.#open ? 0 : -1}
                @click=${() => this.#show(tool)}
              >
                ${tool.title}
              </button>`,
          )}
        </div>
      </div>
      ${outOfDate ? html`<p class="notice">Out of date: this is for the last good input.</p>` : nothing}
      ${tools.map((tool) => html`<div role="tabpanel" id="panel-${tool.id}" aria-labelledby="tab-${tool.id}" ?hidden=${tool !== this.#open}>${this.#element(tool, chain)}</div>`)}
    `;
  }
}
