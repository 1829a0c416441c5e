import { pieces, readElement, refusal } from "../common/reading.js";
import { stepOptions, wordsOf } from "../common/subject.js";

/** @import { Coefficient, Note, ShiftRow, SieveProgress } from "../../pkg/irreducible_chains.js" */
/** @import { Call } from "../common/query.js" */
/** @import { Origin } from "../common/subject.js" */

/**
 * @typedef {object} Progress
 * @property {{ total: number, secondsLeft: number }} [underWay] While rows are missing.
 * @property {number} [turn] The row that more factoring went to last.
 * @property {SieveProgress | null} [sieve]
 */
/** @typedef {Origin & Progress & { rows: ShiftRow[], notes: Note[] }} Sweep */

export const PAGE_SIZE = 24n;
const MOST_CHOSEN = 48;
const LEAST_ROW_BUDGET_MS = 30;
const SHOW_ROWS_AFTER_MS = 150;

/**
 * The number of the first shift on the page; a link to a page that this field lacks gives the first.
 * @param {string} text
 * @param {string} q
 */
export function firstShift(text, q) {
  return /^[1-9]\d{0,400}$/.test(text) && BigInt(text) < BigInt(q) ? BigInt(text) : 1n;
}

/**
 * How many members of each chain are weighed: a power of ten that takes a few milliseconds.
 * @param {Origin} origin
 */
function membersWeighed(origin) {
  const affordable = Math.floor(Math.log10(2e7 / wordsOf(origin) ** 2));
  return 10 ** Math.min(5, Math.max(2, affordable));
}

/**
 * @param {Call} call
 * @param {Origin} origin
 * @param {{ chosen: string, from: string }} texts
 */
async function readShifts(call, { field }, { chosen, from }) {
  /** @type {Coefficient[]} */
  const shifts = [];
  /** @type {Note[]} */
  const notes = [];
  for (const piece of pieces(chosen)) {
    if (shifts.length === MOST_CHOSEN) {
      throw refusal("chosen", `Choose at most ${MOST_CHOSEN} shifts at a time.`, piece.at);
    }
    const read = await readElement(call, field, piece, "chosen");
    if (!shifts.includes(read.element)) shifts.push(read.element);
    notes.push(...read.notes);
  }
  if (shifts.length > 0) return { shifts, notes };
  const first = firstShift(from, field.q);
  for (let shift = first; shift < first + PAGE_SIZE && shift < BigInt(field.q); shift++) {
    shifts.push(String(shift));
  }
  return { shifts, notes };
}

/**
 * One page of the table, a row at a time. The rows share one worker, which factors qⁿ − 1 once.
 * @param {{ origin: Origin, chosen: string, from: string, knownPrimes: string[], budgetMs: number }} job
 * @param {Call} call
 * @param {(sweep: Sweep) => void} showEarly
 * @returns {Promise<Sweep>}
 */
export async function sweep({ origin, knownPrimes, budgetMs, ...texts }, call, showEarly) {
  const { q } = origin.field;
  const { shifts, notes } = await readShifts(call, origin, texts);
  const options = { ...stepOptions(origin), knownPrimes, limit: membersWeighed(origin) };
  const startedAt = performance.now();
  const elapsedMs = () => performance.now() - startedAt;
  /** @type {ShiftRow[]} */
  let rows = [];
  for (const shift of shifts) {
    // Half of what is left, so that a hard first row leaves time for the others.
    const timeBudgetMs = Math.max(LEAST_ROW_BUDGET_MS, (budgetMs - elapsedMs()) / 2);
    const one = { ...options, timeBudgetMs, shifts: [shift] };
    const rowStartedAt = performance.now();
    rows = [...rows, ...(await call("sweepShifts", [q, origin.start, one]))];
    // The first rows spend the budget for factoring, so the latest tells most about the rest.
    const secondsLeft = ((performance.now() - rowStartedAt) / 1000) * (shifts.length - rows.length);
    const underWay = { total: shifts.length, secondsLeft };
    if (elapsedMs() > SHOW_ROWS_AFTER_MS) showEarly({ ...origin, rows, notes, underWay });
  }
  return { ...origin, rows, notes };
}

/** @param {ShiftRow} row */
export const isUnsettled = ({ ending, order, length }) => ending !== null && !(order && length);

/**
 * Gives one slice of factoring to the next row that lacks its order or its length.
 * @param {Sweep} sweep
 * @param {Call} call
 * @param {number} timeBudgetMs
 * @param {string[]} knownPrimes
 * @returns {Promise<Sweep>}
 */
export async function refineSweep(sweep, call, timeBudgetMs, knownPrimes) {
  const unsettled = sweep.rows.flatMap((row, place) => (isUnsettled(row) ? place : []));
  const turn = unsettled.find((place) => place > (sweep.turn ?? -1)) ?? unsettled[0];
  const row = sweep.rows[turn];
  const options = { ...stepOptions(sweep), knownPrimes, timeBudgetMs, limit: 1 };
  const run = await call("summarizeChain", [sweep.field.q, row.coeffs, options]);
  const { order, subgroupIndex, primitive } = run.order === null ? row : run;
  const refined = { ...row, order, subgroupIndex, primitive, length: row.length ?? run.length };
  const rows = sweep.rows.map((other) => (other === row ? refined : other));
  return { ...sweep, rows, turn, sieve: run.orderFactorization.sieve };
}
