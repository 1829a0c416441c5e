// The numbered results of Kyureghyan and Kyureghyan, in our words. There q is odd and the step squares.
import { html } from "lit";
import { math } from "./math.js";
import { term } from "./term.js";

const PAPER = "https://arxiv.org/pdf/2005.05285";

/** @type {Record<string, () => unknown>} */
const STATEMENTS = {
  "Lemma 1": () =>
    html`For an irreducible ${math`A ≠ X`} of degree ${math`n`}, ${math`A(X^2)`} is irreducible
    exactly when ${math`(-1)^nA(0)`} is not a square. Otherwise it has two irreducible factors,
    mirrors of each other.`,
  "Corollary 1": () =>
    html`Squaring a root halves its degree exactly when its minimal polynomial is one in
    ${math`X^2`}.`,
  "Corollary 2": () =>
    html`If ${math`F(X^2)`} is irreducible, then ${math`F(X^4)`}, ${math`F(X^8)`}, … are so exactly
    when ${math`q ≡ 1`} mod 4 or the degree of ${math`F`} is even.`,
  "Corollary 3": () =>
    html`${math`A(X^2) = (-1)^nC(X)C(-X)`} defines the minimal polynomial of the squared roots of an
    irreducible ${math`C ≠ X`}, unless ${math`C`} is a polynomial in ${math`X^2`}.`,
  "Proposition 1": () =>
    html`An irreducible of degree ${math`n`} is a polynomial in ${math`X^2`} exactly when ${math`n`}
    is even and its order divides ${math`2(q^{n/2} - 1)`}.`,
  "Proposition 2": () =>
    html`If ${math`B`} is an irreducible polynomial in ${math`X^2`} and ${math`a ≠ 0`}, then
    ${math`B(X + a)`} is irreducible and is not one in ${math`X^2`}.`,
  "Theorem 1": () =>
    html`From order ${math`2^rt`} with ${math`t`} odd, the chain stops exactly when ${math`n`} is
    even and ${math`t`} divides ${math`q^{n/2} - 1`}. Otherwise it has a tail of ${math`r`} and a
    cycle of ${math`\ord_t(2)/d`} members, where ${math`d`} divides ${math`n`}.`,
  "Remark 1": () =>
    html`The shape of a chain tells about the start’s order: the tail gives its power of 2, and the
    cycle’s length divides ${math`\ord_t(2)`} for its odd part ${math`t`}.`,
  "Table 1": () =>
    html`The orders and weights in the chains of ${math`H(X + a)`} over ${math`\F_19`}, for
    ${math`H = X^6 + X^2 + 1`} and ${math`a = 1, …, 18`}.`,
};

/** Matches the name of a result that can be cited. */
export const CITATION = new RegExp(`\\b(?:${Object.keys(STATEMENTS).join("|")})\\b`);

/**
 * A link to a result of the paper, which shows its statement on hover or focus.
 * @param {string} name Such as "Theorem 1".
 */
export function cite(name) {
  return term(name, () => html`${STATEMENTS[name]()} (Kyureghyan and Kyureghyan)`, PAPER);
}
