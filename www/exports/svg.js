import { mapInSlices } from "./slices.js";

const SVG = "http://www.w3.org/2000/svg";
const MARGIN = 8;

const INHERITED = [
  "fill",
  "fill-opacity",
  "stroke",
  "stroke-opacity",
  "stroke-width",
  "stroke-dasharray",
  "stroke-linecap",
  "stroke-linejoin",
  "paint-order",
  "font-family",
  "font-size",
  "font-style",
  "font-weight",
  "text-anchor",
  "visibility",
];
const NOT_FOR_A_FILE = /^(class|style|role|tabindex|aria-.*|data-.*)$/;

/**
 * Writes what the style sheets say of `original` into its copy, as attributes.
 * @param {Element} original
 * @param {Element} copy
 * @param {Map<Node | null, string[]>} styles Those of the elements so far.
 */
function inlineStyle(original, copy, styles) {
  const style = getComputedStyle(original);
  if (original.classList.contains("target") || style.display === "none") return copy.remove();
  for (const name of copy.getAttributeNames()) {
    if (NOT_FOR_A_FILE.test(name) || INHERITED.includes(name)) copy.removeAttribute(name);
  }
  const values = INHERITED.map((name) => style.getPropertyValue(name));
  const inherited = styles.get(copy.parentNode);
  styles.set(copy, values);
  INHERITED.forEach((name, place) => {
    if (values[place] && values[place] !== inherited?.[place])
      copy.setAttribute(name, values[place]);
  });
  if (style.opacity !== "1") copy.setAttribute("opacity", style.opacity);
}

/**
 * The picture as a file that needs no style sheet, in the present theme.
 * @param {SVGSVGElement} picture
 */
export async function toStandaloneSvg(picture) {
  const copy = /** @type {SVGSVGElement} */ (picture.cloneNode(true));
  // The page may redraw its picture meanwhile, so the styles are read from a copy of it.
  const still = /** @type {SVGSVGElement} */ (picture.cloneNode(true));
  const stage = Object.assign(document.createElement("div"), { inert: true });
  stage.className = "visually-hidden";
  stage.append(still);
  picture.after(stage);
  try {
    const copies = [copy, ...copy.querySelectorAll("*")];
    const styles = new Map();
    await mapInSlices([still, ...still.querySelectorAll("*")].entries(), ([place, original]) =>
      inlineStyle(original, copies[place], styles),
    );
  } finally {
    stage.remove();
  }

  // Labels may stand outside the viewBox, which on the page does not clip them.
  const [view, ink] = [picture.viewBox.baseVal, picture.getBBox()];
  const x = Math.floor(Math.min(view.x, ink.x)) - MARGIN;
  const y = Math.floor(Math.min(view.y, ink.y)) - MARGIN;
  const width = Math.ceil(Math.max(view.x + view.width, ink.x + ink.width)) + MARGIN - x;
  const height = Math.ceil(Math.max(view.y + view.height, ink.y + ink.height)) + MARGIN - y;
  const fill = getComputedStyle(picture).getPropertyValue("--paper").trim();
  const title = document.createElementNS(SVG, "title");
  title.textContent = picture.getAttribute("aria-label");
  const paper = document.createElementNS(SVG, "rect");
  setAttributes(paper, { x, y, width, height, fill });
  setAttributes(copy, { width, height, viewBox: `${x} ${y} ${width} ${height}` });
  copy.prepend(title, paper);
  // The comments are Lit's markers.
  const markup = new XMLSerializer().serializeToString(copy).replace(/<!--.*?-->/g, "");
  return `<?xml version="1.0" encoding="UTF-8"?>\n${markup}\n`;
}

/**
 * @param {Element} element
 * @param {Record<string, string | number>} attributes
 */
function setAttributes(element, attributes) {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
}
