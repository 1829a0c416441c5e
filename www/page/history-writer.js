// Safari refuses a page that changes its history more than about three times a second.
const WRITE_INTERVAL_MS = 350;

/** Writes fragments to the browser's history, at a pace that it accepts. */
export class HistoryWriter {
  /** @type {{ fragment: string, newEntry: boolean } | null} What waits for the timer. */
  #pending = null;
  #timer = 0;
  #waitMs = WRITE_INTERVAL_MS;

  /** @param {string} fragment */
  push(fragment) {
    // The entry that is left gets its last amendment first.
    this.#flush();
    if (fragment === location.hash && !this.#pending?.newEntry) return this.forget();
    this.#pending = { fragment, newEntry: true };
    this.#flush();
  }

  /** @param {string} fragment */
  amend(fragment) {
    this.#pending = { fragment, newEntry: this.#pending?.newEntry ?? false };
    if (!this.#timer) this.#flush();
  }

  /** Drops what has not been written, since the reader has gone to another entry. */
  forget() {
    this.#pending = null;
  }

  #flush() {
    clearTimeout(this.#timer);
    this.#timer = 0;
    if (!this.#pending) return;
    if (write(this.#pending)) {
      this.#pending = null;
      this.#waitMs = WRITE_INTERVAL_MS;
    } else this.#waitMs = Math.min(2 * this.#waitMs, 16 * WRITE_INTERVAL_MS);
    this.#timer = setTimeout(() => this.#flush(), this.#waitMs);
  }
}

/**
 * Tells whether the browser took it. Safari and Firefox refuse with an error, Chrome in silence.
 * @param {{ fragment: string, newEntry: boolean }} change
 */
function write({ fragment, newEntry }) {
  try {
    history[newEntry ? "pushState" : "replaceState"](null, "", fragment);
  } catch {
    return false;
  }
  return location.hash === fragment;
}
