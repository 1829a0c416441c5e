import { formatPolynomial } from "../pkg/irreducible_chains.js";
import { describe } from "./description.js";
import { mapInSlices } from "./slices.js";

/** @import { Row, Table } from "./tables.js" */

/** @type {Partial<Record<keyof Row, string>>} */
const HEADINGS = {
  coeffs: "polynomial",
  subgroupIndex: "subgroup index",
  weightDistribution: "weights",
  scanned: "members weighed",
};

// A spreadsheet shows 12 digits rounded and keeps only 15, and runs what starts with one of = + - @.
const WOULD_CHANGE = /^(\d{12,}$|[=+\-@])/;

/**
 * No value has a comma, a quote or a line break, so none needs quoting.
 * @param {Table} table
 * @param {Row} row
 * @param {keyof Row} column
 * @param {boolean} balanced
 */
function cell({ field: { q } }, row, column, balanced) {
  if (column === "coeffs") return formatPolynomial(q, row.coeffs, { balanced });
  if (column === "shift") return formatPolynomial(q, [row.shift ?? 0], { balanced });
  if (column === "weightDistribution") {
    return (row[column] ?? []).map(({ weight, count }) => `${weight}^${count}`).join(" ");
  }
  return String(row[column] ?? "unknown");
}

/**
 * @param {Table} table
 * @param {boolean} balanced
 */
export async function toCsv(table, balanced) {
  const { columns } = table;
  const rows = await mapInSlices(table.rows(), (row) =>
    columns
      .map((column) => cell(table, row, column, balanced))
      .map((text) => (WOULD_CHANGE.test(text) ? `'${text}` : text))
      .join(","),
  );
  const comments = describe(table).map((line) => `# ${line}`);
  const headings = columns.map((column) => HEADINGS[column] ?? column).join(",");
  return [...comments, headings, ...rows, ""].join("\r\n");
}
