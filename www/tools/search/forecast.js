// What a search can be expected to find, said before it starts.
import { html } from "lit";
import { counted } from "../../ui/typeset.js";
import { roughly } from "../common/parts.js";

/** @import { Call } from "../common/query.js" */
/** @import { Origin } from "../common/subject.js" */

const MOST_SHIFTS_SUMMED = 256n;
const SUM_BUDGET_MS = 500;
// A day at 10⁹ members a second.
const LOG10_WITHIN_REACH = 14;

/**
 * The members of the chains of all shifts together; null if that is not quick to establish.
 * @param {Call} call
 * @param {Origin & { knownPrimes: string[] }} origin
 */
export async function membersOfAllShifts(call, { field, start, knownPrimes }) {
  const { q, modulus } = field;
  if (BigInt(q) > MOST_SHIFTS_SUMMED) return null;
  const options = { modulus, knownPrimes, from: 0, limit: 1, timeBudgetMs: SUM_BUDGET_MS };
  const rows = await call("sweepShifts", [q, start, options]).catch((error) => {
    if (error.code === "too-large") return null;
    throw error;
  });
  const lengths = rows?.map(({ ending, length }) => (ending === null ? "0" : length));
  if (!lengths?.every((length) => length !== null)) return null;
  return String(lengths.reduce((sum, length) => sum + BigInt(length), 0n));
}

/** @param {string} digits */
const log10Of = (digits) => Math.log10(Number(`0.${digits.slice(0, 17)}`)) + digits.length;

/**
 * @param {number | null} log10Chance
 * @param {string | null} members How many there are to search.
 */
export function forecast(log10Chance, members) {
  if (log10Chance === null) {
    return html`<strong>No member can match:</strong> each is monic with a constant term other than
      0, and these conditions rule that out.`;
  }
  const odds =
    log10Chance > -0.02
      ? "Random coefficients would match always, or nearly."
      : html`Random coefficients would match about once in ${roughly(-log10Chance)} tries.`;
  const log10Expected = members === null ? null : log10Chance + log10Of(members);
  const expected =
    members === null || log10Expected === null
      ? "The number of members to search is unknown."
      : html`Among ${counted(members, "member")}, expect
          <strong>about ${roughly(log10Expected)}</strong>.`;
  const warning =
    -log10Chance > LOG10_WITHIN_REACH
      ? "Unless the start has a special form, this search is hopeless."
      : log10Expected !== null && log10Expected < -1
        ? "A match is unlikely."
        : "";
  return html`${odds} ${expected} <strong>${warning}</strong>`;
}
