import { html, nothing } from "lit";
import { math } from "../ui/math.js";
import { PictureSize } from "../ui/picture-size.js";
import { prose } from "../ui/prose.js";
import { factorization, integer, orderFraction } from "../ui/typeset.js";
import { defined } from "./glossary.js";
import { ordersPicture, rowsArePowers } from "./orders-picture.js";
import styles from "./orders-view.css";
import { View } from "./view.js";
import { coprimeTo } from "./wording.js";

/** @import { RunSummary } from "../engine/operations.js" */
/** @import { Chain } from "../model/chain.js" */

const MOST_FACTORS = 14;

/** @param {RunSummary} run */
function explainDivisors(run) {
  const { group, degree } = run;
  const { divisorCount, divisorDegrees } = group;
  const subfields = defined(run, "subfield", "subfields");
  if (!divisorDegrees) {
    return html`Its ${divisorCount ? integer(divisorCount, 16) : nothing} divisors lie in the shaded
    band. Each is a possible
    order${degree === 1 ? nothing : html`, except those that belong to ${subfields}`}.`;
  }
  if (divisorCount === "1") return "That leaves only the order 1.";
  if (degree === 1) return html`The dots are its ${divisorCount} divisors, each a possible order.`;
  const possible = divisorDegrees.filter((other) => other === degree).length;
  const others = divisorDegrees.length - possible;
  return html`Of its ${divisorCount} divisors,
  ${possible === 1 ? "1 is a possible order" : `${possible} are possible orders`} at degree
  ${degree} (dots), and ${others} ${others === 1 ? "belongs" : "belong"} to ${subfields} (rings).`;
}

/** @param {RunSummary} run */
function explainDescent(run) {
  const { r, power, ending } = run;
  const rows = rowsArePowers(run)
    ? `The rows are by the power of ${power}.`
    : `The orders in row j take j steps to become coprime to ${power}.`;
  if (r === 0) {
    return `This order is ${coprimeTo(power)}, so the step keeps it: the chain stays on one point.`;
  }
  if (power === 2) {
    return html`${rows} If ${math`β`} has order ${math`2m`}, then ${math`β^2`} has order ${math`m`}:
    each step drops one row,
    ${ending === "even" ? "until an even member stops it" : "down to the odd ones, where it stays"}.`;
  }
  return html`${rows} If ${math`β`} has order ${math`e`}, then ${math`β^${power}`} has order
  ${math`e/\gcd(e, ${power})`}: each step drops one row,
  ${ending === "cycle" ? "down to the lowest, where it stays" : "until the next order would be a subfield’s"}.`;
}

/** @param {RunSummary} run */
function explain(run) {
  const { degree, order, power, remark } = run;
  const unknown = html`The ${power === 2 ? "odd part" : "factor"} ${math`t`} is unknown, so the rows
  are known but not the place in them. ${prose(remark)}`;
  return html`Every ${defined(run, "order")} divides ${orderFraction(degree, "1")}.
  ${explainDivisors(run)} ${explainDescent(run)} ${order === null ? unknown : nothing}`;
}

/** @param {RunSummary} run */
function groupFactors({ group, degree }) {
  const { factors, unfactored } = group;
  const hidden = factors.length - MOST_FACTORS;
  const shown = factors.slice(0, MOST_FACTORS);
  return html`${orderFraction(degree, "1")} = ${factorization(shown)}
  ${hidden > 0 ? html`· <span class="aside">(powers of ${hidden} more ${hidden === 1 ? "prime" : "primes"})</span>` : nothing}
  ${unfactored ? html`· <span class="aside">(${unfactored.length} digits, not factored)</span>` : nothing}`;
}

/** The chain's orders among the divisors of qⁿ − 1. */
export class OrdersView extends View {
  static styles = [View.styles, styles];
  framesToWait = 1;
  #size = new PictureSize(this);

  /** @param {Chain} chain */
  draw({ run }) {
    const { width } = this.#size;
    if (width === 0) return nothing;
    const { index } = this.model.selection;
    return html`${this.heading("Orders")}
      <figure>
        ${ordersPicture(run, { width, index, select: (member) => this.model.select(member) })}
        <p class="group">${groupFactors(run)}</p>
        <figcaption>${explain(run)}</figcaption>
      </figure>`;
  }
}
