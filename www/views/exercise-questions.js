// What an exercise can ask of a start C, and what it tells a wrong answer.
import { html } from "lit";
import { engine } from "../engine/engine.js";
import { toError, toFailure } from "../engine/errors.js";
import { math } from "../ui/math.js";
import { prose } from "../ui/prose.js";
import { integer } from "../ui/typeset.js";
import { lengthWorking, orderWorking, stepWorking } from "./exercise-working.js";

/** @import { Chain } from "../model/chain.js" */
/** @import { Polynomial } from "../pkg/irreducible_chains.js" */
/** @import { Work } from "./exercise-working.js" */

/** @typedef {{ correct: boolean, comment?: unknown }} Verdict */
/**
 * @typedef {object} Question
 * @property {unknown} prompt
 * @property {boolean} givesOrder Whether the reader is told the start's order.
 * @property {string} placeholder
 * @property {(chain: Chain) => string | null} obstacle Why it cannot be asked of this chain.
 * @property {(chain: Chain, answer: string, signal: AbortSignal) => Promise<Verdict>} judge
 * @property {(work: Work) => Promise<unknown[]>} working Its lines.
 */

const MOST_NAMED = 3;

/** @param {unknown} comment */
const wrong = (comment) => ({ correct: false, comment });

/**
 * @param {Polynomial} a
 * @param {Polynomial} b
 */
const same = (a, b) => String(a) === String(b);

/** @param {number} exponent */
function coefficientName(exponent) {
  if (exponent === 0) return html`the constant term`;
  return html`the coefficient of ${exponent === 1 ? math`X` : math`X^${exponent}`}`;
}

/**
 * @param {Polynomial} given
 * @param {Polynomial} expected Of the same degree.
 */
function whichAreOff(given, expected) {
  const off = [...expected.keys()].filter((i) => given[i] !== expected[i]).reverse();
  const names = off.slice(0, MOST_NAMED).map(coefficientName);
  if (off.length > MOST_NAMED) names.push(html`${off.length - MOST_NAMED} more`);
  const list = names.map((name, i) => [i === 0 ? "" : i + 1 < names.length ? ", " : " and ", name]);
  const rest = off.length < expected.length - 1 ? "; the rest is right" : "";
  return html`${list} ${off.length > 1 ? "are" : "is"} off${rest}.`;
}

/** @type {Question["judge"]} */
async function judgeNext({ q, start, options, fieldOptions }, answer, signal) {
  const { coeffs, notes } = await engine.call("parsePolynomial", [q, answer, fieldOptions], {
    signal,
  });
  const { next, mirror, product, power } = await engine.call("explainStep", [q, start, options], {
    signal,
  });
  if (same(coeffs, next)) return { correct: true };
  const reading = notes.map(({ message }) => [" ", prose(message)]);
  if (product.length > 0 && same(coeffs, product)) {
    return wrong(html`that is the product. Now write ${math`X`} for ${math`X^${power}`}.`);
  }
  if (same(coeffs, start)) return wrong(html`that is ${math`C`} itself, and this step changes it.`);
  if (power === 2 && same(coeffs, mirror)) {
    return wrong(html`that is the mirror. Now multiply it by ${math`C`}.`);
  }
  if (coeffs.length !== next.length) {
    return wrong(html`the step keeps the degree, which is ${next.length - 1}.${reading}`);
  }
  return wrong([whichAreOff(coeffs, next), reading]);
}

/**
 * Reads an integer expression, such as 2^2 * 3, as the core reads an index: any is valid in the
 * endless chain of X − 1.
 * @param {string} answer
 * @param {AbortSignal} signal
 */
async function readInteger(answer, signal) {
  try {
    return (await engine.call("memberAt", [3, [2, 1], answer], { signal })).index;
  } catch (error) {
    signal.throwIfAborted();
    const { code, position } = toFailure(error);
    if (code === "crashed") throw error;
    throw toError({
      code,
      position,
      message: "The answer is a whole number, such as “12” or “2^2 * 3”.",
    });
  }
}

/** @type {Question["judge"]} */
async function judgeOrder(chain, answer, signal) {
  if ((await readInteger(answer, signal)) === chain.orderAt(1n)) return { correct: true };
  const { order, power } = chain.run;
  return wrong(
    html`${math`(β^${power})^e = 1`} exactly when ${integer(order)} divides ${math`${power}e`}. Find
    the least such ${math`e > 0`}.`,
  );
}

/** @type {Question["judge"]} */
async function judgeLength({ run }, answer, signal) {
  const given = await readInteger(answer, signal);
  const { length, cycleStart, cycleLength, orderOfPower, d } = run;
  if (given === length) return { correct: true };
  const tooMany = BigInt(given) > BigInt(length ?? 0);
  if (cycleStart === null) {
    return wrong(
      tooMany
        ? "too many. Test whether the chain stops."
        : "too few. Count the start, and the member at which it stops.",
    );
  }
  if (given === cycleLength) return wrong("that is the cycle alone. Count the tail too.");
  if (
    d !== 1 &&
    orderOfPower !== null &&
    BigInt(given) === BigInt(orderOfPower) + BigInt(cycleStart)
  ) {
    return wrong(
      "that is when the root comes back. The polynomial is back sooner, at a conjugate.",
    );
  }
  return wrong(
    `too ${tooMany ? "many" : "few"}. Count the steps that lower the order, then one lap of the cycle.`,
  );
}

const UNKNOWN = "The order of this start is not known, so there is no answer to check against.";

/** What the `ask` setting can name. */
export const QUESTIONS = new Map(
  Object.entries(
    /** @satisfies {Record<string, Question>} */ ({
      next: {
        prompt: html`Which polynomial does one step make of ${math`C`}?`,
        givesOrder: false,
        placeholder: "a polynomial in X",
        obstacle: () => null,
        judge: judgeNext,
        working: stepWorking,
      },
      order: {
        prompt: "What is the order of the next member?",
        givesOrder: true,
        placeholder: "a number",
        obstacle(chain) {
          if (chain.after(0n) === null)
            return "This chain stops at once, so no next member has an order.";
          return chain.run.order === null ? UNKNOWN : null;
        },
        judge: judgeOrder,
        working: orderWorking,
      },
      length: {
        prompt: html`How many different members does the chain have, ${math`C`} included?`,
        givesOrder: true,
        placeholder: "a number",
        obstacle: ({ run }) => (run.order === null || run.length === null ? UNKNOWN : null),
        judge: judgeLength,
        working: lengthWorking,
      },
    }),
  ),
);
