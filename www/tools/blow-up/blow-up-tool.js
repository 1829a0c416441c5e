import { html, nothing } from "lit";
import { cite } from "../../ui/cite.js";
import { math } from "../../ui/math.js";
import { elideDigits, integer, polynomial, prose } from "../../ui/typeset.js";
import { defined } from "../../views/glossary.js";
import {
  blank,
  chainShape,
  choice,
  guesses,
  problem,
  shiftName,
  startButton,
} from "../common/parts.js";
import { PatientQuery } from "../common/patient-query.js";
import { Query } from "../common/query.js";
import { readChoice, readElement, readWholeNumber, refusal } from "../common/reading.js";
import { memberOf, originOf, stepOptions } from "../common/subject.js";
import { ToolElement } from "../common/tool-element.js";
import styles from "./blow-up.css";
import { WAYS, explanation, grow, grownName } from "./growth.js";
import { stepBack } from "./step-back.js";

/** @import { RunSummary } from "../../engine/operations.js" */
/** @import { Note } from "../../pkg/irreducible_chains.js" */
/** @import { Call } from "../common/query.js" */
/** @import { Origin } from "../common/subject.js" */
/** @import { Grown, Growth } from "./growth.js" */

/** @typedef {Origin & { notes: Note[], run: RunSummary | null }} Shifted */

// Past k = 2 the verdict no longer changes, which the fourth rung shows.
const RUNGS = [0, 1, 2, 3];

/** @type {Record<string, { name: string, f: string, k: string, base: number }[]>} By q. Those over F_19 are the paper's. */
const EXAMPLES = {
  19: [
    { name: "Example 1", f: "X^6 + X + 3", k: "2", base: 2 },
    { name: "Example 2", f: "X^3 + X + 1", k: "1", base: 2 },
  ],
  2: [{ name: "A family of trinomials", f: "X^2 + X + 1", k: "2", base: 3 }],
};

/** @param {string} text */
function readBase(text) {
  const base = readWholeNumber(text, "power", "m");
  if (base < 2) throw refusal("power", "m must be at least 2.");
  return base;
}

/**
 * @param {Shifted} shifted
 * @param {Call} call
 * @param {number} timeBudgetMs
 * @returns {Promise<Shifted>}
 */
async function measure(shifted, call, timeBudgetMs) {
  const options = { ...stepOptions(shifted), limit: 1, timeBudgetMs };
  return {
    ...shifted,
    run: await call("summarizeChain", [shifted.field.q, shifted.start, options]),
  };
}

/** Raise the degree, shift, run the chain; and the step backwards. Lemma 1, Corollaries 1 and 2. */
export class BlowUpTool extends ToolElement {
  static styles = [ToolElement.styles, styles];

