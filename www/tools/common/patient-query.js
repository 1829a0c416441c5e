import { html, nothing } from "lit";
import { duration } from "../../ui/duration.js";
import { sieveProgress } from "../../ui/sieve-progress.js";
import { Query } from "./query.js";

/** @import { SieveProgress } from "../../pkg/irreducible_chains.js" */
/** @import { Call } from "./query.js" */
/** @import { ToolElement } from "./tool-element.js" */

/**
 * How more factoring improves a value.
 * @template Value
 * @typedef {object} Refinement
 * @property {(value: Value) => boolean} incomplete
 * @property {(value: Value, call: Call, budgetMs: number) => Promise<Value>} refine
 * @property {(value: Value) => SieveProgress | null | undefined} sieve
 */

const FIRST_BUDGET_MS = 2000;
const SLICE_MS = 500;

/**
 * A query whose answer needs factoring. It gets two seconds, and "Try longer" goes on from there,
 * in the same worker, until all is known or the reader stops it.
 * @template Args, Value
 * @extends {Query<Args & { budgetMs: number }, Value>}
 */
export class PatientQuery extends Query {
  #engine;
  #refinement;
  /** @type {Value | null} The value that "Try longer" last worked on. */
  #refined = null;

  /**
   * @param {ToolElement} host
   * @param {() => Args | null} readArgs
   * @param {(args: Args & { budgetMs: number }, call: Call, showEarly: (value: Value) => void) => Promise<Value>} work
   * @param {Refinement<Value>} refinement
   */
  constructor(host, readArgs, work, refinement) {
    const withBudget = () => {
      const args = readArgs();
      const budgetMs = host.engine.threaded ? FIRST_BUDGET_MS : host.engine.sliceMs;
      // The page's own success in factoring qⁿ − 1 makes it a new query.
      const factored = host.chain.run.group.unfactored === null;
      return args && { ...args, budgetMs, factored };
    };
    super(host, withBudget, work);
    this.#engine = host.engine;
    this.#refinement = refinement;
  }

  #tryLonger() {
    const { incomplete, refine } = this.#refinement;
    const spareMs = this.#engine.threaded ? SLICE_MS : this.#engine.sliceMs;
    let value = (this.#refined = /** @type {Value} */ (this.value));
    this.run(async (call, show) => {
      /** @type {Call} */
      const sparing = (name, values) => call(name, values, { spareMs });
      while (incomplete(value))
        show((value = this.#refined = await refine(value, sparing, spareMs)));
      return value;
    });
  }

  /**
   * @param {string} doing
   * @param {unknown} [detail]
   */
  progress(doing, detail) {
    const { value } = this;
    if (!value || value !== this.#refined) return super.progress(doing, detail);
    const sieve = this.#refinement.sieve(value);
    return super.progress("Factoring", sieve ? sieveProgress(sieve) : undefined);
  }

  offer() {
    const value = this.settled;
    if (!value || !this.#refinement.incomplete(value)) return nothing;
    const { digits, secondsLeft = null } = this.#refinement.sieve(value) ?? {};
    const outlook =
      secondsLeft === null
        ? "which goes on until you stop it, and may never end"
        : html`${duration(secondsLeft)} for the next number, of ${digits} digits`;
    return html`<span class="controls">
      What is unknown needs more factoring${secondsLeft === null ? "," : ":"} ${outlook}.
      <button class="link" @click=${() => this.#tryLonger()}>Try longer</button>
    </span>`;
  }
}
