import { mapInSlices } from "./slices.js";

/** @import { Table } from "./tables.js" */

const FORMAT = { format: "irreducible-chains", version: 1 };

/**
 * One row to a line, so that a long file can be read and compared.
 * @param {Table} table
 */
export async function toJson(table) {
  const { kind, field, degree, start, power = 2, complete, coverage, facts, columns, rows } = table;
  // Files of version 1 that have no `power` are about squaring.
  const origin = start ? { start, ...(power === 2 ? {} : { power }) } : { degree };
  const head = Object.entries({
    ...FORMAT,
    kind,
    field,
    ...origin,
    complete,
    coverage,
    ...facts,
  }).map(([key, value]) => `  "${key}": ${JSON.stringify(value)},\n`);
  const lines = await mapInSlices(rows(), (row) => {
    const cells = Object.fromEntries(columns.map((column) => [column, row[column]]));
    return `\n    ${JSON.stringify(cells)}`;
  });
  return `{\n${head.join("")}  "rows": [${lines.join(",")}\n  ]\n}\n`;
}
