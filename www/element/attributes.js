import { DEFAULT_STATE } from "../model/state.js";
import { DEFAULT_VIEWS } from "../views/index.js";

/** @import { Defaults } from "./properties.js" */

/** @type {Defaults} The element's attributes. npm/element.d.ts types them as properties. */
export const ATTRIBUTES = {
  ...DEFAULT_STATE,
  views: DEFAULT_VIEWS.join(" "),
  theme: "auto",
  editable: false,
  exportable: false,
};
