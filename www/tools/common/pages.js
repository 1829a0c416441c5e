import { html, nothing } from "lit";
import { actionButton } from "./parts.js";

/** @import { ReactiveControllerHost } from "lit" */

/** Shows a long list a page at a time. */
export class Pages {
  /** The place in the list of the page's first item. */
  first = 0;
  #host;
  #size;

  /**
   * @param {ReactiveControllerHost} host
   * @param {number} size
   */
  constructor(host, size) {
    this.#host = host;
    this.#size = size;
  }

  /** @param {number} place */
  turnTo(place) {
    this.first = place - (place % this.#size);
    this.#host.requestUpdate();
  }

  /**
   * The places on the page. Past the list's end that is its last page.
   * @param {number} length
   */
  places(length) {
    const last = Math.max(0, length - 1);
    const first = Math.min(this.first, last - (last % this.#size));
    return Array.from({ length: Math.min(this.#size, length - first) }, (_, step) => first + step);
  }

  /**
   * @param {number} length
   * @param {string} items What they are called.
   */
  controls(length, items) {
    if (length <= this.#size) return nothing;
    const [first] = this.places(length);
    const end = Math.min(length, first + this.#size);
    return html`<div class="row">
      <span class="row controls">
        ${actionButton(`Previous ${items}`, first > 0 ? () => this.turnTo(first - 1) : null)}
        ${actionButton(`Next ${items}`, end < length ? () => this.turnTo(end) : null)}
      </span>
      <span class="aside">${first + 1} to ${end} of ${length}</span>
    </div>`;
  }
}
