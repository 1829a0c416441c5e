// One step in writing: its equations, and the reason that they work.
import { html, nothing } from "lit";
import { cite } from "../ui/cite.js";
import { math } from "../ui/math.js";
import { elideDigits } from "../ui/typeset.js";
import { powersOfRoots } from "./wording.js";

/** @import { Polynomial } from "../pkg/irreducible_chains.js" */
/** @import { Step } from "./step-picture.js" */

/** @param {bigint} index */
const name = (index) => math`C_${elideDigits(index, 9)}`;

/**
 * The equations, each as its two sides.
 * @param {Step} step
 * @param {bigint} index
 * @param {(coeffs: Polynomial) => unknown} set
 * @returns {[unknown, unknown][]}
 */
export function stepEquations(step, index, set) {
  const { coeffs, power, parts, next, minimal, multiplicity } = step;
  /** @type {[unknown, unknown]} */
  const member = [math`${name(index)}(X)`, set(coeffs)];
  /** @type {[unknown, unknown]} */
  const result = minimal
    ? [power === 2 ? math`D(X)^2` : "result", math`(${set(minimal)})^${multiplicity}`]
    : [math`${name(index + 1n)}(X)`, set(next)];
  if (power === 2) {
    const sign = coeffs.length % 2 === 0 ? math`-` : nothing;
    const mirror = math`${sign}${name(index)}(-X)`;
    return [member, [mirror, set(step.mirror)], ["product", set(step.product)], result];
  }
  if (!parts) return [member, result];
  const [a, b, d] = parts.map(set);
  const brief = String(coeffs).length <= 20;
  /** @type {[unknown, unknown][]} */
  const partLines = brief
    ? [[math`A`, html`${a},&emsp;${math`B = `}${b},&emsp;${math`D = `}${d}`]]
    : [a, b, d].map((part, place) => [html`<i>${"ABD"[place]}</i>`, part]);
  return [member, ...partLines, [result[0], math`A^3 + XB^3 + X^2D^3 - 3XABD`], ["", result[1]]];
}

/**
 * @param {Step} step
 * @param {bigint} index
 */
function whyItStops({ power, minimal, multiplicity }, index) {
  if (power === 2) {
    return html`${name(index)} is even, a polynomial ${math`D(X^2)`}, so it is its own mirror. The
    step gives ${math`D(X)^2`}, which is not irreducible: the chain stops here.`;
  }
  return html`The ${powersOfRoots(power)} of the roots of ${name(index)} lie in a subfield, and
  coincide ${multiplicity} at a time. So the step gives a power of a polynomial of degree
  ${(minimal?.length ?? 0) - 1}, which is not irreducible: the chain stops here.`;
}

/**
 * @param {Step} step
 * @param {bigint} index
 */
function howItWorks({ field, coeffs, power }, index) {
  const outcome = html`the polynomial of degree ${coeffs.length - 1} with the roots
  ${math`β^${power}`}`;
  if (power === 2 && field.p === "2") {
    return html`In characteristic 2, ${math`-β = β`}: the mirror is the member, and the product its
    square. So the step squares each coefficient${field.q === "2" ? ", which changes nothing" : ""},
    and gives ${outcome}.`;
  }
  if (power === 2) {
    return html`The mirror has the roots ${math`-β`} in place of ${math`β`}: every second
      coefficient changes sign. In the product each pair gives
      <span class="unbroken">${math`(X - β)(X + β) = X^2 - β^2`}</span>, so the odd terms cancel.
      Writing ${math`X`} for ${math`X^2`} leaves ${outcome} (${cite("Corollary 3")}).`;
  }
  if (power === 3) {
    return html`Sort the terms by their exponent modulo 3:
    ${math`${name(index)} = A(X^3) + XB(X^3) + X^2D(X^3)`}. The formula is the product
    ${math`${name(index)}(X)${name(index)}(ωX)${name(index)}(ω^2X)`}, where
    ${math`ω^2 + ω + 1 = 0`}, with ${math`X`} written for ${math`X^3`}. That is ${outcome}.
    ${field.p === "2" ? html`In this field ${math`-3 = 1`}.` : nothing}`;
  }
  return html`The result is ${outcome}, one for each root ${math`β`} of ${name(index)}. It is found
  with no root in hand, as the minimal polynomial of ${math`X^${power}`} modulo ${name(index)}.`;
}

/**
 * @param {Step} step
 * @param {bigint} index
 * @param {bigint | null} after The next member's index; null where the chain stops.
 */
export function stepExplanation(step, index, after) {
  if (after === null) return whyItStops(step, index);
  const closes = after <= index ? html`It is ${name(after)} again: the cycle closes.` : nothing;
  return html`${howItWorks(step, index)} ${closes}`;
}
