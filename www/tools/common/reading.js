// Reads the small inputs of the tools. Each refusal's position counts in the whole text.
import { toError, toFailure } from "../../engine/errors.js";

/** @import { FieldInfo } from "../../pkg/irreducible_chains.js" */
/** @import { Call } from "./query.js" */

/** @typedef {{ text: string, at: number }} Piece */

/**
 * @param {string} argument
 * @param {string} message
 * @param {number} [position]
 */
export const refusal = (argument, message, position) =>
  toError({ code: "syntax", argument, message, position });

/**
 * @param {string} text
 * @param {string} argument
 * @param {string} name What the reader knows the input as.
 */
export function readWholeNumber(text, argument, name) {
  if (/^\s*\d{1,9}\s*$/.test(text)) return Number(text);
  throw refusal(argument, `${name} must be a whole number of at most nine digits, such as 3.`);
}

/**
 * One of a few words, which a link or an attribute may have misspelt.
 * @template {string} Word
 * @param {string} text
 * @param {string} argument
 * @param {Record<Word, unknown>} choices
 */
export function readChoice(text, argument, choices) {
  if (Object.hasOwn(choices, text)) return /** @type {Word} */ (text);
  const words = Object.keys(choices).map((word) => `“${word}”`);
  throw refusal(argument, `The setting “${argument}” must be one of ${words.join(", ")}.`);
}

/**
 * The items of a list with commas or semicolons.
 * @param {string} text
 * @returns {Piece[]}
 */
export function pieces(text) {
  return [...text.matchAll(/[^,;\s][^,;]*/g)].map((found) => ({ text: found[0], at: found.index }));
}

/**
 * One element of the field, read as mathematics, as a coefficient in a polynomial's text is.
 * @param {Call} call
 * @param {FieldInfo} field
 * @param {Piece} piece
 * @param {string} argument
 */
export async function readElement(call, { q, modulus }, { text, at }, argument) {
  const { coeffs, notes } = await call("parsePolynomial", [q, text, { modulus }]).catch((error) => {
    if (typeof error.code !== "string") throw error;
    const failure = toFailure(error);
    throw toError({ ...failure, argument, position: at + (failure.position ?? 0) });
  });
  if (coeffs.length > 1) {
    const example = modulus ? "a + 1" : "2";
    throw refusal(argument, `Expected an element of the field, such as ${example}.`, at);
  }
  return { element: coeffs[0] ?? 0, notes };
}
