// The terms of the subject, each defined with the numbers of the chain on show.
import { html, nothing } from "lit";
import { cite } from "../ui/cite.js";
import { math } from "../ui/math.js";
import { term } from "../ui/term.js";
import { counted, integer, memberName, orderFraction } from "../ui/typeset.js";
import { coprimeTo, isPapersStep, raisesTheRoots } from "./wording.js";

/** @import { RunSummary } from "../engine/operations.js" */

/** @param {string | number | null} value */
const number = (value) => integer(value, 24);

/** @param {RunSummary} run */
const groupOrder = ({ degree, group }) =>
  html`${orderFraction(degree, "1")} = ${number(group.order)}`;

/** @satisfies {Record<string, (run: RunSummary) => unknown>} */
const DEFINITIONS = {
  order: (run) =>
    html`The <em>order</em> of a polynomial is that of its roots: the least ${math`e > 0`} with
      ${math`β^e = 1`}. It divides ${groupOrder(run)}. For ${memberName(0)} it is
      ${number(run.order)}.`,

  primitive: (run) =>
    html`A polynomial is <em>primitive</em> when its order is the greatest possible,
      ${groupOrder(run)}. The powers of one root are then all the non-zero elements of the field
      that it generates.`,

  member: ({ degree, power, length }) =>
    html`The <em>members</em> are the different polynomials of the chain, from the start
      ${memberName(0)} on. Each is irreducible of degree ${degree}, and the step to the next
      ${raisesTheRoots(power)}.
      ${length === null ? nothing : html`This chain has ${number(length)}.`}`,

  tail: ({ cycleStart, power }) =>
    html`The <em>tail</em> is the members before the cycle. Each has a greater order than the next,
      so none comes back. It ends when the order is ${coprimeTo(power)}: here, after
      ${counted(cycleStart ?? 0, "step")}.`,

  cycle: ({ cycleStart, t }) =>
    html`The <em>cycle</em> is the members that come round again and again, from
      ${memberName(cycleStart ?? 0)} on. All have the same order
      ${math`t`}${t === null ? nothing : html` = ${number(t)}`}.`,

  orderOfPower: ({ power, t, orderOfPower }) =>
    html`The order of ${power} modulo ${math`t`}: the least ${math`j > 0`} for which
    ${math`t`}${t === null ? nothing : html` = ${number(t)}`} divides ${math`${power}^j - 1`}. After
    that many steps a root of order ${math`t`} is itself again. Here it is ${number(orderOfPower)}.`,

  d: (run) =>
    html`A member comes back as soon as its root ${math`β`} has turned into <em>any</em> of its
      roots, perhaps not yet ${math`β`}. Then ${math`d`} is the number of laps of the cycle that
      bring ${math`β`} itself back. It divides the degree ${run.degree}, and here it is
      ${number(run.d)}.${isPapersStep(run) ? html` See ${cite("Theorem 1")}.` : nothing}`,

  even: () =>
    html`An <em>even</em> polynomial has only even exponents, such as ${math`X^4 + X^2 + 2`}; the
      word does not refer to its order. With ${math`β`} it has the root ${math`-β`}, and squaring
      merges the two. See ${cite("Proposition 1")}.`,

  subfield: ({ degree }) =>
    html`The roots lie in the field of ${math`q^${degree}`} elements. It has a <em>subfield</em> of
      ${math`q^m`} elements for each proper divisor ${math`m`} of ${degree}. An element there has a
      minimal polynomial of degree at most ${math`m`}, which cannot be a member.`,

  conjugate: ({ degree }) =>
    html`The <em>conjugates</em> of ${math`β`} are ${math`β`}, ${math`β^q`}, ${math`β^{q^2}`}, …:
      the ${counted(degree, "root")} of its polynomial.`,

  weight: ({ degree }) =>
    html`The <em>weight</em> is the number of non-zero coefficients, the leading one too: at degree
      ${degree}, at most ${degree + 1}. A low weight makes reducing modulo the polynomial cheap.`,
};

/**
 * A term that opens its definition.
 * @param {RunSummary} run
 * @param {keyof typeof DEFINITIONS} name
 * @param {unknown} [label] The word as it stands in the sentence.
 */
export function defined(run, name, label = name) {
  return term(label, () => DEFINITIONS[name](run));
}
