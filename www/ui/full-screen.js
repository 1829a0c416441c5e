import { html, nothing } from "lit";

/** @import { ReactiveControllerHost } from "lit" */

/** Lets an element fill the screen. base.css enlarges its type there, and its pictures follow. */
export class FullScreen {
  #host;

  /** @param {ReactiveControllerHost & HTMLElement} host */
  constructor(host) {
    this.#host = host;
    host.addEventListener("fullscreenchange", () => host.requestUpdate());
  }

  get active() {
    const root = /** @type {Document | ShadowRoot} */ (this.#host.getRootNode());
    return root.fullscreenElement === this.#host;
  }

  /** @param {Event} event */
  #toggle = (event) => {
    // Safari does not focus a button on a click, and the arrow keys go where the focus is.
    /** @type {HTMLElement} */ (event.currentTarget).focus();
    const change = this.active ? document.exitFullscreen() : this.#host.requestFullscreen();
    // A refusal leaves all as it was.
    change.catch(() => {});
  };

  /**
   * The switch, where the browser and the host allow one.
   * @param {string} subject
   */
  button(subject) {
    if (!document.fullscreenEnabled) return nothing;
    const label = this.active ? "Leave full screen" : `Full screen: ${subject}`;
    return html`<button
      class="full-screen"
      aria-label=${label}
      title=${label}
      @click=${this.#toggle}
    ></button>`;
  }
}
