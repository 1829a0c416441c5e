const FIRST_COUNT = 16;
const MOST_GROWTH = 8;
const MOST_SHRINKING = 0.7;
const LONGEST_SLICES = 20;

/** Sizes the ranges of a walk from the time that earlier ones took: a step costs 1 ns to 10 ms. */
export class Pace {
  /** The members in the next range. */
  count = FIRST_COUNT;
  #bestRate = 0;
  #sliceMs;
  #longestMs;

  /** @param {{ sliceMs: number, threaded: boolean }} engine */
  constructor({ sliceMs, threaded }) {
    this.#sliceMs = sliceMs;
    this.#longestMs = threaded ? LONGEST_SLICES * sliceMs : sliceMs;
  }

  /**
   * @param {number} count The members of a range that was walked to its end.
   * @param {number} elapsedMs
   */
  record(count, elapsedMs) {
    const rate = count / Math.max(elapsedMs, 1);
    this.#bestRate = Math.max(this.#bestRate, rate);
    // At a large degree, reaching a far range can take longer than a slice, and only longer ranges
    // make up for that. The sign is a rate far below the best.
    const mostlySetUp = elapsedMs > this.#sliceMs && rate < this.#bestRate / 2;
    const wanted = mostlySetUp ? 2 * count : Math.max(rate * this.#sliceMs, count * MOST_SHRINKING);
    this.count = Math.ceil(Math.min(wanted, count * MOST_GROWTH, rate * this.#longestMs));
  }
}
