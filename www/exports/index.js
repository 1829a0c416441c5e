import { exportMenu } from "../ui/export-menu.js";
import { toCsv } from "./csv.js";
import { toJson } from "./json.js";
import { stepToLatex } from "./latex-step.js";
import { tableToLatex } from "./latex-table.js";
import { toPari } from "./pari.js";
import { toSage } from "./sage.js";
import { toStandaloneSvg } from "./svg.js";
import { chainTable, searchTable, shiftsTable } from "./tables.js";

/** @import { ExportSubject } from "../model/extensions.js" */
/** @import { ChainModel } from "../model/model.js" */
/** @import { Search } from "../tools/search/search.js" */
/** @import { Sweep } from "../tools/shifts/sweep.js" */
/** @import { ExportChoice } from "../ui/export-menu.js" */
/** @import { Table } from "./tables.js" */

const LATEX = "application/x-tex";

const TABLE_FORMATS = [
  { label: "LaTeX table", extension: "tex", type: LATEX, write: tableToLatex },
  { label: "CSV", extension: "csv", type: "text/csv", write: toCsv },
  { label: "JSON", extension: "json", type: "application/json", write: toJson },
  { label: "Sage script", extension: "sage", type: "text/x-sage", write: toSage },
  { label: "PARI/GP script", extension: "gp", type: "text/x-gp", write: toPari },
];

/**
 * @param {Table["kind"]} name
 * @param {() => Table} makeTable
 * @param {boolean} balanced
 * @returns {ExportChoice[]}
 */
function tableExports(name, makeTable, balanced) {
  return TABLE_FORMATS.map(({ label, extension, type, write }) => ({
    label,
    type,
    filename: `${name}.${extension}`,
    make: () => write(makeTable(), balanced),
  }));
}

/** @type {(sweep: Sweep, balanced: boolean) => ExportChoice[]} */
export const shiftExports = (sweep, balanced) =>
  tableExports("shifts", () => shiftsTable(sweep), balanced);

/** @type {(search: Search, balanced: boolean) => ExportChoice[]} */
export const searchExports = (search, balanced) =>
  tableExports("search", () => searchTable(search), balanced);

/** @type {(subject: ExportSubject) => ExportChoice[]} */
export function exportsFor(subject) {
  switch (subject.kind) {
    case "chain":
      return tableExports(
        "chain",
        () => chainTable(subject.chain, subject.weight),
        subject.balanced,
      );
    case "step":
      return [
        {
          label: "LaTeX equations",
          filename: "step.tex",
          type: LATEX,
          make: () => stepToLatex(subject),
        },
      ];
    case "picture":
      return [
        {
          label: "SVG picture",
          filename: `${subject.name.replaceAll(" ", "-")}.svg`,
          type: "image/svg+xml",
          make: () => toStandaloneSvg(subject.svg),
        },
      ];
  }
}

/** @type {(model: ChainModel) => (name: string, subject: () => ExportSubject) => unknown} */
export const exportMenuFor = () => (name, subject) => exportMenu(name, () => exportsFor(subject()));
