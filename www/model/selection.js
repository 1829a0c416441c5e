import { engine } from "../engine/engine.js";
import { Task } from "./task.js";

/** @import { Chain } from "./chain.js" */

/** The selected member, found from the text of its index. */
export class Selection {
  /** Always less than the chain's length, where that is known. */
  index = 0n;
  /** @type {string | null} The index that was asked for, if it went round the cycle. */
  asked = null;

  /** @param {() => void} changed */
  constructor(changed) {
    this.lookup = new Task(changed);
  }

  /**
   * @param {Chain} chain
   * @param {string} text
   */
  resolve(chain, text) {
    const inside = (/** @type {bigint} */ index) => chain.length === null || index < chain.length;
    this.asked = null;
    if (/^\d{1,300}$/.test(text) && inside(BigInt(text))) {
      this.index = BigInt(text);
      this.lookup.cancel();
      return;
    }
    if (!inside(this.index)) this.index = 0n;
    this.lookup.run(async (signal) => {
      const options = { ...chain.options, timeBudgetMs: 0 };
      const found = await engine.call("memberAt", [chain.q, chain.start, text, options], {
        signal,
      });
      const index = BigInt(found.position ?? found.index);
      // With no time to factor, the core may not know the length that the chain does.
      const tail = BigInt(chain.run.cycleStart ?? 0);
      this.index =
        chain.length === null || inside(index)
          ? index
          : tail + ((index - tail) % (chain.length - tail));
      this.asked = String(this.index) === found.index ? null : found.index;
    });
  }
}
