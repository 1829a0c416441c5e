/** @import { ExportSubject } from "../model/extensions.js" */
/** @import { ExportChoice } from "../ui/export-menu.js" */

/** @type {(subject: ExportSubject) => ExportChoice[]} */
export const exportsFor = () => [];
