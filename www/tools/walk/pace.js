/** @import { Origin } from "../common/subject.js" */

const FIRST_COUNT = 16;
const MOST_GROWTH = 8;
const MOST_SHRINKING = 0.7;
// Reaching a far range costs about four steps for each bit of qⁿ, which at a large degree is more
// than a slice. A range twice that long spends most of its time walking.
const LEAST_STEPS_A_BIT = 8;

/** Sizes the ranges of a walk from the time that earlier ones took: a step costs 1 ns to 10 ms. */
export class Pace {
  /** The members in the next range. */
  count = FIRST_COUNT;
  #sliceMs;
  #leastCount;

  /**
   * @param {{ sliceMs: number, threaded: boolean }} engine
   * @param {Omit<Origin, "power">} origin
   */
  constructor({ sliceMs, threaded }, { field, start }) {
    const bits = (start.length - 1) * BigInt(field.q).toString(2).length;
    this.#sliceMs = sliceMs;
    this.#leastCount = threaded ? LEAST_STEPS_A_BIT * bits : 1;
  }

  /**
   * @param {number} count The members of a range that was walked to its end.
   * @param {number} elapsedMs
   */
  record(count, elapsedMs) {
    const inASlice = (count * this.#sliceMs) / Math.max(elapsedMs, 1);
    const wanted = Math.max(inASlice, count * MOST_SHRINKING, this.#leastCount);
    this.count = Math.ceil(Math.min(wanted, count * MOST_GROWTH));
  }
}
