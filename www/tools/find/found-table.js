import { html, nothing } from "lit";
import { hexadecimal } from "../../ui/typeset.js";
import { orderCell } from "../common/orders.js";
import { startButton } from "../common/parts.js";

/** @import { Orders } from "../common/orders.js" */
/** @import { ToolElement } from "../common/tool-element.js" */
/** @import { Finding } from "./finding.js" */

/**
 * @param {ToolElement} tool
 * @param {Finding} finding
 * @param {number[]} places
 * @param {Orders | null} orders Null for no such column.
 */
export function foundTable(tool, { request: { field, degree }, polynomials }, places, orders) {
  const binary = field.q === "2";
  const row = (/** @type {number} */ place) => {
    const { coeffs, weight } = polynomials[place];
    return html`<tr>
      <th class="number place" scope="row">${place + 1}</th>
      <td class="member">${startButton(tool, field, coeffs, { room: 90 })}</td>
      ${binary ? html`<td class="hex">${hexadecimal(coeffs, 22)}</td>` : nothing}
      <td class="number" data-label="terms">${weight}</td>
      ${orders ? orderCell(orders.of(field, coeffs), degree) : nothing}
    </tr>`;
  };
  return html`<table class="list" aria-label="Polynomials found">
    <thead>
      <tr>
        <th class="number" scope="col">no.</th>
        <th scope="col">polynomial</th>
        ${binary ? html`<th scope="col">hex</th>` : nothing}
        <th class="number" scope="col">terms</th>
        ${orders ? html`<th class="order" scope="col">order</th>` : nothing}
      </tr>
    </thead>
    <tbody>
      ${places.map(row)}
    </tbody>
  </table>`;
}
