// What the clock shows, in words.
import { html } from "lit";
import { math } from "../ui/math.js";
import { counted } from "../ui/typeset.js";
import { homeMember, imagesOf } from "./roots-layout.js";

/** @import { RootExponents } from "../pkg/irreducible_chains.js" */

const MOST_LISTED = 8;

/** @param {number[]} exponents */
export function listed(exponents) {
  const long = exponents.length > MOST_LISTED;
  return (long ? [...exponents.slice(0, MOST_LISTED - 2), "…", exponents.at(-1)] : exponents).join(
    ", ",
  );
}

/**
 * @param {RootExponents} exponents
 * @param {unknown} start The start's name.
 */
function clockMeaning({ order, power }, start) {
  const step =
    power === 2
      ? html`squares the root, which doubles ${math`e`}`
      : html`raises the root to the power ${power}, which multiplies ${math`e`} by ${power}`;
  return html`A root ${math`β`} of ${start} has order ${order}, so put its powers ${math`β^e`} on a
  clock of ${counted(order, "hour")}. Each step ${step}.`;
}

/** @param {RootExponents} exponents */
function whyItStops(exponents) {
  const { orbits, power } = exponents;
  const last = orbits.length - 1;
  const when = last > 0 ? html`After ${counted(last, "step")} the roots` : "The roots";
  const merging =
    power === 2
      ? "They stand opposite each other in pairs, so that polynomial is even: doubling would merge each pair"
      : `Multiplying by ${power} would merge them at ${listed([...new Set(imagesOf(exponents, last))])}`;
  return html`${when} are at ${listed(orbits[last])}. ${merging}, and the chain stops.`;
}

/**
 * Why the chain stops, or what d is.
 * @param {RootExponents} exponents
 * @param {unknown} start The start's name.
 */
function clockEnding(exponents, start) {
  const { orbits, landing, d } = exponents;
  if (!landing) return whyItStops(exponents);
  const home = orbits[homeMember(exponents)];
  const [roots, are] = home.length > 1 ? ["roots", "are"] : ["root", "is"];
  const entry =
    landing.member > 0
      ? html`After ${counted(landing.member, "step")} the chain enters its cycle, at a polynomial
        whose ${roots}`
      : html`The ${roots} of ${start}`;
  const moral =
    landing.conjugate === 0
      ? html`the very root that it set out from. So <strong>${math`d = 1`}</strong>.`
      : html`not where it set out, but on a conjugate. The polynomial is back before its root, which
          needs <strong>${math`d = ${d}`}</strong> laps.`;
  return html`${entry} ${are} at ${listed(home)}. From ${home[0]}, a lap of
  ${counted(orbits.length - landing.member, "step")} lands on ${landing.exponent}: ${moral}`;
}

/**
 * Enough for a clock that stands beside the chain, whose caption tells how it ends.
 * @param {RootExponents} exponents
 */
export const clockInBrief = ({ order }) =>
  html`For a root ${math`β`} of the start, ${math`β^e`} stands at hour ${math`e`} of ${order}.`;

/**
 * @param {RootExponents} exponents
 * @param {unknown} start The start's name.
 */
export const rootsStory = (exponents, start) =>
  html`<p>${clockMeaning(exponents, start)}</p>
    <p>${clockEnding(exponents, start)}</p>`;
