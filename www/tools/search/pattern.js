import { pieces, readElement, readWholeNumber, refusal } from "../common/reading.js";

/** @import { Note } from "../../pkg/irreducible_chains.js" */
/** @import { Call } from "../common/query.js" */
/** @import { Origin } from "../common/subject.js" */
/** @import { Wanted } from "./search.js" */

// c5 = …, c_5 = …, c_{5} = …, X^5: … or 5: …
const CONDITION = /^(?:c_?|x\^)?\{?(\d{1,9})\}?\s*[=:]/i;

/**
 * @param {Call} call
 * @param {Origin} origin
 * @param {{ weight: string, fixed: string }} texts
 */
export async function readPattern(call, { field, start }, { weight, fixed }) {
  /** @type {Wanted} */
  const pattern = { fixed: {} };
  /** @type {Note[]} */
  const notes = [];
  if (weight.trim()) pattern.maxWeight = readWholeNumber(weight, "weight", "The greatest weight");
  for (const { text, at } of pieces(fixed)) {
    const head = CONDITION.exec(text.normalize("NFKC"));
    if (!head) throw refusal("fixed", "Write each coefficient as in “c5 = 0, c1 = 1”.", at);
    const exponent = Number(head[1]);
    if (exponent >= start.length) {
      throw refusal("fixed", `The degree is ${start.length - 1}, so there is no c${exponent}.`, at);
    }
    if (exponent in pattern.fixed) throw refusal("fixed", `c${exponent} is given twice.`, at);
    const value = { text: text.slice(head[0].length), at: at + head[0].length };
    const read = await readElement(call, field, value, "fixed");
    pattern.fixed[exponent] = read.element;
    notes.push(...read.notes);
  }
  return { pattern, notes };
}
