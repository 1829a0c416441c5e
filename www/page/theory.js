import { html } from "lit";
import { cite } from "../ui/cite.js";
import { math } from "../ui/math.js";
import { ModelElement } from "../views/view.js";
import { coprimeTo, isPapersStep } from "../views/wording.js";
import styles from "./theory.css";

/** @type {(title: unknown, text: unknown) => unknown} */
const paragraph = (title, text) => html`<p><b>${title}.</b> ${text}</p>`;

/** @param {string} field What q may be. */
const setting = (field) =>
  html`Let ${math`q`} be ${field}, and let ${math`C ≠ X`} be monic and irreducible of degree
    ${math`n`} over ${math`\F_q`}. Its roots are one element ${math`β`} and its conjugates
    ${math`β^q`}, ${math`β^{q^2}`}, …. They share one multiplicative order, the <em>order</em> of
    ${math`C`}. It divides ${math`q^n - 1`}, and ${math`C`} is <em>primitive</em> when the two are
    equal.`;

/** @param {number} power */
const cycle = (power) =>
  paragraph(
    html`The cycle, and what ${math`d`} is`,
    html`Otherwise the order settles at ${math`t`}. Let ${math`\ord_t(${power})`} be the least
      ${math`j > 0`} for which ${math`t`} divides ${math`${power}^j - 1`}. After that many steps the
      root is back. But the polynomial is back as soon as the root has become <em>any</em> of its
      conjugates, and that can happen ${math`d`} times as early, for a divisor ${math`d`} of
      ${math`n`}. So the cycle has ${math`\ord_t(${power})/d`} members.`,
  );

const use = () =>
  paragraph(
    "What it is for",
    html`One irreducible polynomial can yield thousands more, with no test. Among them one can look
      for those of low weight, or with prescribed coefficients, which make arithmetic in the
      extension field cheap. <a href="note.html#use">The lesson</a> shows how cheap.`,
  );

const squaring = () => [
  paragraph(
    "The setting",
    html`${setting("an odd prime power")} Write the order as ${math`2^r * t`} with ${math`t`} odd.`,
  ),
  paragraph(
    "The step",
    html`Define ${math`A`} by <span class="display">${math`A(X^2) = (-1)^n C(X) C(-X)`}.</span> The
      roots of ${math`A`} are the squares of the roots of ${math`C`}, so they are the conjugates of
      ${math`β^2`}. While they stay different from each other, ${math`A`} is the minimal polynomial
      of ${math`β^2`}: irreducible and of degree ${math`n`} again (${cite("Corollary 3")}).`,
  ),
  paragraph(
    "Why orders halve",
    html`If ${math`β`} has order ${math`2m`}, then ${math`β^2`} has order ${math`m`}. If the order
    is odd, squaring leaves it alone. So ${math`r`} steps use up the factors 2. They are the tail,
    and its members never come back.`,
  ),
  paragraph(
    "Why an even member stops it",
    html`Two squares coincide only when ${math`β`} and ${math`-β`} are both roots, that is, when
      ${math`C`} is <em>even</em>: ${math`C = D(X^2)`}. Then ${math`A = D^2`}, and ${math`β^2`} lies
      in the subfield of ${math`q^{n/2}`} elements, where all orders divide ${math`q^{n/2} - 1`}. So
      a chain stops exactly when ${math`n`} is even and ${math`t`} divides ${math`q^{n/2} - 1`}
      (${cite("Theorem 1")}).`,
  ),
  cycle(2),
  use(),
  paragraph(
    "Other powers",
    html`These results are Kyureghyan and Kyureghyan’s. The same works with ${math`β^k`} for
    ${math`β^2`}, over any finite field; Graner and Kyureghyan treat the ${math`k`} whose primes
    divide ${math`q - 1`}.`,
  ),
];

/** @param {number} power */
const anyPower = (power) => [
  paragraph(
    "The setting",
    html`${setting("any prime power")} Let ${math`t`} be the greatest divisor of the order that is
    ${coprimeTo(power)}.`,
  ),
  paragraph(
    "The step",
    html`Take the product over the ${math`n`} roots,
      <span class="display">${math`∏(X - β^${power})`}.</span> Its roots are the conjugates of
      ${math`β^${power}`}, so its coefficients lie in ${math`\F_q`}. While those roots stay
      different from each other, it is the minimal polynomial of ${math`β^${power}`}: irreducible
      and of degree ${math`n`} again.`,
  ),
  paragraph(
    "Why orders fall",
    html`If ${math`β`} has order ${math`e`}, then ${math`β^${power}`} has order
    ${math`e/\gcd(e, ${power})`}. The steps that bring the order down to ${math`t`} are the tail,
    and its members never come back. A power coprime to ${math`q^n - 1`} keeps every order: from a
    primitive start, all members are primitive.`,
  ),
  paragraph(
    "Why a chain stops",
    html`Two roots of the product coincide when ${math`β^${power}`} lies in a proper subfield. The
    product is then a power of a shorter polynomial. In the subfield of ${math`q^m`} elements the
    orders are the divisors of ${math`q^m - 1`}, so a chain stops exactly when ${math`t`} divides
    ${math`q^m - 1`} for a proper divisor ${math`m`} of ${math`n`}.`,
  ),
  cycle(power),
  use(),
  paragraph(
    "Whose it is",
    html`The paper of Kyureghyan and Kyureghyan has the power 2 over an odd ${math`q`}. Graner and
    Kyureghyan extend it to the powers whose primes divide ${math`q - 1`}. The reasons above need no
    such condition.`,
  ),
];

/** Why the construction works, for the power in use. */
export class Theory extends ModelElement {
  static styles = [ModelElement.styles, styles];

  render() {
    const run = this.model.chain?.run;
    return !run || isPapersStep(run) ? squaring() : anyPower(run.power);
  }
}
