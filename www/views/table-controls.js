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
 * The row above the table: go to a member, filter by weight, choose the residues.
 * @param {ChainModel} model
 * @param {Chain} chain
 */
export function tableControls(model, chain) {
  const chooseResidues = (/** @type {Event} */ event) =>
    model.update({ residues: control(event).checked ? "balanced" : "" }, "looking");
  const { failure } = model.selection.lookup;
  return html`<div class="row controls">
      ${goToMember(model)} ${weightMenu(model, chain)}
      <label
        ><input type="checkbox" .checked=${live(model.balanced)} @change=${chooseResidues} />
        Balanced residues</label
      >
      <span role="status">${lookupStatus(model)}</span>
    </div>
    ${failure ? failureNotice(failure, model.state.member) : nothing}`;
}
