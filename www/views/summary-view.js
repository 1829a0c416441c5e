import { html, nothing } from "lit";
import { math } from "../ui/math.js";
import {
  counted,
  fieldInFull,
  integer,
  memberName,
  orderFraction,
  polynomial,
} from "../ui/typeset.js";
import styles from "./summary-view.css";
import { View } from "./view.js";

/** @import { RunSummary } from "../engine/operations.js" */
/** @import { Chain } from "../model/chain.js" */
/** @typedef {[headline: unknown, explanation: unknown]} Fact */

const MOST_DIGITS = 100;
const PROGRESS_TICK_MS = 200;

/** @param {string | number | null} value */
function number(value) {
  const digits = integer(value, MOST_DIGITS);
  return String(value).length > 24 ? html`<span class="long">${digits}</span>` : digits;
}

/**
 * @param {RunSummary} run
 * @returns {Fact}
 */
function orderFact({ order, r, t, degree, primitive, subgroupIndex, orderFactorization }) {
  const twos = r === 1 ? 2 : math`2^${r}`;
  if (order === null) {
    return [
      html`${r === 0 ? math`t` : math`${twos} * t`}, with ${math`t`} odd and ${integer(null)}`,
      html`It is a multiple of ${integer(orderFactorization.established, 16)}; the rest needs more
      work on the factors of ${orderFraction(degree, "1")}.
      ${primitive === false ? "Not primitive." : nothing}`,
    ];
  }
  // A long order would be printed twice over, so its odd part goes by its name.
  const split = order.length > 20 ? math`${twos} * t` : math`${twos} * ${number(t)}`;
  const fraction = subgroupIndex && orderFraction(degree, subgroupIndex);
  return [
    html`${number(order)}${r > 0 ? html` = ${split}` : nothing}`,
    html`${fraction ? html`That is ${fraction}, so ${memberName(0)} is` : html`${memberName(0)} is`}
    ${primitive ? "primitive" : "not primitive"}.
    ${r === 0 ? html`The order is odd; call it ${math`t`}.` : html`Call its odd part&nbsp;${math`t`}.`}`,
  ];
}

/**
 * @param {RunSummary} run
 * @returns {Fact}
 */
function lengthFact(run) {
  const { length, lengthAtLeast, cycleStart, cycleLength, orderOfTwo, d } = run;
  if (cycleStart === null) {
    const steps = Number(length) - 1;
    return [
      number(length),
      steps === 0
        ? "The start is the only one."
        : html`The start and ${counted(steps, "step")}, each of which halves the order.`,
    ];
  }
  const tail = cycleStart === 0 ? "No tail, only" : `A tail of ${cycleStart}, then`;
  if (length === null) {
    return [
      html`${integer(null)}, at least ${integer(lengthAtLeast, 16)}`,
      html`${tail} a cycle of ${math`\ord_t(2)/d`} members, a number that takes more factoring to
      find.`,
    ];
  }
  const short = length.length <= 12;
  const quotient =
    orderOfTwo === null
      ? nothing
      : html`, where ${short ? html`${math`\ord_t(2) = ${orderOfTwo}`} and` : nothing}
        ${math`d = ${d}`}`;
  return [
    html`${number(length)}${cycleStart > 0 && short ? ` = ${cycleStart} + ${cycleLength}` : nothing}`,
    html`${tail} a cycle of ${math`\ord_t(2)/d`}${quotient}.`,
  ];
}

/**
 * @param {RunSummary} run
 * @returns {Fact}
 */
function endingFact({ ending, length, cycleStart, degree }) {
  const half = degree === 2 ? math`q - 1` : math`q^${degree / 2} - 1`;
  if (ending === "even") {
    return [
      html`Stops at the even ${memberName(Number(length) - 1)}`,
      html`As ${math`t`} divides ${half}, a polynomial in ${math`X^2`} is reached, and the step
      would make a square of it.`,
    ];
  }
  const first = memberName(cycleStart ?? 0);
  return [
    length !== null && length.length <= 12
      ? html`A cycle: ${memberName(length)} = ${first}`
      : html`A cycle, back to ${first}`,
    degree % 2 === 1
      ? "The degree is odd, so no member can be even and stop the chain."
      : html`As ${math`t`} does not divide ${half}, no member is even, so nothing stops the chain.`,
  ];
}

/** The start as it was read, and its order, length and ending in words. */
export class SummaryView extends View {
  static styles = [View.styles, styles];

  /** @param {Chain} chain */
  #orderWork(chain) {
    const { computation } = this.model;
    const { factoring, orderStartedAt, orderBudgetMs, current } = computation;
    if (!chain.incomplete || !current) return nothing;
    const spent = Math.min(1, (performance.now() - orderStartedAt) / orderBudgetMs);
    const { running } = factoring;
    return html`<div class="row aside controls order-work">
      <span role="status"
        >${running ? "Factoring…" : (factoring.failure?.message ?? "The factoring is not finished.")}</span
      >
      ${running ? html`<progress aria-label="Time spent factoring" .value=${spent}></progress>` : nothing}
      <button @click=${() => (running ? factoring.cancel() : computation.tryLonger())}>
        ${running ? "Stop" : "Try longer"}
      </button>
    </div>`;
  }

  #tick = 0;

  updated() {
    clearTimeout(this.#tick);
    if (!this.model.computation.factoring.running) return;
    this.#tick = setTimeout(() => this.requestUpdate(), PROGRESS_TICK_MS);
  }

  /** @param {Chain} chain */
  draw(chain) {
    const { run } = chain;
    const { field } = run;
    const facts = Object.entries({ Order: orderFact, Members: lengthFact, Ending: endingFact });
    return html`
      <p class="start">
        ${memberName(0)} =
        ${polynomial(field, run.start, { balanced: this.model.balanced, room: run.degree > 32 ? 76 : 240 })}
        <span class="field">over ${fieldInFull(field)}</span>
      </p>
      <dl>
        ${facts.map(([name, fact]) => {
          const [headline, explanation] = fact(run);
          return html`<div class=${name.toLowerCase()}>
            <dt>${name}</dt>
            <dd class="headline">${headline}</dd>
            <dd class="aside">${explanation}</dd>
          </div>`;
        })}
      </dl>
      ${this.#orderWork(chain)}
    `;
  }
}
