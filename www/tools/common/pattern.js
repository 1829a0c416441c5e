import { pieces, readElement, readWholeNumber, refusal } from "./reading.js";

/** @import { Coefficient, FieldInfo, Note } from "../../pkg/irreducible_chains.js" */
/** @import { Call } from "./query.js" */

/**
 * @typedef {object} Wanted
 * @property {number} [maxWeight]
 * @property {Record<number, Coefficient>} fixed
 */

// c5 = …, c_5 = …, c_{5} = …, X^5: … or 5: …
const CONDITION = /^(?:c_?|x\^)?\{?(\d{1,9})\}?\s*[=:]/i;

/**
 * @param {Call} call
 * @param {FieldInfo} field
 * @param {number} degree
 * @param {{ weight: string, fixed: string }} texts
 */
export async function readPattern(call, field, degree, { weight, fixed }) {
  /** @type {Wanted} */
  const pattern = { fixed: {} };
  /** @type {Note[]} */
  const notes = [];
  if (weight.trim()) pattern.maxWeight = readWholeNumber(weight, "weight", "The greatest weight");
  for (const { text, at } of pieces(fixed)) {
    const head = CONDITION.exec(text.normalize("NFKC"));
    if (!head) throw refusal("fixed", "Write each coefficient as in “c5 = 0, c1 = 1”.", at);
    const exponent = Number(head[1]);
    if (exponent > degree) {
      throw refusal("fixed", `The degree is ${degree}, so there is no c${exponent}.`, at);
    }
    if (exponent in pattern.fixed) throw refusal("fixed", `c${exponent} is given twice.`, at);
    const value = { text: text.slice(head[0].length), at: at + head[0].length };
    const read = await readElement(call, field, value, "fixed");
    pattern.fixed[exponent] = read.element;
    notes.push(...read.notes);
  }
  return { pattern, notes };
}
