import { AtlasTool } from "./atlas/atlas-tool.js";
import { BlowUpTool } from "./blow-up/blow-up-tool.js";
import { ElementTool } from "./element/element-tool.js";
import { SearchTool } from "./search/search-tool.js";
import { ShiftsTool } from "./shifts/shifts-tool.js";

/** @import { Tool } from "../page/tool-element.js" */

export { countWholeChain } from "./walk/count-whole-chain.js";

/** @type {Tool[]} Stored links rely on these ids, keys and defaults, so they never change. */
export const tools = [
  {
    id: "shifts",
    title: "Shifts",
    defaults: { of: "start", chosen: "", from: "1" },
    element: ShiftsTool,
  },
  { id: "blowup", title: "Blow-up", defaults: { f: "", k: "1", shift: "1" }, element: BlowUpTool },
  {
    id: "search",
    title: "Search",
    defaults: { weight: "5", fixed: "", in: "chain" },
    element: SearchTool,
  },
  { id: "order", title: "Element order", defaults: { element: "X + 2" }, element: ElementTool },
  { id: "atlas", title: "Atlas", defaults: { q: "", n: "", node: "" }, element: AtlasTool },
];
