import { nothing, svg } from "lit";
import { drawMember, svgMemberName } from "./chain-node.js";
import { arrowhead, short, text } from "./drawing.js";

/** @import { Scene } from "./chain-view.js" */

export const CLOSE_UP_HEIGHT = 50;
const LEFT = 58;
const RADIUS = 6.5;

/**
 * The stretch of the cycle that holds the selected member, or its first stretch. On a crowded ring
 * a step moves by less than a pixel; here it moves by a whole disc.
 * @param {Scene} scene
 * @param {number} top
 * @param {number} width
 */
export function drawCloseUp(scene, top, width) {
  const { chain, selected } = scene;
  const cycleStart = BigInt(chain.run.cycleStart ?? 0);
  const digits = Math.min(9, Math.max(4, String(selected).length + 1));
  const places = Math.max(2, Math.floor((width - LEFT) / (18 + 5.6 * digits)));
  const first =
    selected < cycleStart ? cycleStart : selected - ((selected - cycleStart) % BigInt(places));
  const left = chain.length === null ? places : Number(chain.length - first);
  const count = Math.min(places, left);
  const pitch = (width - LEFT) / places;
  const y = top + 13;
  const member = (/** @type {unknown} */ _, /** @type {number} */ place) => {
    const index = first + BigInt(place);
    const x = LEFT + (place + 0.5) * pitch;
    const tip = short(x + pitch - RADIUS - 5);
    return [
      place + 1 < count
        ? svg`<path class="line" d="M${short(x + RADIUS + 5)} ${y}H${tip}" />${arrowhead(tip, y, 0)}`
        : nothing,
      text(x, y + 26, svgMemberName(index), {
        kind: index === selected ? "label accent" : "label",
      }),
      drawMember(scene, index, { x, y }, RADIUS),
    ];
  };
  return svg`<g class="close-up">
    ${text(0, y + 4, "close-up", { anchor: "start" })}${Array.from({ length: count }, member)}
  </g>`;
}
