import { html, nothing } from "lit";
import { live } from "lit/directives/live.js";
import { failureNotice } from "../ui/failure-notice.js";
import { memberName } from "../ui/typeset.js";

/** @import { Chain } from "../model/chain.js" */
/** @import { ChainModel } from "../model/model.js" */

/** @param {Event} event */
const control = (event) => /** @type {HTMLInputElement} */ (event.currentTarget);

/** @param {ChainModel} model */
function goToMember(model) {
  const go = (/** @type {Event} */ event) => {
    const text = control(event).parentElement?.querySelector("input")?.value.trim();
    if (text) model.update({ member: text, weight: "" }, "looking");
  };
  // No <form>: a sandboxed frame may not submit one.
  return html`<span class="go">
    <label for="member">Go to member</label>
    <input
      id="member"
      placeholder="10^30"
      autocomplete="off"
      autocapitalize="off"
      spellcheck="false"
      @keydown=${(/** @type {KeyboardEvent} */ event) => event.key === "Enter" && go(event)}
    />
    <button @click=${go}>Go</button>
  </span>`;
}

/**
 * @param {ChainModel} model
 * @param {Chain} chain
 */
function weightMenu(model, chain) {
  const { weightFilter } = model;
  const weights = new Set(chain.run.weightDistribution.map(({ weight }) => weight));
  if (weightFilter !== null) weights.add(weightFilter);
  const choose = (/** @type {Event} */ event) =>
    model.filterWeight(Number(control(event).value) || null);
  return html`<span>
    <label for="weight">Weight</label>
    <select id="weight" @change=${choose}>
      <option value="" .selected=${live(weightFilter === null)}>any</option>
      ${[...weights].map((weight) => html`<option value=${weight} .selected=${live(weight === weightFilter)}>${weight}</option>`)}
    </select>
  </span>`;
}

/** @param {ChainModel} model */
function lookupStatus({ selection }) {
  const { lookup, asked, index } = selection;
  if (lookup.running) {
    return html`<progress aria-label="Finding the member"></progress>
      <button @click=${() => lookup.cancel()}>Stop</button>`;
  }
  return asked === null
    ? nothing
    : html`Round the cycle, ${memberName(asked)} = ${memberName(index)}.`;
}

/**
 * Balanced residues where p is odd, and hexadecimal over F_2.
 * @param {ChainModel} model
 * @param {Chain} chain
 */
function notationChoice(model, { run }) {
  const { p, q } = run.field;
  if (p === "2" && q !== "2") return nothing;
  const [label, key, value, chosen] =
    q === "2"
      ? ["Hexadecimal", "format", "hex", model.hex]
      : ["Balanced residues", "residues", "balanced", model.balanced];
  const choose = (/** @type {Event} */ event) =>
    model.update({ [key]: control(event).checked ? value : "" }, "looking");
  return html`<label
    ><input type="checkbox" .checked=${live(chosen)} @change=${choose} /> ${label}</label
  >`;
}

/**
 * The row above the table: go to a member, filter by weight, choose the notation.
 * @param {ChainModel} model
 * @param {Chain} chain
 */
export function tableControls(model, chain) {
  const { failure } = model.selection.lookup;
  return html`<div class="row controls">
      ${goToMember(model)} ${weightMenu(model, chain)} ${notationChoice(model, chain)}
      <span role="status">${lookupStatus(model)}</span>
    </div>
    ${failure ? failureNotice(failure, model.state.member) : nothing}`;
}
