import { countWeights } from "../pkg/irreducible_chains.js";

/** @import { Polynomial } from "../pkg/irreducible_chains.js" */

const FIRST_COUNT = 16;
const GROWTH = 4;
// Browsers blur their clocks by up to a millisecond.
const SHORTEST_TIMED_MS = 20;

/**
 * The members a second that one worker walks, from a trial on the chain's first members.
 * @param {string} q
 * @param {Polynomial} start
 * @param {{ modulus: Polynomial | null, power: number }} options
 */
export function timeWalk(q, start, options) {
  const walk = (/** @type {number} */ count) =>
    countWeights(q, start, { ...options, count, timeBudgetMs: 0 });
  // The first call also tests the start.
  walk(1);
  for (let count = FIRST_COUNT; ; count *= GROWTH) {
    const startedAt = performance.now();
    const { scanned, next } = walk(count);
    const elapsedMs = performance.now() - startedAt;
    if (next === null || elapsedMs >= SHORTEST_TIMED_MS) {
      return (1000 * scanned) / Math.max(elapsedMs, 0.1);
    }
  }
}
