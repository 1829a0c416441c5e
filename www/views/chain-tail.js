import { nothing, svg } from "lit";
import { svgMath } from "../ui/math.js";
import { drawMember, svgMemberName } from "./chain-node.js";
import { arrowhead, short, text } from "./drawing.js";
import { tailFactor } from "./wording.js";

/** @import { ChainLayout, Point } from "./chain-layout.js" */
/** @import { Scene } from "./chain-view.js" */

const RADIUS = 9;
const CLEARANCE = 15;

/**
 * @param {Point} from
 * @param {Point} to
 */
function drawArrow(from, to) {
  const angle = Math.atan2(to.y - from.y, to.x - from.x);
  const [dx, dy] = [CLEARANCE * Math.cos(angle), CLEARANCE * Math.sin(angle)];
  const [x, y] = [short(to.x - dx), short(to.y - dy)];
  return svg`<path class="line" d="M${short(from.x + dx)} ${short(from.y + dy)}L${x} ${y}" />${arrowhead(x, y, angle)}`;
}

/**
 * The stem's top, which rises clear of the cycle and then turns into it.
 * @param {Point} from
 * @param {Point} to
 */
function drawBend(from, to) {
  const x = to.x - CLEARANCE;
  return svg`<path class="line" d="M${from.x} ${from.y - CLEARANCE}V${to.y + 20}q0 -20 20 -20H${x}" />${arrowhead(x, to.y, 0)}`;
}

/**
 * @param {Scene} scene
 * @param {ChainLayout} layout
 * @param {Point & { index: number }} item
 */
function drawLabels({ chain, selected }, { upright, numeric }, { index, x, y }) {
  const { run } = chain;
  const order = numeric
    ? chain.orderAt(BigInt(index))
    : svgMath`${tailFactor(run, index, svgMath)}t`;
  const even = run.ending === "even" && index === Number(run.length) - 1;
  const stops = chain.after(BigInt(index)) === null;
  const division = stops ? "" : `, then ÷${run.tailDivisors[index]}`;
  const kind = BigInt(index) === selected ? "accent" : "";
  if (upright) {
    return [
      text(x - 19, y + 5, svgMemberName(index), { anchor: "end", kind }),
      text(x + 20, y + 5, ["order ", order, even ? "; an even polynomial" : division], {
        anchor: "start",
      }),
    ];
  }
  return [
    text(x, y + 31, svgMemberName(index), { kind }),
    text(x, y - 21, order, { kind: "" }),
    index === 0 ? text(x, y - 40, "order") : nothing,
    even ? [text(x, y + 50, "even"), text(x, y + 65, "polynomial")] : nothing,
  ];
}

/**
 * The members before the cycle, or all those of a chain that ends, with their falling orders.
 * @param {Scene} scene
 * @param {ChainLayout} layout
 */
export function drawTail(scene, layout) {
  const { tail, entry, upright } = layout;
  return tail.map((item, place) => {
    const next = tail[place + 1] ?? entry;
    const arrow = next ? (upright && next === entry ? drawBend : drawArrow)(item, next) : nothing;
    const { x, y } = item;
    if ("skipped" in item) {
      const note = `${item.skipped} more`;
      return [
        arrow,
        text(x, y + 5, upright ? "⋮" : "⋯", { kind: "" }),
        upright ? text(x + 20, y + 5, note, { anchor: "start" }) : text(x, y + 31, note),
      ];
    }
    const division = `÷${scene.chain.run.tailDivisors[item.index]}`;
    const roomy = next && !upright && next.x - x > 40 + 7 * division.length;
    return [
      arrow,
      roomy ? text((x + next.x) / 2, (y + next.y) / 2 + 17, division) : nothing,
      drawLabels(scene, layout, item),
      drawMember(scene, item.index, item, RADIUS),
    ];
  });
}
