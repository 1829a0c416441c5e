import { html } from "lit";

/** @import { ToolElement } from "../../page/tool-element.js" */

const BUDGET_MS = 2000;
const LONGER_BUDGET_MS = 30_000;

/** A tool's time for factoring: short, until the reader asks for more for the present input. */
export class Patience {
  #host;
  #input = "";
  #attempt = 0;

  /** @param {ToolElement} host Its queries must be made after this. */
  constructor(host) {
    this.#host = host;
    host.addController(this);
  }

  hostUpdate() {
    const input = this.#host.chain.key + JSON.stringify(this.#host.state);
    if (input !== this.#input) this.#attempt = 0;
    this.#input = input;
  }

  /**
   * Part of a query's arguments. Each request for more time makes it a new query, and so does the
   * page's own success in factoring qⁿ − 1.
   */
  get budget() {
    const { threaded, sliceMs } = this.#host.engine;
    const wantedMs = this.#attempt > 0 ? LONGER_BUDGET_MS : BUDGET_MS;
    const factored = this.#host.chain.run.group.unfactored === null;
    return { budgetMs: threaded ? wantedMs : sliceMs, attempt: this.#attempt, factored };
  }

  offer() {
    const tryLonger = () => {
      this.#attempt++;
      this.#host.requestUpdate();
    };
    return html`<span class="controls">
      What is unknown needs more factoring.
      <button class="link" @click=${tryLonger}>Try longer</button>
    </span>`;
  }
}
