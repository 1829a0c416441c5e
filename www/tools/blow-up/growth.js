// The two ways to raise a degree: putting X^m for X, and the quadratic transform of the field's parity.
import { html } from "lit";
import { math } from "../../ui/math.js";

/** @import { FieldInfo, Polynomial, Term } from "../../pkg/irreducible_chains.js" */
/** @import { Call } from "../common/query.js" */

/** @typedef {{ field: FieldInfo, base: number | null }} Growth `base` is m, or null for the transform. */
/**
 * @typedef {object} Grown
 * @property {number} k
 * @property {boolean} irreducible
 * @property {string} reason
 * @property {string} degree
 * @property {Polynomial | null} coeffs
 * @property {Term[]} [terms] Only a blow-up stays sparse, and can be written at any degree.
 */

const LONGEST_EXPONENT = 999;

export const WAYS = {
  power: html`put ${math`X^m`} for ${math`X`}`,
  quadratic: "quadratic transform",
};

/**
 * @param {Call} call
 * @param {Growth} growth
 * @param {Polynomial} coeffs
 * @param {number} k
 * @returns {Promise<Growth & Grown>}
 */
export async function grow(call, { field, base }, coeffs, k) {
  const { q, modulus } = field;
  const grown = await (base === null
    ? call("quadraticTransform", [q, coeffs, k, { modulus }])
    : call("blowUp", [q, coeffs, k, { modulus, power: base }]));
  return { ...grown, field, base, k };
}

/** @param {Growth & { k: number }} grown */
export function grownName({ field, base, k }) {
  if (k === 0) return math`F(X)`;
  if (base === null) {
    const transform = field.p === "2" ? math`Q` : math`R`;
    return k === 1 ? math`${transform}(F)` : math`${transform}^${k}(F)`;
  }
  const short = k === 1 || (k <= 3 && base ** k <= LONGEST_EXPONENT);
  return short ? math`F(X^${base ** k})` : math`F(X^{${base}^${k}})`;
}

/** @param {Growth} growth */
export function explanation({ field, base }) {
  const even = field.p === "2";
  if (base === null) {
    const formula = even
      ? html`The transform ${math`Q(F) = X^nF(X + 1/X)`}`
      : html`Cohen’s transform ${math`R(F) = (2X)^nF((X + 1/X)/2)`}`;
    return html`A chain keeps its degree. ${formula} doubles it, and is repeated ${math`k`} times.
    ${even ? "Two traces decide" : html`The product ${math`F(1)F(-1)`}, with ${math`q`} and ${math`n`}, decides`}
    whether the result is still irreducible.`;
  }
  const criterion =
    base === 2 && !even
      ? html`The constant term, with ${math`q`} and ${math`n`}, decides whether the result is still
        irreducible.`
      : html`Whether the result is still irreducible is decided by a criterion on the order of a
        root, with no test.`;
  return html`A chain keeps its degree; putting ${math`X^{${base}^k}`} for ${math`X`} multiplies it
  by ${math`${base}^k`}. ${criterion}`;
}
