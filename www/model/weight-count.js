import { engine } from "../engine/engine.js";
import { Task } from "./task.js";

/** @import { Chain } from "./chain.js" */
/** @import { WeightCounter, WeightTally } from "./extensions.js" */

/** The weights that the histogram shows: of the listed members, or of more once they are counted. */
export class WeightCount {
  /** @type {WeightTally} */
  tally = { weightDistribution: [], scanned: 0n, complete: false };
  #changed;

  /** @param {() => void} changed */
  constructor(changed) {
    this.counting = new Task(changed);
    this.#changed = changed;
  }

  /** @param {Chain} chain */
  reset({ run, listedCount }) {
    const { weightDistribution, truncated } = run;
    this.tally = { weightDistribution, scanned: BigInt(listedCount), complete: !truncated };
    this.counting.cancel();
  }

  /** @param {WeightTally} tally Ignored if it covers less than what is shown. */
  report(tally) {
    if (this.tally.complete || tally.scanned < this.tally.scanned) return;
    this.tally = tally;
    this.#changed();
  }

  /**
   * @param {Chain} chain
   * @param {WeightCounter} counter
   */
  countOn(chain, counter) {
    this.counting.run((signal) => {
      const report = (/** @type {WeightTally} */ tally) => {
        if (!signal.aborted) this.report(tally);
      };
      return counter({ chain, engine, from: this.tally, signal, report });
    });
  }
}
