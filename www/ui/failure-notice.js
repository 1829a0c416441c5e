import { html, nothing } from "lit";

/** @import { Failure } from "../engine/errors.js" */

const CONTEXT = 28;

/**
 * The text around `position`, with the character there marked.
 * @param {string} text
 * @param {number} position
 */
function excerpt(text, position) {
  const before = [...text.slice(0, position)];
  const [culprit = "\u00A0", ...after] = text.slice(position);
  const left = (before.length > CONTEXT ? "…" : "") + before.slice(-CONTEXT).join("");
  const right = after.slice(0, CONTEXT).join("") + (after.length > CONTEXT ? "…" : "");
  return html`<p><code>${left}<mark>${culprit}</mark>${right}</code></p>`;
}

/**
 * An error's message and, if it has a position, that place in the text.
 * @param {Failure} failure
 * @param {string} [text] The input that the position counts in.
 * @param {unknown} [remedy] What to offer below.
 */
export function failureNotice({ message, position }, text, remedy = nothing) {
  return html`<div class="notice error" role="alert">
    <p>${message}</p>
    ${position === undefined || text === undefined ? nothing : excerpt(text, position)} ${remedy}
  </div>`;
}
