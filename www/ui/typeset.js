// Results of the core, set as mathematics. Call these only once the engine is ready.
import { html, nothing } from "lit";
import { unsafeHTML } from "lit/directives/unsafe-html.js";
import { formatPolynomial } from "../pkg/irreducible_chains.js";
import { math } from "./math.js";

/** @import { FieldInfo, Polynomial, PrimePower, Term } from "../pkg/irreducible_chains.js" */

const FEWEST_TERMS = 3;

/**
 * About how many digits would be as wide as this markup.
 * @param {string} markup
 */
function widthOf(markup) {
  const raised = (markup.match(/<sup>\d+/g) ?? []).join("").replace(/\D/g, "").length;
  return markup.replace(/<[^>]*>/g, "").replace(/&\w+;/g, " ").length - raised / 4;
}

/**
 * A polynomial that wraps between terms. Its middle is elided past a width of `room` digits.
 * @param {{ q: string }} field
 * @param {Polynomial | Term[]} coeffs
 * @param {{ balanced?: boolean, variable?: string, room?: number }} [options]
 */
export function polynomial({ q }, coeffs, { room = 200, ...options } = {}) {
  let maxTerms = Math.max(FEWEST_TERMS, Math.min(coeffs.length, Math.floor(room / 5)));
  for (;;) {
    // The markup is the core's, made from numbers alone.
    const markup = formatPolynomial(q, coeffs, { ...options, maxTerms, format: "html" });
    const fits = room / widthOf(markup);
    if (fits >= 1 || maxTerms === FEWEST_TERMS)
      return html`<span class="polynomial">${unsafeHTML(markup)}</span>`;
    maxTerms = Math.max(FEWEST_TERMS, Math.floor(maxTerms * fits));
  }
}

/**
 * The whole polynomial as text that the core reads back.
 * @param {{ q: string }} field
 * @param {Polynomial | Term[]} coeffs
 */
export function polynomialText({ q }, coeffs) {
  return formatPolynomial(q, coeffs);
}

/**
 * A polynomial over F_2 as its bits in hexadecimal, such as 0x11b.
 * @param {Polynomial} coeffs
 * @param {number} [most] The most characters to show.
 */
export function hexadecimal(coeffs, most = 80) {
  const digits = formatPolynomial(2, coeffs, { format: "hex" });
  return html`<code class="integer" title=${digits.length > most ? digits : nothing}
    >${elideDigits(digits, most)}</code
  >`;
}

/**
 * The modulus as text that the core reads back; empty for a prime field.
 * @param {FieldInfo} field
 */
export function modulusText({ p, modulus }) {
  return modulus ? formatPolynomial(p, modulus, { variable: "a" }) : "";
}

/**
 * Digits with their middle left out past `most` of them. Nothing is rounded.
 * @param {string | number | bigint} value
 * @param {number} most
 */
export function elideDigits(value, most) {
  const digits = String(value);
  if (digits.length <= most) return digits;
  const kept = Math.max(2, Math.floor((most - 1) / 2));
  return `${digits.slice(0, kept)}…${digits.slice(-kept)}`;
}

/**
 * An exact integer, or "unknown" for null. An elided one has all its digits in its tooltip.
 * @param {string | number | bigint | null} value
 * @param {number} [most] The most digits to show.
 */
export function integer(value, most = 80) {
  if (value === null) return html`<span class="unknown">unknown</span>`;
  const digits = String(value);
  if (digits.length <= most) return html`<span class="integer">${digits}</span>`;
  const title = `${digits} (${digits.length} digits)`;
  return html`<span class="integer ${most <= 32 ? "unbroken" : ""}" title=${title}
    >${elideDigits(digits, most)}</span
  >`;
}

/**
 * "1 member", "885 members".
 * @param {string | number | bigint} count
 * @param {string} noun
 */
export function counted(count, noun) {
  return html`${integer(count)} ${String(count) === "1" ? noun : `${noun}s`}`;
}

/** @param {PrimePower[]} factors */
export function factorization(factors) {
  if (factors.length === 0) return integer(1);
  return factors.map(({ prime, exponent }, position) => [
    position > 0 ? "\u00A0· " : "",
    exponent > 1 ? math`${integer(prime)}^${exponent}` : integer(prime),
  ]);
}

/** @param {FieldInfo} field */
export function fieldName({ q }) {
  return q.length <= 10 ? math`\F_${q}` : math`\F_q`;
}

/**
 * The field with all that defines it: q where it is too long for an index, and the modulus.
 * @param {FieldInfo} field
 */
export function fieldInFull(field) {
  const size = field.q.length > 10 ? html`, ${math`q`} = ${integer(field.q)}` : "";
  const modulus =
    field.modulus && polynomial({ q: field.p }, field.modulus, { variable: "a", room: 90 });
  return html`${fieldName(field)}${size}${modulus ? html`, where ${modulus} = 0` : ""}`;
}

/**
 * An order as (qⁿ − 1)/m, or as qⁿ − 1 when m is 1.
 * @param {number} degree
 * @param {string} subgroupIndex
 */
export function orderFraction(degree, subgroupIndex) {
  const group = degree === 1 ? math`q - 1` : math`q^${degree} - 1`;
  return subgroupIndex === "1" ? group : math`(${group})/${integer(subgroupIndex, 24)}`;
}

/**
 * The name of a member, such as C₁₇.
 * @param {string | number | bigint} index
 */
export function memberName(index) {
  return math`C_${integer(index, 32)}`;
}
