import { html, nothing } from "lit";
import { integer, orderFraction } from "../../ui/typeset.js";
import { Query } from "./query.js";

/** @import { FieldInfo, Polynomial } from "../../pkg/irreducible_chains.js" */
/** @import { ToolElement } from "./tool-element.js" */

/** @typedef {{ order: string | null, subgroupIndex: string | null }} Order */

const BUDGET_MS = 100;
const MOST_DIGITS = 14;
const MOST_KEPT = 1000;

/** The orders of the polynomials on one page of a list, found after the list is shown. */
export class Orders {
  /** @type {Map<string, Order>} */
  #found = new Map();

  /**
   * @param {ToolElement} host
   * @param {() => { field: FieldInfo, polynomials: Polynomial[], knownPrimes?: string[] } | null} readPage
   */
  constructor(host, readPage) {
    new Query(host, readPage, async ({ field, polynomials, knownPrimes }, call) => {
      const timeBudgetMs = Math.min(BUDGET_MS, host.engine.sliceMs);
      const options = { modulus: field.modulus, knownPrimes, timeBudgetMs };
      if (this.#found.size > MOST_KEPT) this.#found.clear();
      for (const coeffs of polynomials) {
        if (this.of(field, coeffs)?.order) continue;
        const { order, subgroupIndex } = await call("elementOrder", [
          field.q,
          coeffs,
          "X",
          options,
        ]);
        this.#found.set(JSON.stringify([field, coeffs]), { order, subgroupIndex });
        host.requestUpdate();
      }
    });
  }

  /**
   * Undefined until it has been looked for.
   * @param {FieldInfo} field
   * @param {Polynomial} coeffs
   */
  of(field, coeffs) {
    return this.#found.get(JSON.stringify([field, coeffs]));
  }
}

/**
 * An order that is known, with its index in the group.
 * @param {string | number | null} order
 * @param {string} groupOrder
 * @returns {Order}
 */
export const orderIn = (order, groupOrder) =>
  order === null
    ? { order, subgroupIndex: null }
    : { order: String(order), subgroupIndex: String(BigInt(groupOrder) / BigInt(order)) };

/**
 * A table's cell with an order, which is a fraction of qⁿ − 1 where that is shorter.
 * @param {Order | undefined} found
 * @param {number} degree
 */
export function orderCell(found, degree) {
  const { order = null, subgroupIndex = null } = found ?? {};
  const long = order && subgroupIndex && order.length > Math.max(MOST_DIGITS, subgroupIndex.length);
  return html`<td class="order" data-label="order">
    ${!found ? "…" : long ? orderFraction(degree, subgroupIndex) : integer(order, MOST_DIGITS)}
    ${subgroupIndex === "1" ? html`<span class="tag">primitive</span>` : nothing}
  </td>`;
}
