import { TITLES, conditions } from "./description.js";
import { breakable, latexDocument, latexField, latexPolynomial } from "./latex-document.js";
import { mapInSlices } from "./slices.js";

/** @import { Row, Table } from "./tables.js" */

// A row cannot break across pages, so a cell is cut to about this many characters.
const LONGEST_CELL = 900;
const MOST_HEXADECIMAL_BITS = 1024;
const MOST_WEIGHTS = 40;
const LONGEST_UNBROKEN = 12;
// As shares of the line: a digit, the space between two columns, and a column that wraps.
const DIGIT = 0.0105;
const GUTTER = 0.025;
const WRAPPED = 0.2;

/** @type {Partial<Record<keyof Row, string>>} The columns that are printed. */
const HEADINGS = {
  shift: "shift",
  index: "index",
  coeffs: "polynomial",
  weight: "weight",
  order: "order",
  subgroupIndex: "order",
  length: "members",
  weightDistribution: "weights",
  primitive: "primitive",
  hex: "hexadecimal",
};

/** @param {string | number | null | undefined} value */
const number = (value) => (value === null ? "unknown" : `$${breakable(String(value))}$`);

/** @param {string} digits */
const hexadecimal = (digits) => `\\texttt{${digits.replace(/.{8}(?=.)/g, "$&\\allowbreak\n")}}`;

/** @param {Row} row */
function weights({ weightDistribution = [], scanned, length }) {
  const terms = weightDistribution.map(({ weight, count }) => `$${weight}^{${count}}$`);
  if (terms.length > MOST_WEIGHTS)
    terms.splice(MOST_WEIGHTS - 1, terms.length - MOST_WEIGHTS, "$\\cdots$");
  return terms.join(" ") + (String(scanned) === length ? "" : ` (first ${scanned})`);
}

/**
 * @param {Table} table
 * @param {Row} row
 * @param {keyof Row} column
 * @param {boolean} balanced
 */
function cell({ field }, row, column, balanced) {
  const maxTerms = Math.max(3, Math.floor(LONGEST_CELL / (field.q.length + 5)));
  const index = row.subgroupIndex;
  if (column === "coeffs") return `$${latexPolynomial(field, row.coeffs, { balanced, maxTerms })}$`;
  if (column === "shift") return `$${latexPolynomial(field, [row.shift ?? 0], { balanced })}$`;
  if (column === "weightDistribution") return weights(row);
  if (column === "hex") return hexadecimal(row.hex ?? "");
  if (column === "primitive")
    return row.primitive === null ? "unknown" : row.primitive ? "yes" : "no";
  if (column === "subgroupIndex" && index) return index === "1" ? "$N$" : `$N/${breakable(index)}$`;
  return number(/** @type {string | number | null} */ (row[column]));
}

/**
 * Short columns take their natural width, long ones wrap, and the polynomial has the rest.
 * @param {(keyof Row)[]} columns
 * @param {string[][]} rows
 */
function columnTypes(columns, rows) {
  const wrapped = (/** @type {number} */ share) =>
    `>{\\raggedright\\arraybackslash}p{${share.toFixed(2)}\\linewidth}`;
  const shares = columns.map((column, place) => {
    const longest = rows.reduce((most, row) => Math.max(most, row[place].length - 2), 8);
    return column === "coeffs" ? 0 : longest > LONGEST_UNBROKEN ? WRAPPED : longest * DIGIT;
  });
  const rest = shares.reduce((left, share) => left - share - GUTTER, 0.99);
  return shares.map((share) =>
    share === 0 ? wrapped(rest) : share === WRAPPED ? wrapped(share) : "r",
  );
}

/**
 * @param {Table} table
 * @param {boolean} balanced
 */
export async function tableToLatex(table, balanced) {
  const { kind, field, degree, start, power = 2, facts, coverage } = table;
  // As in the paper, the order of a shift is a fraction of N, which also tells a primitive one.
  const leftOut = kind === "shifts" ? ["order", "primitive"] : [];
  if (degree > MOST_HEXADECIMAL_BITS) leftOut.push("hex");
  const columns = table.columns.filter((column) => column in HEADINGS && !leftOut.includes(column));
  let shortened = false;
  const rows = await mapInSlices(table.rows(), (row) => {
    const cells = columns.map((column) => cell(table, row, column, balanced));
    shortened ||= cells.some((text) => text.includes("\\cdots"));
    return cells;
  });
  const remarks = [
    power !== 2 && `Each step raises the roots to the power $${power}$.`,
    facts.fixed && `Conditions: ${conditions(table, "latex")}.`,
    kind === "shifts" && `$N = q^{${degree}} - 1$, and $w^m$ stands for $m$ members of weight $w$.`,
    coverage.replace(/\d{19,}/g, number),
    shortened && "Partial cells: $\\cdots$ stands for terms that are left out.",
  ];
  return latexDocument([
    `\\textbf{${TITLES[kind]}} over ${latexField(field)}.\\par`,
    start
      ? `The start is $${latexPolynomial(field, start, { balanced })}$.\\par`
      : `The degree is $${degree}$.\\par`,
    ...remarks.filter((remark) => typeof remark === "string"),
    "",
    "\\setlength{\\extrarowheight}{3pt}",
    `\\begin{longtable}{${columnTypes(columns, rows).join(" ")}}`,
    `\\hline ${columns.map((column) => HEADINGS[column]).join(" & ")} \\\\ \\hline \\endhead`,
    "\\hline \\endfoot",
    ...rows.map((cells) => `${cells.join(" & ")} \\\\`),
    "\\end{longtable}",
  ]);
}
