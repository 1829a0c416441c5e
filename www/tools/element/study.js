import { stepOptions, wordsOf } from "../common/subject.js";

/** @import { RunSummary } from "../../engine/operations.js" */
/** @import { ElementOrder, Match } from "../../pkg/irreducible_chains.js" */
/** @import { Call } from "../common/query.js" */
/** @import { Origin } from "../common/subject.js" */

/** @typedef {ElementOrder & Origin & { degree: number, members: Match[], run: RunSummary | null }} Study */

const MEMBERS_SHOWN = 5;
const WORDS_WALKED = 100_000;

/**
 * Spends more time on the order, and once that is known, on the length of the element's chain.
 * @param {Study} study
 * @param {Call} call
 * @param {number} timeBudgetMs
 * @param {string[]} knownPrimes
 * @returns {Promise<Study>}
 */
export async function refineStudy(study, call, timeBudgetMs, knownPrimes) {
  const { field, start, element, minimalPolynomial, notes } = study;
  if (study.order === null) {
    const options = { modulus: field.modulus, knownPrimes, timeBudgetMs };
    study = {
      ...study,
      ...(await call("elementOrder", [field.q, start, element, options])),
      notes,
    };
  }
  const { order } = study;
  if (order === null && study.run) return study;
  const walk = {
    ...stepOptions(study),
    limit: Math.ceil(WORDS_WALKED / wordsOf(study)),
    ...(order === null ? { timeBudgetMs: 0 } : { timeBudgetMs, order }),
  };
  return { ...study, run: await call("summarizeChain", [field.q, minimalPolynomial, walk]) };
}

/**
 * The minimal polynomial at once; then the order and the chain, which may need factoring.
 * @param {{ origin: Origin, text: string, knownPrimes: string[], budgetMs: number }} job
 * @param {Call} call
 * @param {(study: Study) => void} showEarly
 */
export async function studyElement({ origin, text, knownPrimes, budgetMs }, call, showEarly) {
  const { q, modulus } = origin.field;
  const atOnce = { modulus, knownPrimes, timeBudgetMs: 0 };
  const quick = await call("elementOrder", [q, origin.start, text, atOnce]);
  const first = { ...stepOptions(origin), count: MEMBERS_SHOWN, timeBudgetMs: 0 };
  const { matches: members } = await call("searchChain", [q, quick.minimalPolynomial, first]);
  const study = { ...origin, ...quick, degree: origin.start.length - 1, members, run: null };
  if (quick.order === null) showEarly(study);
  return refineStudy(study, call, budgetMs, knownPrimes);
}
