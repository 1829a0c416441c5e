import { html, nothing } from "lit";
import { prose } from "../ui/prose.js";
import { sieveProgress } from "../ui/sieve-progress.js";

/** @import { Chain } from "../model/chain.js" */
/** @import { Computation } from "../model/computation.js" */

/**
 * How far the factoring is and how long it would take, where the sieve can tell.
 * @param {Chain} chain
 * @param {boolean} running
 */
function outlook({ run }, running) {
  const { sieve } = run.orderFactorization;
  if (sieve) return sieveProgress(sieve);
  return running
    ? html`<progress aria-label="Factoring"></progress> <span>No end is in sight yet.</span>`
    : html`<span>No end is in sight: it may take seconds more, or never end.</span>`;
}

/**
 * The state of the search for an order or a length that is still unknown, with Stop or Try longer.
 * @param {Computation} computation
 * @param {Chain} chain
 */
export function orderWork(computation, chain) {
  if (!chain.incomplete || !computation.current) return nothing;
  const { factoring } = computation;
  const { running, failure } = factoring;
  return html`<div class="row aside controls order-work">
    <span role="status"
      >${running ? "Factoring…" : failure ? prose(failure.message) : "The factoring is not finished."}</span
    >
    <button @click=${() => (running ? factoring.cancel() : computation.tryLonger())}>
      ${running ? "Stop" : "Try longer"}
    </button>
    ${outlook(chain, running)}
  </div>`;
}
