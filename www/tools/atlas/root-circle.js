// The roots of a chain as powers of one root β, their exponents on a clock face: the reason for d.
import { html, nothing, svg } from "lit";
import { math } from "../../ui/math.js";
import { counted } from "../../ui/typeset.js";
import { arrowhead, short, text } from "../../views/drawing.js";

/** @import { RootExponents } from "../../pkg/irreducible_chains.js" */

const SIZE = 360;
const RADIUS = 136;
const MOST_TICKS = 260;
const MOST_FAINT_CHORDS = 400;
const MOST_ARROWS = 24;
const MOST_LISTED = 8;

/**
 * @param {number} exponent
 * @param {number} order
 */
function onFace(exponent, order, radius = RADIUS) {
  const angle = (2 * Math.PI * exponent) / order;
  const [x, y] = [SIZE / 2 + radius * Math.sin(angle), SIZE / 2 - radius * Math.cos(angle)];
  return { x: short(x), y: short(y) };
}

/**
 * Labels the exponents in turn, leaving out each that would touch an earlier one.
 * @param {{ exponent: number, kind: string }[]} wanted
 * @param {number} order
 */
function labels(wanted, order) {
  /** @type {{ x: number, y: number, half: number }[]} */
  const placed = [];
  return wanted.flatMap(({ exponent, kind }) => {
    const half = 4 * String(exponent).length;
    const sideways = Math.abs(Math.sin((2 * Math.PI * exponent) / order));
    const { x, y } = onFace(exponent, order, RADIUS + 17 + sideways * (half - 4));
    if (placed.some((at) => Math.abs(at.x - x) < at.half + half + 3 && Math.abs(at.y - y) < 15)) {
      return [];
    }
    placed.push({ x, y, half });
    return text(x, y + 5, exponent, { kind });
  });
}

/** @param {RootExponents} exponents */
export function rootCircle({ orbits, landing, order: digits }) {
  const order = Number(digits);
  const at = (/** @type {number} */ exponent) => onFace(exponent, order);
  const through = (/** @type {number[]} */ exponents) =>
    exponents.map((e, place) => `${place > 0 ? "L" : "M"}${at(e).x} ${at(e).y}`).join("");
  const home = orbits[landing?.member ?? orbits.length - 1];
  /** The doublings of the conjugate number s, up to where they land. */
  const doublings = (/** @type {number} */ s) => [
    ...orbits.map((orbit) => orbit[s]),
    ...(landing ? [home[(landing.conjugate + s) % home.length]] : []),
  ];
  const walk = doublings(0);
  const few = orbits.length <= MOST_ARROWS;
  const others = orbits.length * home.length > MOST_FAINT_CHORDS ? [] : [...home.keys()].slice(1);
  const ticks = Array.from({ length: order > MOST_TICKS ? 0 : order }, (_, exponent) => {
    const outer = onFace(exponent, order, RADIUS + 4);
    return `${through([exponent])}L${outer.x} ${outer.y}`;
  });
  const arrows = (few ? walk.slice(1) : []).map((exponent, step) => {
    const [from, to] = [at(walk[step]), at(exponent)];
    if (Math.hypot(to.x - from.x, to.y - from.y) < 24) return nothing;
    const angle = Math.atan2(to.y - from.y, to.x - from.x);
    return arrowhead((from.x + to.x) / 2, (from.y + to.y) / 2, angle);
  });
  const dot = (/** @type {number} */ exponent, /** @type {string} */ kind, radius = 5) =>
    svg`<circle class=${kind} cx=${at(exponent).x} cy=${at(exponent).y} r=${radius} />`;
  const named = [
    ...(landing ? [landing.exponent, ...home] : home).map((e) => ({ exponent: e, kind: "accent" })),
    ...walk.slice(0, MOST_ARROWS).map((exponent) => ({ exponent, kind: "label" })),
  ];
  return html`<svg
    class="picture circle"
    viewBox="0 0 ${SIZE} ${SIZE}"
    role="img"
    aria-label="The exponents modulo ${order} on a circle, each joined to its double"
  >
    <circle class="line" cx=${SIZE / 2} cy=${SIZE / 2} r=${RADIUS} />
    <path class="line" d=${ticks.join("")} />
    <path class="rule" d=${others.map((s) => through(doublings(s))).join("")} />
    <g class="doubling ${few ? "" : "dense"}">
      <path class="line" d=${through(walk)} />
      ${arrows}
    </g>
    ${few ? walk.map((exponent) => dot(exponent, "", 2.8)) : nothing}
    ${home.map((exponent) => dot(exponent, "accent"))}
    ${landing ? dot(landing.exponent, "selection", 9) : nothing} ${labels(named, order)}
  </svg>`;
}

/** @param {RootExponents} exponents */
export function rootStory({ order, orbits, landing, d }) {
  const home = orbits[landing?.member ?? orbits.length - 1];
  const listed = home.slice(0, MOST_LISTED).join(", ") + (home.length > MOST_LISTED ? ", …" : "");
  const opening = html`<p>
    A root ${math`β`} of ${math`P`} has order ${order}, so put its powers ${math`β^e`} on a clock of
    ${counted(order, "hour")}. Each step squares the root, which doubles ${math`e`}.
  </p>`;
  if (!landing) {
    const when = orbits.length > 1 ? html`After ${counted(orbits.length - 1, "step")}` : "Already";
    return html`${opening}
      <p>
        ${when} the roots, in red, are at ${listed}. They stand opposite each other in pairs, so
        that polynomial is even: doubling would merge each pair, and the chain stops.
      </p>`;
  }
  const lap = counted(orbits.length - landing.member, "step");
  const entry =
    landing.member > 0
      ? html`After ${counted(landing.member, "step")} the chain enters its cycle, at a polynomial
        whose roots`
      : html`The roots of ${math`P`}`;
  const moral =
    landing.conjugate === 0
      ? html`the very root that it set out from. So <strong>${math`d = 1`}</strong>.`
      : html`not where it set out, but on a conjugate. The polynomial is back before its root, which
          needs <strong>${math`d = ${d}`}</strong> laps.`;
  return html`${opening}
    <p>
      ${entry}, in red, are at ${listed}. From ${home[0]}, a lap of ${lap} lands on
      ${landing.exponent}: ${moral}
    </p>`;
}
