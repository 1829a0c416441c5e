import { DEFAULT_STATE } from "../model/state.js";
import { EXERCISE_DEFAULTS } from "../views/exercise-view.js";
import { DEFAULT_VIEWS } from "../views/index.js";

/** @import { Defaults } from "./properties.js" */

/** @type {Map<string, Record<string, string>>} The views that have settings, with their defaults. */
const SETTINGS = new Map([["exercise", EXERCISE_DEFAULTS]]);

/**
 * A view's settings as attributes: the atlas's `n` is `atlas-n`.
 * @param {string} view
 * @param {Record<string, string>} settings
 */
export const asAttributes = (view, settings) =>
  Object.fromEntries(Object.entries(settings).map(([key, value]) => [`${view}-${key}`, value]));

/** @type {Defaults} The element's attributes. npm/element.d.ts types them as properties. */
export const ATTRIBUTES = Object.assign(
  {
    ...DEFAULT_STATE,
    views: DEFAULT_VIEWS.join(" "),
    theme: "auto",
    editable: false,
    exportable: false,
  },
  ...[...SETTINGS].map(([view, defaults]) => asAttributes(view, defaults)),
);

/**
 * What an element's attributes make of a view's settings.
 * @param {Element} element
 * @param {string} view
 */
export function settingsOf(element, view) {
  return Object.fromEntries(
    Object.entries(SETTINGS.get(view) ?? {}).map(([key, fallback]) => [
      key,
      element.getAttribute(`${view}-${key}`) ?? fallback,
    ]),
  );
}
