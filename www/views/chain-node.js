import { nothing, svg } from "lit";
import { svgMath } from "../ui/math.js";
import { elideDigits } from "../ui/typeset.js";
import { short } from "./drawing.js";

/** @import { Point } from "./chain-layout.js" */
/** @import { Scene } from "./chain-view.js" */

/** @param {bigint | number} index */
export const svgMemberName = (index) => svgMath`C_${elideDigits(index, 9)}`;

/**
 * One member of the chain picture: a disc, or a square for an even one.
 * @param {Scene} scene
 * @param {number} index
 * @param {Point} at
 * @param {number} radius
 */
export function drawMember(scene, index, at, radius) {
  const { weights, run } = scene.chain;
  const [x, y] = [short(at.x), short(at.y)];
  const even = run.ending === "even" && index === Number(run.length) - 1;
  const corner = (/** @type {number} */ half) => (even ? 2 : half);
  const halo = radius + 3;
  return svg`
    <rect class="member" x=${x - radius} y=${y - radius} width=${2 * radius} height=${2 * radius} rx=${corner(radius)}
      fill=${scene.colour(weights[index])} fill-opacity=${scene.opacity(weights[index])} />
    ${BigInt(index) === scene.selected ? svg`<rect class="selection" x=${x - halo} y=${y - halo} width=${2 * halo} height=${2 * halo} rx=${corner(halo)} />` : nothing}
    <circle class="target" data-member=${index} cx=${x} cy=${y} r=${radius * 1.7} @click=${() => scene.select(index)} />`;
}
