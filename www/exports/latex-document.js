// What the LaTeX exports share. They need only packages that every TeX Live has.
import { formatPolynomial } from "../pkg/irreducible_chains.js";

/** @import { FieldInfo, Polynomial } from "../pkg/irreducible_chains.js" */

/**
 * Lets long numbers break, and keeps the source's lines within TeX's buffer.
 * @param {string} source
 */
export function breakable(source) {
  return source
    .replace(/\d{19,}/g, (digits) => digits.replace(/\d{6}(?=\d)/g, "$&\\allowbreak "))
    .replace(/(.{90,}?) /g, "$1\n");
}

/**
 * @param {FieldInfo} field
 * @param {Polynomial} coeffs
 * @param {{ balanced?: boolean, maxTerms?: number }} [options]
 */
export function latexPolynomial({ q }, coeffs, options) {
  return breakable(formatPolynomial(q, coeffs, { ...options, format: "latex" }));
}

/** @param {FieldInfo} field */
export function latexField({ q, p, modulus }) {
  const small = q.length <= 12;
  const name = small ? `\\mathbb{F}_{${q}}` : "\\mathbb{F}_q";
  const size = small ? "" : `, $q = ${breakable(q)}$`;
  if (!modulus) return `$${name}$${size}`;
  const generator = breakable(formatPolynomial(p, modulus, { variable: "a", format: "latex" }));
  if (small) return `$${name} = \\mathbb{F}_{${p}}[a]/(${generator})$`;
  return `$${name} = \\mathbb{F}_p[a]/(${generator})$, $p = ${breakable(p)}$`;
}

/** @param {string[]} lines */
export function latexDocument(lines) {
  return [
    "\\documentclass{article}",
    "\\usepackage[margin=2cm]{geometry}",
    "\\usepackage{amsmath,amssymb,array,longtable}",
    "\\begin{document}",
    "\\raggedright",
    "",
    ...lines,
    "",
    "\\end{document}",
    "",
  ].join("\n");
}
