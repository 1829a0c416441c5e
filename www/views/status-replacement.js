import { engine } from "../engine/engine.js";
import { Task } from "../model/task.js";

/** @import { ReactiveControllerHost } from "lit" */
/** @import { Failure } from "../engine/errors.js" */
/** @import { ChainModel } from "../model/model.js" */
/** @import { FieldInfo, Polynomial } from "../pkg/irreducible_chains.js" */

/**
 * What to look for, in turn, and for how many of the engine's slices. A short polynomial reads best,
 * and one with a term X is none in X^k, whose chain would stop at once.
 */
const SEARCHES = /** @type {const} */ ([
  { wanted: { sort: "weight", fixed: { 1: 1 } }, slices: 2 },
  { wanted: { sort: "any" }, slices: 10 },
]);

/** An irreducible polynomial to offer in place of a reducible start, of the same degree. */
export class Replacement {
  /** @type {number | null} Null unless the reader's start is reducible. */
  degree = null;
  /** @type {Polynomial | null} Null until one is found. */
  coeffs = null;
  /** @type {Failure | null} */
  #failure = null;
  #model;
  #search;

  /**
   * @param {ReactiveControllerHost} host
   * @param {ChainModel} model
   */
  constructor(host, model) {
    this.#model = model;
    this.#search = new Task(() => host.requestUpdate());
    host.addController(this);
  }

  hostUpdate() {
    const failure = this.#model.editable ? this.#model.computation.listing.failure : null;
    if (failure === this.#failure) return;
    this.#forget();
    this.#failure = failure;
    if (failure?.code !== "reducible" || !failure.field || !failure.factors) return;
    this.degree = failure.factors.reduce((sum, factor) => sum + factor.length - 1, 0);
    this.#find(failure.field, this.degree);
  }

  hostDisconnected() {
    this.#forget();
  }

  #forget() {
    this.#search.cancel();
    this.#failure = this.degree = this.coeffs = null;
  }

  /**
   * @param {FieldInfo} field
   * @param {number} degree
   */
  #find({ q, modulus }, degree) {
    this.#search.run(async (signal) => {
      for (const { wanted, slices } of SEARCHES) {
        const options = { ...wanted, modulus, limit: 1, timeBudgetMs: slices * engine.sliceMs };
        const { polynomials } = await engine.call("findPolynomials", [q, degree, options], {
          signal,
        });
        this.coeffs = polynomials[0]?.coeffs ?? null;
        if (this.coeffs) return;
      }
    });
  }
}
