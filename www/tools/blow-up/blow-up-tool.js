import { html, nothing } from "lit";
import { ToolElement } from "../../page/tool-element.js";
import { math } from "../../ui/math.js";
import { elideDigits, integer, polynomial, prose } from "../../ui/typeset.js";
import { blank, chainShape, guesses, problem, shiftName, startButton } from "../common/parts.js";
import { Patience } from "../common/patience.js";

import { Query } from "../common/query.js";
import { readElement, readWholeNumber } from "../common/reading.js";
import { memberOf, originOf } from "../common/subject.js";
import shared from "../common/tool.css";
import styles from "./blow-up.css";
import { stepBack } from "./step-back.js";

/** @import { RunSummary } from "../../engine/operations.js" */
/** @import { BlowUp, FieldInfo, Note, Polynomial } from "../../pkg/irreducible_chains.js" */

/** @typedef {{ field: FieldInfo, coeffs: Polynomial, notes: Note[], run: RunSummary | null }} Shifted */

// Past k = 2 the verdict no longer changes, which the fourth rung shows.
const RUNGS = [0, 1, 2, 3];

/** The paper's examples, over F_19. */
const EXAMPLES = [
  { name: "Example 1", state: { f: "X^6 + X + 3", k: "2", shift: "1" } },
  { name: "Example 2", state: { f: "X^3 + X + 1", k: "1", shift: "1" } },
];

/** @param {number} k */
function blownUpName(k) {
  if (k === 0) return math`F(X)`;
  return k < RUNGS.length ? math`F(X^${2 ** k})` : math`F(X^{2^${k}})`;
}

/** Blow up, shift, run the chain; and the step backwards. Lemma 1, Corollaries 1 and 2. */
export class BlowUpTool extends ToolElement {
  static styles = [ToolElement.styles, shared, styles];

  #patience = new Patience(this);

