/** @import { Chain } from "../../model/chain.js" */

// There are about qⁿ/n irreducibles of degree n. These only choose a default; the core has the limit.
const MOST_NODES = 50_000;
const COMFORTABLE_NODES = 2500;
const FALLBACK_Q = "19";

/**
 * The atlas to draw. What the reader leaves empty is the chain's, where that fits.
 * @param {Chain} chain
 * @param {Record<string, string>} state
 */
export function atlasRequest(chain, state) {
  const ownField = !state.q.trim() && Number(chain.q) <= MOST_NODES;
  const q = ownField ? chain.q : state.q.trim() ? state.q : FALLBACK_Q;
  const nodes = (/** @type {number} */ n) => Number(q) ** n / n;
  let degree = ownField ? chain.run.degree : Infinity;
  if (!(nodes(degree) <= MOST_NODES)) {
    degree = 1;
    while (Number(q) > 1 && nodes(degree + 1) <= COMFORTABLE_NODES) degree++;
  }
  const n = state.n.trim() ? state.n : String(degree);
  return { q, n, modulus: ownField ? chain.run.field.modulus : null };
}
