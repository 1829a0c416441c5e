import { html, nothing } from "lit";
import { duration } from "./duration.js";

/** @import { SieveProgress } from "../pkg/irreducible_chains.js" */

/**
 * How far the quadratic sieve has come. It speaks of one number, and others may follow.
 * @param {SieveProgress} sieve
 */
export function sieveProgress({ digits, relations, relationsNeeded, secondsLeft }) {
  return html`<progress
      aria-label="Relations found by the sieve"
      max=${relationsNeeded}
      value=${relations}
    ></progress>
    <span class="sieve">
      Sieving a number of ${digits} digits: ${relations} of ${relationsNeeded}
      relations${secondsLeft === null ? nothing : html`, ${duration(secondsLeft)} left for it`}.
    </span>`;
}