  #base = new Query(
    this,
    () => ({
      origin: originOf(this.chain),
      text: this.state.f,
      index: this.state.f.trim() ? "" : String(this.selected),
    }),
    async ({ origin, text, index }, call) => {
      const { field } = origin;
      const input = index ? await memberOf(call, origin, index) : text;
      const ladder = [];
      for (const k of RUNGS) {
        ladder.push(await call("blowUp", [field.q, input, k, { modulus: field.modulus }]));
      }
      const [{ coeffs, notes }] = ladder;
      return { field, coeffs: /** @type {Polynomial} */ (coeffs), notes, ladder };
    },
  );

  #blowUp = new Query(
    this,
    () => this.#f && { ...this.#f, text: this.state.k },
    async ({ field, coeffs, text }, call) => {
      const k = readWholeNumber(text, "k", "k");
      return { k, ...(await call("blowUp", [field.q, coeffs, k, { modulus: field.modulus }])) };
    },
  );

  #shifted = new Query(
    this,
    () => {
      const { irreducible, field, coeffs } = this.#blowUp.value ?? {};
      if (!irreducible || !field || !coeffs) return null;
      return { field, blownUp: coeffs, text: this.state.shift, ...this.#patience.budget };
    },
    /** @returns {Promise<Shifted>} */
    async (
      { field, blownUp, text, budgetMs },
      call,
      /** @type {(early: Shifted) => void} */ show,
    ) => {
      const { q, modulus } = field;
      const { element, notes } = await readElement(call, field, { text, at: 0 }, "shift");
      const coeffs = await call("shiftPolynomial", [q, blownUp, element, { modulus }]);
      show({ field, coeffs, notes, run: null });
      const options = { modulus, limit: 1, timeBudgetMs: budgetMs };
      return { field, coeffs, notes, run: await call("summarizeChain", [q, coeffs, options]) };
    },
  );

  #split = new Query(
    this,
    () => this.#f,
    async ({ field: { q, modulus }, coeffs }, call) => ({
      base: coeffs,
      ...(await call("splitComposition", [q, coeffs, { modulus }])),
    }),
  );

  get #f() {
    const base = this.#base.value;
    return base && { field: base.field, coeffs: base.coeffs };
  }

  /** @param {BlowUp[]} ladder */
  #ladder(ladder) {
    return html`<div class="ladder controls">
      ${ladder.map(
        ({ irreducible }, k) =>
          html`<button
            aria-pressed=${this.#blowUp.value?.k === k}
            @click=${() => this.actions.setState({ k: String(k) })}
          >
            ${blownUpName(k)}
            <span class="aside">${irreducible ? "irreducible" : "splits"}</span>
          </button>`,
      )}
    </div>`;
  }

  /** @param {BlowUp & { k: number }} blowUp */
  #verdict({ field, k, irreducible, reason, degree, terms, coeffs }) {
    const room = degree.length > 12 ? 20 : 60;
    const name = math`B = ${blownUpName(k)}`;
    return html`<p class="headline blown-up">
        ${irreducible && coeffs ? startButton(this, field, coeffs, { name, room }) : html`${name} = ${polynomial(field, terms, { balanced: this.balanced, room })}`}
      </p>
      <p class="verdict">
        <strong>${irreducible ? "Irreducible" : "Reducible"}</strong>, of degree
        ${integer(degree, 24)}. ${prose(reason)}
      </p>`;
  }

  #shiftStep() {
    const { value: blowUp } = this.#blowUp;
    const { value, failure } = this.#shifted;
    const name = shiftName(this.chain.run.field);
    const obstacle = !blowUp?.irreducible
      ? "A shift of a reducible polynomial is reducible too."
      : "This degree is past the limit for a chain, and a shift would fill in its zeros.";
    return html`<h3>2. Shift</h3>
      <p>
        ${blank(this, "shift", html`Shift by ${name}`, { size: "medium", invalid: Boolean(failure) })}
      </p>
      ${problem(failure, this.state.shift)}
      ${blowUp && !(blowUp.irreducible && blowUp.coeffs) ? html`<p class="aside">${obstacle}</p>` : nothing}
      ${
        value
          ? html`${guesses(value.notes)}
              <p class="headline shifted">
                ${startButton(this, value.field, value.coeffs, { name: math`B(X + ${name})`, room: 60 })}
              </p>
              <p class="aside">
                For ${math`k > 0`} the blow-up is even, so its own chain stops at once. Shifted by
                anything but 0, it is still irreducible, and no longer even (Proposition 2).
              </p>`
          : nothing
      }`;
  }

  #chainStep() {
    const run = this.#shifted.value?.run;
    return html`<h3>3. Run the chain</h3>
      ${this.#shifted.progress("Measuring the chain")}
      ${this.#shifted.value || this.#shifted.running ? nothing : html`<p class="aside">There is no start for a chain yet.</p>`}
      ${
        run
          ? html`<p class="harvest">Its chain has ${chainShape(run)}.</p>
              <p class="aside">
                The theorems prove every one irreducible, so none is tested.
                ${run.length === null ? this.#patience.offer() : nothing}
              </p>
              <p class="controls">
                <button class="primary" @click=${() => this.actions.setStart(run.start, run.field)}>
                  Run this chain
                </button>
              </p>`
          : nothing
      }`;
  }

  render() {
    const { value: base, failure } = this.#base;
    const blowUp = this.#blowUp;
    const example = (/** @type {(typeof EXAMPLES)[number]} */ { name, state }) =>
      html`<button class="link" @click=${() => this.actions.setState(state)}>${name}</button>`;
    const placeholder = `the selected member, number ${elideDigits(this.selected, 12)}`;
    return html`<div class="stack">
      <p class="lead">
        A chain keeps its degree; putting ${math`X^{2^k}`} for ${math`X`} multiplies it by
        ${math`2^k`}. One look at the constant term tells whether the result is still irreducible.
      </p>
      <div class="row blanks">
        ${blank(this, "f", html`Irreducible ${math`F`}`, { size: "wide", placeholder, invalid: Boolean(failure) })}
        ${this.chain.q === "19" ? html`<span class="row controls"><span class="aside">From the paper:</span> ${EXAMPLES.map(example)}</span>` : nothing}
      </div>
      ${problem(failure, this.state.f)} ${this.#base.progress("Reading the polynomial")}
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
          <h3>1. Blow up</h3>
          <p>
            ${blank(this, "k", html`Doublings ${math`k`}`, { invalid: Boolean(blowUp.failure) })}
          </p>
          ${base ? this.#ladder(base.ladder) : nothing} ${problem(blowUp.failure)}
          ${blowUp.value ? this.#verdict(blowUp.value) : nothing}
        </div>
        <div class="stack">${this.#shiftStep()}</div>
        <div class="stack">${this.#chainStep()}</div>
      </div>
      <div class="stack backwards">
        <h3>The step backwards</h3>
        ${problem(this.#split.failure)} ${this.#split.progress("Taking square roots")}
        ${this.#split.value ? stepBack(this, this.#split.value) : nothing}
      </div>
    </div>`;
  }
}