  /** F, and how it is to grow. */
  #base = new Query(
    this,
    () => {
      const { f, way, power } = this.state;
      const index = f.trim() ? "" : String(this.selected);
      return { origin: originOf(this.chain), text: f, index, way, power };
    },
    async ({ origin, text, index, way, power }, call) => {
      const { field } = origin;
      const input = index ? await memberOf(call, origin, index) : text;
      const itself = await call("blowUp", [field.q, input, 0, stepOptions(origin)]);
      const coeffs = /** @type {Origin["start"]} */ (itself.coeffs);
      const quadratic = readChoice(way, "way", WAYS) === "quadratic";
      const base = quadratic ? null : power.trim() ? readBase(power) : origin.power;
      const ladder = [];
      for (const k of RUNGS) ladder.push(await grow(call, { field, base }, coeffs, k));
      return { field, base, coeffs, notes: itself.notes, ladder };
    },
  );

  #blowUp = new Query(
    this,
    () => this.#f && { ...this.#f, base: this.#base.value?.base ?? null, text: this.state.k },
    async ({ coeffs, text, ...growth }, call) =>
      grow(call, growth, coeffs, readWholeNumber(text, "k", "k")),
  );

  #shifted = new PatientQuery(
    this,
    () => {
      const { irreducible, field, coeffs } = this.#blowUp.value ?? {};
      if (!irreducible || !field || !coeffs) return null;
      return { field, power: this.chain.power, blownUp: coeffs, text: this.state.shift };
    },
    async ({ field, power, blownUp, text, budgetMs }, call, show) => {
      const { q, modulus } = field;
      const { element, notes } = await readElement(call, field, { text, at: 0 }, "shift");
      const start = await call("shiftPolynomial", [q, blownUp, element, { modulus }]);
      const shifted = { field, start, power, notes, run: null };
      show(shifted);
      return measure(shifted, call, budgetMs);
    },
    {
      incomplete: (/** @type {Shifted} */ { run }) => !run?.length,
      refine: measure,
      sieve: ({ run }) => run?.orderFactorization.sieve,
    },
  );

  #split = new Query(
    this,
    () => (this.chain.power === 2 ? this.#f : null),
    async ({ field: { q, modulus }, coeffs }, call) => ({
      base: coeffs,
      ...(await call("splitComposition", [q, coeffs, { modulus }])),
    }),
  );

  get #f() {
    const base = this.#base.value;
    return base && { field: base.field, coeffs: base.coeffs };
  }

  /** @param {(Growth & Grown)[]} ladder */
  #ladder(ladder) {
    return html`<div class="ladder controls">
      ${ladder.map(
        (rung, k) =>
          html`<button
            aria-pressed=${this.#blowUp.value?.k === k}
            @click=${() => this.setState({ k: String(k) })}
          >
            ${grownName(rung)}
            <span class="aside">${rung.irreducible ? "irreducible" : "splits"}</span>
          </button>`,
      )}
    </div>`;
  }

  /** @param {Growth & Grown} grown */
  #verdict(grown) {
    const { field, irreducible, reason, degree, coeffs, terms = coeffs } = grown;
    const room = degree.length > 12 ? 20 : 60;
    const name = math`B = ${grownName(grown)}`;
    const written = terms
      ? html` = ${polynomial(field, terms, { balanced: this.balanced, room })}`
      : ", too long to write out";
    return html`<p class="headline blown-up">
        ${irreducible && coeffs ? startButton(this, field, coeffs, { name, room }) : [name, written]}
      </p>
      <p class="verdict">
        <strong>${irreducible ? "Irreducible" : "Reducible"}</strong>, of degree
        ${integer(degree, 24)}. ${prose(reason)}
      </p>`;
  }

  /** @param {Growth & Grown} grown */
  #whyShift({ base, k }) {
    const { run, power } = this.chain;
    if (k === 0 || base === null || power % base !== 0) {
      return "A shift keeps it irreducible and moves its roots, so the order may change.";
    }
    if (power === 2) {
      return html`The blow-up is ${defined(run, "even")}, so its own chain stops at once. Shifted by
      anything but 0, it is still irreducible, and no longer even (${cite("Proposition 2")}).`;
    }
    return html`The blow-up is a polynomial in ${math`X^${base}`}, so its own chain stops at once. A
    shift keeps it irreducible and moves its roots.`;
  }

  #shiftStep() {
    const { value: blowUp } = this.#blowUp;
    const { value, failure } = this.#shifted;
    const name = shiftName(this.chain.run.field);
    const obstacle = !blowUp?.irreducible
      ? "A shift of a reducible polynomial is reducible too."
      : "This degree is past the limit for a chain.";
    return html`${this.subheading("2. Shift")}
      <p>
        ${blank(this, "shift", html`Shift by ${name}`, { size: "medium", invalid: Boolean(failure) })}
      </p>
      ${problem(failure, this.state.shift)}
      ${blowUp && !(blowUp.irreducible && blowUp.coeffs) ? html`<p class="aside">${obstacle}</p>` : nothing}
      ${
        value
          ? html`${guesses(value.notes)}
              <p class="headline shifted">
                ${startButton(this, value.field, value.start, { name: math`B(X + ${name})`, room: 60 })}
              </p>
              <p class="aside">${blowUp ? this.#whyShift(blowUp) : nothing}</p>`
          : nothing
      }`;
  }

  #chainStep() {
    const run = this.#shifted.value?.run;
    return html`${this.subheading("3. Run the chain")}
    ${this.#shifted.progress("Measuring the chain")}
    ${this.#shifted.value || this.#shifted.running ? nothing : html`<p class="aside">There is no start for a chain yet.</p>`}
    ${
      run
        ? html`<p class="harvest">Its chain has ${chainShape(run)}.</p>
            <p class="aside">
              The theorems prove every one irreducible, so none is tested. ${this.#shifted.offer()}
            </p>
            <p class="controls">
              <button class="primary" @click=${() => this.setStart(run.start, run.field)}>
                Run this chain
              </button>
            </p>`
        : nothing
    }`;
  }

  #examples() {
    const examples = EXAMPLES[this.chain.q];
    if (!examples) return nothing;
    const buttons = examples.map(({ name, f, k, base }) => {
      const power = base === this.chain.power ? "" : String(base);
      const choose = () => this.setState({ f, k, shift: "1", way: "power", power });
      return html`<button class="link" @click=${choose}>${name}</button>`;
    });
    return html`<span class="row controls">
      ${this.chain.q === "19" ? html`<span class="aside">From the paper:</span>` : nothing}
      ${buttons}
    </span>`;
  }

  #backwards() {
    if (this.chain.power !== 2) return nothing;
    return html`<div class="stack backwards">
      ${this.subheading("The step backwards")} ${problem(this.#split.failure)}
      ${this.#split.progress("Taking square roots")}
      ${this.#split.value ? stepBack(this, this.#split.value) : nothing}
    </div>`;
  }

  render() {
    const { value: base, failure } = this.#base;
    const { field, power } = this.chain.run;
    const blowUp = this.#blowUp;
    const quadratic = this.state.way === "quadratic";
    const growth = base ?? { field, base: quadratic ? null : power };
    const inSetting = failure?.argument === "power" || failure?.argument === "way";
    const placeholder = `the selected member, number ${elideDigits(this.selected, 12)}`;
    const times = (growth.base ?? 2) === 2 ? "Doublings" : "Repeats";
    return html`<div class="stack">
      <p class="lead">${explanation(growth)}</p>
      <div class="row blanks">
        ${blank(this, "f", html`Irreducible ${math`F`}`, { size: "wide", formula: true, placeholder, invalid: Boolean(failure) && !inSetting })}
        ${this.#examples()}
      </div>
      ${problem(failure, inSetting ? undefined : this.state.f)}
      ${this.#base.progress("Reading the polynomial")}
      ${
        base
          ? html`${guesses(base.notes)}
              <p class="headline">
                ${startButton(this, base.field, base.coeffs, { name: math`F`, resets: { f: "" } })}
              </p>`
          : nothing
      }
      <div class="columns">
        <div class="stack">
          ${this.subheading("1. Raise the degree")}
          <p class="controls">${choice(this, "way", "How", WAYS)}</p>
          <p class="row blanks">
            ${quadratic ? nothing : blank(this, "power", html`Power ${math`m`}`, { placeholder: String(power), invalid: failure?.argument === "power" })}
            ${blank(this, "k", html`${times} ${math`k`}`, { invalid: Boolean(blowUp.failure) })}
          </p>
          ${base ? this.#ladder(base.ladder) : nothing} ${problem(blowUp.failure)}
          ${blowUp.value ? this.#verdict(blowUp.value) : nothing}
        </div>
        <div class="stack">${this.#shiftStep()}</div>
        <div class="stack">${this.#chainStep()}</div>
      </div>
      ${this.#backwards()}
    </div>`;
  }
}
