import { html, nothing } from "lit";
import { ToolElement } from "../../page/tool-element.js";
import { math } from "../../ui/math.js";
import { PictureSize } from "../../ui/picture-size.js";
import {
  factorization,
  fieldName,
  integer,
  orderFraction,
  polynomial,
  prose,
} from "../../ui/typeset.js";
import { blank, chainShape, guesses, problem, startButton } from "../common/parts.js";
import { Patience } from "../common/patience.js";

import { Query } from "../common/query.js";
import { knownPrimesOf, originOf, wordsOf } from "../common/subject.js";
import shared from "../common/tool.css";
import { primePicture } from "./prime-picture.js";

/** @import { RunSummary } from "../../engine/operations.js" */
/** @import { ElementOrder, Match } from "../../pkg/irreducible_chains.js" */
/** @import { Call } from "../common/query.js" */
/** @import { Origin } from "../common/subject.js" */

/** @typedef {ElementOrder & { degree: number, squares: Match[], run: RunSummary | null }} Study */

const SQUARES_SHOWN = 5;
const WORDS_WALKED = 100_000;
const TWO_COLUMNS_FROM = 21 * 17 * 2 + 2.4 * 17;

/**
 * The minimal polynomial at once; then the order and the chain, which may need factoring.
 * @param {{ origin: Origin, text: string, knownPrimes: string[], budgetMs: number }} job
 * @param {Call} call
 * @param {(study: Study) => void} showEarly
 * @returns {Promise<Study>}
 */
async function study({ origin, text, knownPrimes, budgetMs }, call, showEarly) {
  const { q, modulus } = origin.field;
  const find = (/** @type {number} */ timeBudgetMs) =>
    call("elementOrder", [q, origin.start, text, { modulus, knownPrimes, timeBudgetMs }]);
  const quick = await find(0);
  const minimal = quick.minimalPolynomial;
  const first = { modulus, count: SQUARES_SHOWN, timeBudgetMs: 0 };
  const { matches: squares } = await call("searchChain", [q, minimal, first]);
  const known = { degree: origin.start.length - 1, squares };
  if (quick.order === null) showEarly({ ...quick, ...known, run: null });
  const found = quick.order === null ? await find(budgetMs) : quick;
  const walk = {
    modulus,
    limit: Math.ceil(WORDS_WALKED / wordsOf(origin)),
    ...(found.order === null
      ? { timeBudgetMs: 0 }
      : { timeBudgetMs: budgetMs, order: found.order }),
  };
  return { ...found, ...known, run: await call("summarizeChain", [q, minimal, walk]) };
}

/** The order of an element of F_q[X]/(C_0), by way of its minimal polynomial: Remark 1. */
export class ElementTool extends ToolElement {
  static styles = [ToolElement.styles, shared];

  #size = new PictureSize(this);
  #patience = new Patience(this);
  #study = new Query(
    this,
    () => ({
      origin: originOf(this.chain),
      text: this.state.element,

      ...this.#patience.budget,
    }),
    (job, ...rest) => study({ ...job, knownPrimes: knownPrimesOf(this.chain) }, ...rest),
  );

  /** @param {Study} study */
  #order({ order, orderFactorization, subgroupIndex, degree }) {
    // Until the page has factored qⁿ − 1 too, the picture would lack primes of the order.
    const { group: known } = this.chain.run;
    const group = this.#study.settled && known.unfactored === null ? known : null;
    const { factors, established } = orderFactorization;
    if (order === null || subgroupIndex === null) {
      return html`<p class="headline order">
        ${integer(null)}, a multiple of ${integer(established, 40)}
      </p>`;
    }
    const { width } = this.#size;
    const composite = factors.length > 1 || factors[0]?.exponent > 1;

    return html`<p class="headline order">
        ${integer(order, 40)}${composite ? html` = ${factorization(factors)}` : nothing}
      </p>
      <p>
        That is ${orderFraction(degree, subgroupIndex)}, so ${math`γ`}
        ${subgroupIndex === "1" ? "is primitive: its powers are all the non-zero elements" : "is not primitive"}.
      </p>
      ${
        width > 0 && group
          ? html`<figure>
              ${primePicture(group.factors, factors, width < TWO_COLUMNS_FROM ? width : Math.floor(width / 2 - 20))}
              <figcaption>
                A disc for each prime factor of ${orderFraction(degree, "1")}; the filled ones make
                up the order. Each squaring empties one disc in the column of 2.
              </figcaption>
            </figure>`
          : nothing
      }`;
  }

  /** @param {Study} study */
  #chainOfSquares({ field, squares, run }) {
    const orders = run?.tailOrders;
    const row = (/** @type {Match} */ { coeffs }, /** @type {number} */ step) =>
      html`<tr>
        <th scope="row">${step === 0 ? math`γ` : math`γ^${2 ** step}`}</th>
        <td class="whole-line">
          ${startButton(this, field, coeffs, { name: math`M_${step}`, room: 46 })}
        </td>
        <td class="number" data-label="order">
          ${integer(orders?.[Math.min(step, orders.length - 1)] ?? null, 14)}
        </td>
      </tr>`;
    return html`${run ? html`<p class="harvest">The chain has ${chainShape(run)}.</p>` : nothing}
      <table aria-label="The first squares of the element">
        <thead>
          <tr>
            <th scope="col">root</th>
            <th scope="col">minimal polynomial</th>
            <th class="number" scope="col">order</th>
          </tr>
        </thead>
        <tbody>
          ${squares.map(row)}
        </tbody>
      </table>
      ${run ? html`<p class="aside remark">${prose(run.remark.replaceAll("C_", "M_"))}</p>` : nothing}`;
  }

  /** @param {Study} study */
  #result(study) {
    const { field, element, minimalPolynomial, degree, run } = study;
    const own = minimalPolynomial.length - 1;
    const unknown = run && (study.order === null || run.length === null);
    return html`${guesses(study.notes)}
      <p class="headline">
        ${math`γ =`} ${polynomial(field, element, { balanced: this.balanced, room: 70 })} mod
        ${math`C_0`}
      </p>
      <div class="columns">
        <div class="stack">
          <h3>Minimal polynomial</h3>
          <p class="headline minimal">
            ${startButton(this, field, minimalPolynomial, { name: math`M_0` })}
          </p>
          <p class="aside">
            ${own === degree ? html`Its degree is the full ${degree}, so ${math`γ`} lies in no smaller field.` : html`Its degree is only ${own}, so ${math`γ`} lies in the subfield of ${own === 1 ? math`q` : math`q^${own}`} elements.`}
          </p>
          <h3>Order</h3>
          ${this.#order(study)}
          ${unknown ? html`<p class="aside">${this.#patience.offer()}</p>` : nothing}
        </div>
        <div class="stack">
          <h3>Its chain</h3>
          ${this.#chainOfSquares(study)}
        </div>
      </div>`;
  }

  render() {
    const { value, failure } = this.#study;
    return html`<div class="stack">
      <p class="lead">
        The polynomials modulo ${math`C_0`} form the field
        ${math`${fieldName(this.chain.run.field)}[X]/(C_0)`}. Each element ${math`γ ≠ 0`} of it has
        the order of its minimal polynomial, whose chain follows ${math`γ, γ^2, γ^4, …`} (Remark 1).
      </p>
      <div class="row blanks">
        ${blank(this, "element", html`Element ${math`γ`}`, { size: "wide", invalid: Boolean(failure) })}
      </div>
      ${problem(failure, this.state.element)} ${this.#study.progress("Finding the order")}
      ${value ? this.#result(value) : nothing}
    </div>`;
  }
}
