/** @import { Cause } from "../model/model.js" */
/** @typedef {"explore" | "find"} Entrance */

/** The views that are folded until the reader, or a link, opens them. */
const FOLDS = ["orders", "coefficients"];

/** Which parts of the page are on show, with their keys in the URL. */
export class Sections {
  /** @type {Entrance} */
  entrance = "explore";
  /** @type {(cause: Cause) => void} */
  onStateChange = () => {};
  /** @type {string[]} */
  #unfolded = [];
  #changed;

  /** @param {() => void} changed */
  constructor(changed) {
    this.#changed = changed;
  }

  /** @returns {Record<string, string>} */
  get entries() {
    return {
      ...(this.entrance === "find" && { entrance: "find" }),
      ...(this.#unfolded.length > 0 && { show: this.#unfolded.join(",") }),
    };
  }

  set entries({ entrance, show = "" }) {
    this.entrance = entrance === "find" ? "find" : "explore";
    this.#unfolded = FOLDS.filter((name) => show.split(/[\s,]+/).includes(name));
    this.#changed();
  }

  /**
   * @param {Entrance} entrance
   * @param {Cause} [cause] "looking" where a new start has just made the history entry.
   */
  enter(entrance, cause = "new-start") {
    if (entrance === this.entrance) return;
    this.entrance = entrance;
    this.onStateChange(cause);
    this.#changed();
  }

  /** @param {string} name */
  isUnfolded(name) {
    return this.#unfolded.includes(name);
  }

  /**
   * @param {string} name
   * @param {boolean} open
   */
  unfold(name, open) {
    if (open === this.isUnfolded(name)) return;
    this.#unfolded = FOLDS.filter((other) => (other === name ? open : this.isUnfolded(other)));
    this.onStateChange("looking");
    this.#changed();
  }
}
