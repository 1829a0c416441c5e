import { describe } from "./description.js";
import { mapInSlices } from "./slices.js";

/** @import { Table } from "./tables.js" */

/**
 * One polynomial over F_2 to a line.
 * @param {Table} table With the column `hex`.
 */
export async function toHexadecimalList(table) {
  const comments = [...describe(table), "Bit i is the coefficient of X^i."];
  const lines = await mapInSlices(table.rows(), (row) => row.hex);
  return [...comments.map((line) => `# ${line}`), ...lines, ""].join("\n");
}
