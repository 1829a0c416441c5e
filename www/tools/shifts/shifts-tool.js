import { html, nothing } from "lit";
import { cite } from "../../ui/cite.js";
import { duration } from "../../ui/duration.js";
import { math } from "../../ui/math.js";
import { counted, fieldName, integer, polynomial } from "../../ui/typeset.js";
import { defined } from "../../views/glossary.js";
import { actionButton, blank, guesses, problem, shiftName } from "../common/parts.js";
import { PatientQuery } from "../common/patient-query.js";
import { knownPrimesOf, originOf } from "../common/subject.js";
import { ToolElement } from "../common/tool-element.js";
import { shiftTable, weightsIn } from "./shift-table.js";
import styles from "./shifts.css";
import { PAGE_SIZE, firstShift, isUnsettled, refineSweep, sweep } from "./sweep.js";

/** @import { Origin } from "../common/subject.js" */
/** @import { Sweep } from "./sweep.js" */

/** @type {Origin} H = U(X²) with U = X³ + X + 1, whose shifts are the paper's Table 1. */
const TABLE_1 = {
  field: { q: "19", p: "19", degree: 1, modulus: null },
  start: [1, 0, 1, 0, 0, 0, 1],
  power: 2,
};

/**
 * The row that the paper misprints, if the table has it.
 * @param {Sweep} sweep
 */
function misprintedRow({ field, start, power, rows }) {
  const isTable1 =
    power === 2 && field.q === TABLE_1.field.q && start.join() === TABLE_1.start.join();
  return isTable1 ? rows.find(({ shift }) => shift === 3) : undefined;
}

/** @param {Sweep} sweep */
function finding({ rows }) {
  const chains = rows.filter(({ ending }) => ending !== null);
  if (chains.length === 0) return nothing;
  const primitive = chains.filter((row) => row.primitive).length;
  const undecided = chains.filter((row) => row.primitive === null).length;
  const lengths = chains.flatMap(({ length }) => (length === null ? [] : BigInt(length)));
  const longest = lengths.reduce((most, length) => (length > most ? length : most), 0n);
  const which = lengths.length < chains.length ? "of known length " : "";
  return html`Of ${counted(rows.length, "shift")} here,
    <strong
      >${primitive || "none"} ${primitive > 1 ? "are" : "is"}${undecided ? " known to be" : ""}
      primitive</strong
    >.
    ${longest > 0n ? html`The longest chain ${which}has ${counted(longest, "member")}.` : nothing}
    The least weight met is ${weightsIn(rows)[0]}.`;
}

/** @param {Sweep | null} sweep */
function rowsLeft(sweep) {
  if (!sweep?.underWay) return undefined;
  const { total, secondsLeft } = sweep.underWay;
  return html`<progress aria-label="Shifts done" max=${total} value=${sweep.rows.length}></progress>
    <span>${sweep.rows.length} of ${total}, ${duration(secondsLeft)} left.</span>`;
}

/** The table of C(X + a): Proposition 2 and Table 1. */
export class ShiftsTool extends ToolElement {
  static styles = [ToolElement.styles, styles];

  #sweep = new PatientQuery(
    this,
    () => ({
      origin: this.#origin,
      chosen: this.state.chosen,
      from: this.state.from,
    }),
    (job, ...rest) => sweep({ ...job, knownPrimes: this.#knownPrimes }, ...rest),
    {
      incomplete: (/** @type {Sweep} */ { rows }) => rows.some(isUnsettled),
      refine: (value, call, budgetMs) => refineSweep(value, call, budgetMs, this.#knownPrimes),
      sieve: ({ sieve }) => sieve,
    },
  );

  get #knownPrimes() {
    return this.#paper ? [] : knownPrimesOf(this.chain);
  }

  get #paper() {
    return this.state.of === "table1";
  }

  get #origin() {
    return this.#paper ? TABLE_1 : originOf(this.chain);
  }

  #pager() {
    const { q } = this.#origin.field;
    if (BigInt(q) - 1n <= PAGE_SIZE || this.state.chosen.trim()) return nothing;
    const first = firstShift(this.state.from, q);
    const turnTo = (/** @type {bigint} */ from) => () =>
      this.setState({ from: String(from > 1n ? from : 1n) });
    return html`<span class="row controls">
      ${actionButton("Previous shifts", first > 1n ? turnTo(first - PAGE_SIZE) : null)}
      ${actionButton("Next shifts", first + PAGE_SIZE < BigInt(q) ? turnTo(first + PAGE_SIZE) : null)}
    </span>`;
  }

  /** @param {Sweep} sweep */
  #table(sweep) {
    const { field, start } = sweep;
    const misprinted = misprintedRow(sweep);
    const degree = start.length - 1;
    return html`${guesses(sweep.notes)}
      <div class="row summary">
        <p class="finding">${finding(sweep)}</p>
        ${this.exportMenu("the shifts", () => ({ kind: "shifts", sweep, balanced: this.balanced }))}
      </div>
      <p class="aside">
        ${math`N = ${field.q.length > 10 ? math`q` : field.q}^${degree} - 1`}. Among the weights,
        ${math`w^m`} stands for ${math`m`} members of weight ${math`w`}. Choose a polynomial to
        start the chain from it.
      </p>
      ${shiftTable(this, sweep, misprinted)}
      ${
        misprinted
          ? html`<p class="notice">
              These are rows of the paper’s ${cite("Table 1")}, computed afresh. For ${math`a = 3`}
              the paper prints the order ${math`N/4`}; it is
              ${math`N/${integer(misprinted.subgroupIndex)}`}, as the row’s own
              ${counted(misprinted.scanned, "member")} imply.
            </p>`
          : nothing
      }
      <p class="aside">${this.#sweep.offer()}</p>`;
  }

  render() {
    const { field, start, power } = this.#origin;
    const { value, failure } = this.#sweep;
    const toggleTable1 = () =>
      this.setState({ of: this.#paper ? "start" : "table1", chosen: "", from: "1" });
    return html`<div class="stack">
      <p class="lead">
        A shift ${math`X → X + ${shiftName(field)}`} keeps a polynomial irreducible but moves its
        roots, so the order may change, and the chain with it.
        ${power === 2 && field.p !== "2" ? html`An ${defined(this.chain.run, "even")} polynomial, whose own chain stops at once, is no longer even after a shift by anything but 0 (${cite("Proposition 2")}).` : html`Each chain here takes the step ${math`β → β^${power}`}.`}
      </p>
      <p class="headline">
        ${math`C =`} ${polynomial(field, start, { balanced: this.balanced, room: 70 })} over
        ${fieldName(field)}
      </p>
      <div class="row blanks controls">
        ${blank(this, "chosen", "Only the shifts", { size: "medium", placeholder: field.modulus ? "1, a, a + 1" : field.q === "2" ? "0, 1" : "1, 2, −1", invalid: failure?.argument === "chosen" })}
        ${this.#pager()}
        <button class="link" @click=${toggleTable1}>
          ${this.#paper ? "Back to the shifts of the start" : "Recompute the paper’s Table 1"}
        </button>
      </div>
      ${problem(failure, this.state.chosen)}
      ${this.#sweep.progress("Walking the shifts", rowsLeft(value))}
      ${value ? this.#table(value) : nothing}
    </div>`;
  }
}
