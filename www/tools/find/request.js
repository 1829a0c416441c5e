import { readPattern } from "../common/pattern.js";
import { readChoice, readWholeNumber, refusal } from "../common/reading.js";

/** @import { Call } from "../common/query.js" */
/** @import { Settings } from "../settings.js" */

export const KINDS = { irreducible: "irreducible", primitive: "primitive" };
export const SORTS = { weight: "fewest terms", lex: "lexicographic", any: "any, fastest" };

/**
 * @param {Settings} settings
 * @param {Call} call
 */
export async function readRequest({ q, n, modulus, kind, sort, weight, fixed }, call) {
  const options = { modulus: modulus.trim() ? modulus : null };
  const { field, notes } = await call("parsePolynomial", [q, "1", options]);
  const degree = readWholeNumber(n, "n", "The degree");
  if (degree === 0) throw refusal("n", "An irreducible polynomial has a degree of at least 1.");
  const read = await readPattern(call, field, degree, { weight, fixed });
  const request = {
    field,
    degree,
    primitive: readChoice(kind, "kind", KINDS) === "primitive",
    sort: readChoice(sort, "sort", SORTS),
    pattern: read.pattern,
  };
  return { request, notes: [...notes, ...read.notes] };
}

/**
 * How many to list; null if the text says nothing of the kind.
 * @param {string} text
 */
export function readCount(text) {
  if (text === "all") return Infinity;
  return /^[1-9]\d{0,8}$/.test(text) ? Number(text) : null;
}
