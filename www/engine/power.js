/** @import { FieldInfo } from "../pkg/irreducible_chains.js" */

/**
 * The step's power where the reader has chosen none. Where q is even, squaring the roots only
 * squares the coefficients, so the page cubes.
 * @param {FieldInfo} field
 */
export const defaultPower = (field) => (field.p === "2" ? 3 : 2);
