// What the atlas shows, in words that hold for its own power and for the marks that it has.
import { html, nothing } from "lit";
import { math } from "../../ui/math.js";
import { counted, fieldName } from "../../ui/typeset.js";

/** @import { Graph } from "./graph.js" */

/** @param {Graph} graph */
export function census({ nodes: { field, degree, power, cycles }, components, size }) {
  const stops = components.length - cycles.length;
  const [chains, s] = size === 1 ? ["Its chain", "s"] : ["Their chains", ""];
  const cycling = html`run${s} into ${counted(cycles.length, "cycle")}`;
  const stopping = html`stop${s} at
  ${counted(stops, power === 2 ? "even polynomial" : "polynomial")}`;
  const fate = stops === 0 ? cycling : cycles.length === 0 ? stopping : [cycling, " or ", stopping];
  return html`${fieldName(field)} has <strong>${counted(size, "monic irreducible")}</strong> of
    degree ${degree}${degree === 1 ? html` besides ${math`X`}` : nothing}.
    ${chains}${power === 2 ? nothing : html`, with the step ${math`β → β^${power}`},`} ${fate}.`;
}

/** @param {Graph} graph */
export function mapKey({ nodes: { power, cycles, depth }, components }) {
  const squaring = power === 2;
  const sentences = [
    html`The dots are grouped by ${math`t`},
    ${squaring ? "the odd part of the order" : `the largest divisor of the order that is coprime to ${power}`}.`,
    depth.some((steps) => steps > 0) &&
      `Along a branch, a step leads inwards and ${squaring ? "halves the order" : `divides the order by its greatest common divisor with ${power}`}.`,
    cycles.some(({ length }) => length > 1) &&
      html`On a ring the order is ${math`t`}, and the steps go clockwise.`,
    cycles.some(({ length }) => length === 1) && "A loop marks a polynomial that steps to itself.",
    components.length > cycles.length &&
      html`Chains stop at the square-shaped dots:
      ${squaring ? "the even polynomials, which have only even exponents" : html`there ${math`β^${power}`} lies in a smaller field than the root ${math`β`}`}.`,
  ];
  return sentences.filter(Boolean).map((sentence) => html`${sentence} `);
}
