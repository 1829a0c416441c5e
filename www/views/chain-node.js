import { nothing, svg } from "lit";
import { svgMath } from "../ui/math.js";
import { elideDigits } from "../ui/typeset.js";
import { short } from "./drawing.js";

/** @import { Point } from "./chain-layout.js" */
/** @import { Scene } from "./chain-view.js" */

/** @param {bigint | number} index */
export const svgMemberName = (index) => svgMath`C_${elideDigits(index, 9)}`;

/**
 * One member of the chain picture: a disc, or a square where the chain stops.
 * @param {Scene} scene
 * @param {bigint | number} place The member's index.
 * @param {Point} at
 * @param {number} radius
 */
export function drawMember(scene, place, at, radius) {
  const index = BigInt(place);
  const weight = scene.weightAt(index);
  const [x, y] = [short(at.x), short(at.y)];
  const stops = scene.chain.after(index) === null;
  const corner = (/** @type {number} */ half) => (stops ? 2 : half);
  const halo = radius + 3;
  return svg`
    <rect class="member" x=${x - radius} y=${y - radius} width=${2 * radius} height=${2 * radius} rx=${corner(radius)}
      fill=${scene.colour(weight)} fill-opacity=${scene.opacity(weight)} />
    ${index === scene.selected ? svg`<rect class="selection" x=${x - halo} y=${y - halo} width=${2 * halo} height=${2 * halo} rx=${corner(halo)} />` : nothing}
    <circle class="target" data-member=${String(index)} cx=${x} cy=${y} r=${radius * 1.7} @click=${() => scene.select(index)} />`;
}
