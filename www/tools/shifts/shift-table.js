import { html, nothing, svg } from "lit";
import { math } from "../../ui/math.js";
import { integer } from "../../ui/typeset.js";
import { weightColours } from "../../ui/weight-colour.js";
import { element, shiftLetter, shiftName, startButton, weightMark } from "../common/parts.js";

/** @import { ToolElement } from "../common/tool-element.js" */
/** @import { ShiftRow, WeightCount } from "../../pkg/irreducible_chains.js" */
/** @import { Sweep } from "./sweep.js" */

/** @typedef {(weight: number) => string} Colour */

const MOST_WEIGHTS_WRITTEN = 6;

/**
 * The weights that occur in any row, rising.
 * @param {ShiftRow[]} rows
 */
export function weightsIn(rows) {
  const weights = rows.flatMap((row) => row.weightDistribution.map(({ weight }) => weight));
  return [...new Set(weights)].sort((a, b) => a - b);
}

/**
 * The paper's notation, 5⁹ 6¹⁹⁸ 7⁶⁷⁸. A long one keeps its lightest weights and its heaviest.
 * @param {WeightCount[]} distribution
 */
function powers(distribution) {
  const terms = distribution.map(({ weight, count }) => html`${math`${weight}^${count}`} `);
  if (terms.length <= MOST_WEIGHTS_WRITTEN) return terms;
  return [...terms.slice(0, MOST_WEIGHTS_WRITTEN - 2), "⋯ ", terms.at(-1)];
}

/**
 * @param {ShiftRow} row
 * @param {Colour} colour
 */
function stackedBar({ weightDistribution, scanned }, colour) {
  let before = 0;
  const parts = weightDistribution.map(({ weight, count }) => {
    const x = before;
    before += count;
    return svg`<rect x=${x} width=${count} height="1" fill=${colour(weight)} />`;
  });
  return html`<svg
    class="bar"
    viewBox="0 0 ${scanned} 1"
    preserveAspectRatio="none"
    shape-rendering="crispEdges"
    aria-hidden="true"
  >
    ${parts}
  </svg>`;
}

/** @param {ShiftRow} row */
function order({ subgroupIndex, primitive }) {
  if (primitive) return html`${math`N`} <span class="tag">primitive</span>`;
  if (subgroupIndex !== null) return math`N/${integer(subgroupIndex, 16)}`;
  return html`<span class="unknown">${primitive === false ? "not primitive" : "unknown"}</span>`;
}

/**
 * @param {ToolElement} tool
 * @param {ShiftRow} row
 * @param {number} power
 * @param {Colour} colour
 */
function cells(tool, row, power, colour) {
  if (row.ending === null) {
    return html`<td colspan="5" class="unknown">This shift is ${math`X`}, which has no chain.</td>`;
  }
  return html`<td class="whole-line">
      ${startButton(tool, row.field, row.coeffs, { power, room: row.coeffs.length > 100 ? 30 : 54 })}
    </td>
    <td class="order" data-label="order">
      ${order(row)}
      ${row.ending === "cycle" ? nothing : html`<span class="tag">${row.ending === "even" ? "ends even" : "stops"}</span>`}
    </td>
    <td class="number" data-label="members">${integer(row.length, 14)}</td>
    <td class="whole-line powers" data-label="weights">
      ${powers(row.weightDistribution)}
      ${row.truncated ? html`<span class="aside part">first ${row.scanned}</span>` : nothing}
    </td>
    <td class="whole-line share">${stackedBar(row, colour)}</td>`;
}

/**
 * @param {ToolElement} tool
 * @param {Sweep} sweep
 * @param {ShiftRow} [marked]
 */
export function shiftTable(tool, { field, power, rows }, marked) {
  const weights = weightsIn(rows);
  const colour = weightColours(weights.map((weight) => ({ weight })));
  const legend = weights.length > 5 ? [weights[0], null, weights[weights.length - 1]] : weights;
  const letter = shiftLetter(field);
  return html`<table aria-label="The chains of the shifts">
    <thead>
      <tr>
        <th class="number" scope="col">${letter}</th>
        <th scope="col">${math`C(X + ${shiftName(field)})`}</th>
        <th scope="col">order</th>
        <th class="number" scope="col">members</th>
        <th class="powers" scope="col">weights</th>
        <th class="legend" scope="col">
          <span class="visually-hidden">share of each weight</span>
          ${legend.map((weight) => html`${weight === null ? "…" : weightMark(weight, colour)} `)}
        </th>
      </tr>
    </thead>
    <tbody>
      ${rows.map(
        (row) =>
          html`<tr class=${row === marked ? "marked" : ""}>
            <th class="number shift" scope="row" data-label="${letter} =">
              ${element(field, row.shift)}
            </th>
            ${cells(tool, row, power, colour)}
          </tr>`,
      )}
    </tbody>
  </table>`;
}
