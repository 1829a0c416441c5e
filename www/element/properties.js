// Each attribute is a property too. The attribute holds the value, so the two cannot disagree.

/** @typedef {Record<string, string | boolean>} Defaults By attribute; a flag's is false. */

/** @param {string} attribute */
const propertyName = (attribute) =>
  attribute.replace(/-([a-z])/g, (_, letter) => letter.toUpperCase());

/** @param {unknown} value An attribute's text or null, or what a property was set to. */
export const isOn = (value) => value === "" || (Boolean(value) && value !== "false");

/**
 * @param {string} attribute
 * @param {unknown} value
 * @returns {string}
 */
function toText(attribute, value) {
  if (typeof value === "number" && Math.abs(value) > 2 ** 53) {
    throw new RangeError(`${attribute}: ${value} may be rounded; give it as a string or a BigInt`);
  }
  if (!Array.isArray(value)) return String(value);
  const items = value.map((item) => toText(attribute, item));
  return attribute === "views" ? items.join(" ") : `[${items.join(", ")}]`;
}

/**
 * @param {HTMLElement} prototype
 * @param {Defaults} defaults
 */
export function defineProperties(prototype, defaults) {
  for (const [attribute, fallback] of Object.entries(defaults)) {
    const flag = typeof fallback === "boolean";
    Object.defineProperty(prototype, propertyName(attribute), {
      configurable: true,
      enumerable: true,
      /** @this {HTMLElement} */
      get() {
        const text = this.getAttribute(attribute);
        return flag ? isOn(text) : (text ?? fallback);
      },
      /** @this {HTMLElement} */
      set(value) {
        const absent = flag ? !isOn(value) : value === null || value === undefined;
        if (absent) this.removeAttribute(attribute);
        else this.setAttribute(attribute, flag ? "" : toText(attribute, value));
      },
    });
  }
}

/**
 * A property that was set before the script ran hides its accessor, so it is set again.
 * @param {HTMLElement} element
 * @param {Defaults} defaults
 */
export function adoptEarlyProperties(element, defaults) {
  for (const name of Object.keys(defaults).map(propertyName)) {
    if (!Object.hasOwn(element, name)) continue;
    const value = Reflect.get(element, name);
    Reflect.deleteProperty(element, name);
    Reflect.set(element, name, value);
  }
}
