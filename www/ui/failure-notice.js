import { html, nothing } from "lit";
import { prose } from "./prose.js";

/** @import { Note } from "../pkg/irreducible_chains.js" */

const CONTEXT = 28;
const LINE_BREAK = /[\n\r]/;

/**
 * The line around `position`, with the character there marked.
 * @param {string} text
 * @param {number} position
 */
function excerpt(text, position) {
  const before = [...(text.slice(0, position).split(LINE_BREAK).at(-1) ?? "")];
  const [culprit = "\u00A0", ...after] = text.slice(position).split(LINE_BREAK, 1)[0];
  const left = (before.length > CONTEXT ? "…" : "") + before.slice(-CONTEXT).join("");
  const right = after.slice(0, CONTEXT).join("") + (after.length > CONTEXT ? "…" : "");
  return html`<p><code>${left}<mark>${culprit}</mark>${right}</code></p>`;
}

/**
 * An error's message, its place in the text if it has one, and the notes on how the text was read.
 * @param {{ message: string, position?: number, notes?: Note[] }} failure
 * @param {string} [text] The input that the position counts in.
 * @param {unknown} [remedy] What to offer below.
 * @param {(note: Note) => unknown} [offerFor] What to offer after a note.
 */
export function failureNotice({ message, position, notes = [] }, text, remedy = nothing, offerFor) {
  return html`<div class="notice error" role="alert">
    <p>${prose(message)}</p>
    ${position === undefined || text === undefined ? nothing : excerpt(text, position)} ${remedy}
    ${notes.map((note) => html`<p>${prose(note.message)} ${offerFor?.(note)}</p>`)}
  </div>`;
}
