// Small helpers for the SVG pictures.
import { svg } from "lit";

/**
 * A coordinate, short enough for a long path.
 * @param {number} value
 */
export const short = (value) => Math.round(value * 10) / 10;

/**
 * Maps 0 … most onto from … to.
 * @param {number} most
 * @param {number} from
 * @param {number} to
 * @returns {(value: number) => number}
 */
export const linear = (most, from, to) => (value) => from + ((to - from) * value) / most;

/**
 * Where a pointer event happened, in the units of the picture around its target.
 * @param {MouseEvent} event
 */
export function pointerPosition(event) {
  const picture = /** @type {SVGElement} */ (event.currentTarget).ownerSVGElement;
  const toScreen = picture?.getScreenCTM() ?? new DOMMatrix();
  return new DOMPoint(event.clientX, event.clientY).matrixTransform(toScreen.inverse());
}

/** Many small marks joined into one path for each key, which keeps the DOM small. */
export class PathsByKey {
  /** @type {Map<number, string>} */
  #paths = new Map();

  /**
   * @param {number} key
   * @param {string} mark
   */
  add(key, mark) {
    this.#paths.set(key, (this.#paths.get(key) ?? "") + mark);
  }

  /** By falling key. */
  entries() {
    return [...this.#paths].sort(([a], [b]) => b - a);
  }
}

/**
 * @param {number} x
 * @param {number} y
 * @param {number} angle The direction it points in, in radians.
 */
export function arrowhead(x, y, angle) {
  const placement = `translate(${short(x)} ${short(y)}) rotate(${short((angle * 180) / Math.PI)})`;
  return svg`<path class="line" d="M-5 -3.5L0 0L-5 3.5" transform=${placement} />`;
}

/**
 * @param {number} x
 * @param {number} y
 * @param {unknown} content
 * @param {{ anchor?: string, kind?: string }} [options] `kind` is the text's classes.
 */
export function text(x, y, content, { anchor = "middle", kind = "label" } = {}) {
  return svg`<text class=${kind} x=${short(x)} y=${short(y)} text-anchor=${anchor}>${content}</text>`;
}
