import { html } from "lit";

/** @import { ChainModel } from "../model/model.js" */

/**
 * Previous, Next and Play, for any view that follows the selected member.
 * @param {ChainModel} model
 */
export function stepControls(model) {
  const { index } = model.selection;
  const atEnd = model.chain?.after(index) === null;
  return html`<div class="stepper controls">
    <button aria-disabled=${index === 0n} @click=${() => model.step(-1)}>Previous</button>
    <button aria-disabled=${atEnd} @click=${() => model.step(1)}>Next</button>
    <button class="primary" aria-disabled=${atEnd} @click=${() => model.togglePlay()}>
      ${model.playing.running ? "Pause" : "Play"}
    </button>
  </div>`;
}
