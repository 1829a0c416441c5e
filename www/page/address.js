import { readFragment, writeFragment } from "../model/fragment.js";
import { entriesOf, stateFrom } from "../model/state.js";

/** @import { Cause, ChainModel } from "../model/model.js" */
/** @import { ToolTabs } from "./tool-tabs.js" */

// Safari refuses a page that changes its history more than about three times a second.
const WRITE_INTERVAL_MS = 350;

/**
 * Keeps the address bar and the page in step. A new start is a new history entry, and so is a
 * stretch of typing; looking around within a chain amends the current one.
 */
export class Address {
  #model;
  #tools;
  #typing = false;
  #timer = 0;
  /** @type {string | null} A fragment that waits for the timer. */
  #pending = null;

  /**
   * @param {ChainModel} model
   * @param {ToolTabs} tools
   */
  constructor(model, tools) {
    this.#model = model;
    this.#tools = tools;
    model.onStateChange = tools.onStateChange = (cause) => this.#record(cause);
    document.addEventListener("focusout", () => (this.#typing = false));
  }

  /** The link to the present state. */
  get link() {
    return location.href.split("#")[0] + this.#fragment;
  }

  get #fragment() {
    return writeFragment({ ...entriesOf(this.#model.state), ...this.#tools.entries });
  }

  /** Shows what the address says, and tells whether its format is one that a later release wrote. */
  restore() {
    const { entries, newer } = readFragment(location.hash);
    this.#pending = null;
    this.#typing = false;
    this.#model.update(stateFrom(entries), "restoring");
    this.#tools.entries = entries;
    return newer;
  }

  /** @param {Cause} cause */
  #record(cause) {
    if (cause === "restoring") return;
    const fragment = this.#fragment;
    if (cause === "new-start" || (cause === "typing" && !this.#typing)) {
      this.#flush();
      if (fragment !== location.hash) this.#write("pushState", fragment);
    } else {
      this.#pending = fragment;
      if (!this.#timer) this.#flush();
    }
    this.#typing = cause === "typing";
  }

  #flush() {
    clearTimeout(this.#timer);
    this.#timer = 0;
    if (this.#pending === null) return;
    this.#write("replaceState", this.#pending);
    this.#pending = null;
    this.#timer = setTimeout(() => this.#flush(), WRITE_INTERVAL_MS);
  }

  /**
   * @param {"pushState" | "replaceState"} method
   * @param {string} fragment
   */
  #write(method, fragment) {
    try {
      history[method](null, "", fragment);
    } catch {
      // A sandbox or a length limit may refuse. The page works on, and "Copy link" is still right.
    }
  }
}
