// What a tool works on, as plain data for a query.

/** @import { Chain } from "../../model/chain.js" */
/** @import { FieldInfo, Polynomial } from "../../pkg/irreducible_chains.js" */
/** @import { Call } from "./query.js" */

/** @typedef {{ field: FieldInfo, start: Polynomial, power: number }} Origin */

const MOST_KNOWN_PRIMES = 256;

/**
 * @param {Chain} chain
 * @returns {Origin}
 */
export const originOf = ({ run }) => ({ field: run.field, start: run.start, power: run.power });

/**
 * The options of every function that takes a step.
 * @param {{ field: FieldInfo, power: number }} origin
 */
export const stepOptions = ({ field, power }) => ({ modulus: field.modulus, power });

/**
 * The primes of qⁿ − 1 that the page has found, so that no other worker looks for them again.
 * @param {Chain} chain
 */
export const knownPrimesOf = ({ run }) =>
  run.group.factors.slice(-MOST_KNOWN_PRIMES).map(({ prime }) => prime);

/**
 * About how many machine words a polynomial takes, for sizing work and lists.
 * @param {Origin} origin
 */
export const wordsOf = ({ field, start }) => start.length * Math.ceil(field.q.length / 10);

/**
 * The selected member, which may lie past the listed ones.
 * @param {Call} call
 * @param {Origin} origin
 * @param {string} index
 */
export async function memberOf(call, origin, index) {
  const { field, start } = origin;
  if (index === "0") return start;
  const options = { ...stepOptions(origin), timeBudgetMs: 0 };
  return (await call("memberAt", [field.q, start, index, options])).coeffs;
}
