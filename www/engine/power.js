/** @import { FieldInfo } from "../pkg/irreducible_chains.js" */

/**
 * The option for the step's power, given the reader's choice or null. The core squares by default,
 * but where q is even that only squares the coefficients, so the page cubes.
 * @param {string | number | null} power
 * @param {FieldInfo} field
 */
export function powerOption(power, field) {
  if (power !== null) return { power };
  return field.p === "2" ? { power: 3 } : {};
}
