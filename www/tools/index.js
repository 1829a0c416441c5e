/** @import { WeightCounter } from "../model/extensions.js" */
/** @import { Tool } from "../page/tool-element.js" */

/** @type {Tool[]} */
export const tools = [];

/** @type {WeightCounter | null} */
export const countWholeChain = null;
