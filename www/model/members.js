import { engine } from "../engine/engine.js";
import { Task } from "./task.js";

/** @import { Polynomial } from "../pkg/irreducible_chains.js" */
/** @import { Chain, ChainMember } from "./chain.js" */

const PAGE_SIZE = 64n;
const PAGES_KEPT = 32;

/** Any member of a chain. Those past the listed ones are computed a page at a time, when asked for. */
export class Members {
  /** @type {Map<bigint, { coeffs: Polynomial, weight: number }[]>} */
  #pages = new Map();

  /** @param {() => void} changed */
  constructor(changed) {
    this.loading = new Task(changed);
  }

  clear() {
    this.loading.cancel();
    this.#pages.clear();
  }

  /**
   * Null until the member has been computed. One page loads at a time, and its arrival makes the
   * views ask again, so fast scrolling leaves no queue behind.
   * @param {Chain} chain
   * @param {bigint} index Less than the chain's length.
   * @returns {ChainMember | null}
   */
  at(chain, index) {
    if (index < chain.listedCount) return chain.listed(Number(index));
    const from = index - (index % PAGE_SIZE);
    const found = this.#pages.get(from)?.[Number(index - from)];
    if (found) return { ...found, index, order: chain.orderAt(index) };
    if (chain.length !== null && index >= chain.length) return null;
    if (!this.loading.running && !this.loading.failure) this.#load(chain, from);
    return null;
  }

  /**
   * @param {Chain} chain
   * @param {bigint} from
   */
  #load(chain, from) {
    const left = chain.length === null ? PAGE_SIZE : chain.length - from;
    const range = {
      ...chain.options,
      from,
      count: Number(left < PAGE_SIZE ? left : PAGE_SIZE),
    };
    this.loading.run(async (signal) => {
      const page = await engine.call("listRange", [chain.q, chain.start, range], { signal });
      this.#pages.set(from, page);
      const [oldest] = this.#pages.keys();
      if (this.#pages.size > PAGES_KEPT) this.#pages.delete(oldest);
    });
  }
}
