/** @import { ChainModel } from "../model/model.js" */

/** @param {KeyboardEvent} event */
function targetOf(event) {
  return /** @type {Element} */ (event.composedPath()[0]);
}

/**
 * Steps along the chain with the left and right arrows, unless a field needs them.
 * @param {ChainModel} model
 * @param {KeyboardEvent} event
 */
export function stepWithArrows(model, event) {
  if (event.defaultPrevented || event.altKey || event.ctrlKey || event.metaKey || event.shiftKey)
    return;
  if (event.key !== "ArrowLeft" && event.key !== "ArrowRight") return;
  if (targetOf(event).matches("input:not([type=checkbox]), textarea, select")) return;
  event.preventDefault();
  model.step(event.key === "ArrowRight" ? 1 : -1);
}

/**
 * Keeps the keys that the element used from the host, which cannot see into a shadow root and
 * would take typing there for its own shortcuts.
 * @param {KeyboardEvent} event
 */
export function keepUsedKey(event) {
  if (event.key === "Escape" || event.key === "Tab") return;
  const target = targetOf(event);
  const presses = (event.key === " " || event.key === "Enter") && target.matches("button");
  if (event.defaultPrevented || presses || target.matches("input, textarea, select"))
    event.stopPropagation();
}
