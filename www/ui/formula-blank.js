import { html } from "lit";
import { live } from "lit/directives/live.js";

/** More than the tallest blank shows. */
const MOST_MEASURED = 1500;

/**
 * A blank for a polynomial. Unlike an `<input>` it keeps a paste's line breaks, on which the
 * exponents of two-line output depend, and it grows with its text. Its styles are in formula-blank.css.
 * @param {object} blank
 * @param {string} blank.id
 * @param {string} blank.value
 * @param {string} blank.placeholder
 * @param {boolean} blank.invalid
 * @param {(event: Event) => void} blank.typed
 * @param {() => void} [blank.entered] Enter breaks a line only with Shift.
 */
export function formulaBlank({ id, value, placeholder, invalid, typed, entered }) {
  const inColumns = value.trim().includes("\n");
  const keyDown = (/** @type {KeyboardEvent} */ event) => {
    if (event.key !== "Enter" || event.shiftKey || event.isComposing) return;
    event.preventDefault();
    entered?.();
  };
  return html`<span
    class="formula-blank ${inColumns ? "in-columns" : ""}"
    data-text=${value.slice(0, MOST_MEASURED) || placeholder}
  >
    <textarea
      id=${id}
      rows="1"
      .value=${live(value)}
      placeholder=${placeholder}
      aria-invalid=${invalid}
      autocomplete="off"
      autocapitalize="off"
      spellcheck="false"
      @input=${typed}
      @keydown=${keyDown}
    ></textarea>
  </span>`;
}
