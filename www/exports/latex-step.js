import { breakable, latexDocument, latexField, latexPolynomial } from "./latex-document.js";

/** @import { Polynomial, Step } from "../pkg/irreducible_chains.js" */

// In characters of source: the most that fits on one line of an aligned display.
const LONGEST_ALIGNED = 130;

/**
 * One step as equations: aligned, or as paragraphs where a line would not fit the page.
 * @param {{ index: bigint, step: Step, balanced: boolean }} subject
 */
export function stepToLatex({ index, step, balanced }) {
  const { field, coeffs, mirror, product, next, half } = step;
  const long = String(index).length > 12;
  const [member, following] = long ? ["C_i", "C_{i+1}"] : [`C_{${index}}`, `C_{${index + 1n}}`];
  const sign = coeffs.length % 2 === 0 ? "-" : "";
  /** @type {[string, Polynomial][]} */
  const sides = [
    [`${member}(X)`, coeffs],
    [`${sign}${member}(-X)`, mirror],
    [`${sign}${member}(X)\\,${member}(-X)`, product],
    half ? ["D(X)", half] : [`${following}(X)`, next],
  ];
  const equations = sides.map(([left, right]) => [
    left,
    latexPolynomial(field, right, { balanced }),
  ]);
  const display = equations.every(([, right]) => right.length <= LONGEST_ALIGNED)
    ? [
        "\\begin{align*}",
        equations.map((sides) => sides.join(" &= ")).join(" \\\\\n"),
        "\\end{align*}",
      ]
    : [...equations.map((sides) => `\\par\\medskip $${sides.join(" = ")}$`), "\\par\\medskip"];
  return latexDocument([
    `Over ${latexField(field)}${long ? `, with $i = ${breakable(String(index))}$` : ""}:`,
    ...display,
    half
      ? `Here $${member}(X) = D(X^2)$ is even, so the product is $D(X^2)^2$ and the chain ends.`
      : `The product is $${following}(X^2)$.`,
  ]);
}
