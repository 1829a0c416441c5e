import { html, nothing } from "lit";
import { math } from "../ui/math.js";
import { PictureSize } from "../ui/picture-size.js";
import { memberName } from "../ui/typeset.js";
import { weightColours } from "../ui/weight-colour.js";
import { CLOSE_UP_HEIGHT, drawCloseUp } from "./chain-close-up.js";
import { drawCycle, planCycle } from "./chain-cycle.js";
import { layOutChain } from "./chain-layout.js";
import { drawTail } from "./chain-tail.js";
import styles from "./chain-view.css";
import { defined } from "./glossary.js";
import { selectedMember } from "./selected-member.js";
import { View } from "./view.js";
import { coprimeTo, powersOfRoots, raisesTheRoots } from "./wording.js";

/** @import { RunSummary } from "../engine/operations.js" */
/** @import { Chain } from "../model/chain.js" */
/** @import { CyclePlan } from "./chain-cycle.js" */

/**
 * What the parts of the picture need to know.
 * @typedef {object} Scene
 * @property {Chain} chain
 * @property {bigint} selected
 * @property {(index: bigint) => number | undefined} weightAt Undefined while it is being computed.
 * @property {(weight: number | undefined) => string} colour
 * @property {(weight: number | undefined) => number} opacity Low for a weight that is filtered out.
 * @property {(index: bigint | number) => void} select
 */

const MOST_IN_KEY = 5;

/** @param {RunSummary} run */
function describe({ cycleStart, cycleLength, length, ending }) {
  if (cycleStart === null)
    return `A chain of length ${length} that ${ending === "even" ? "ends at an even member" : "stops"}.`;
  return `A tail of length ${cycleStart} that runs into a cycle of length ${cycleLength ?? "unknown"}.`;
}

/** @param {RunSummary} run */
function lowering({ power, tailDivisors }) {
  if (power === 2) return "halves their order";
  const always = tailDivisors.every((divisor) => divisor === power);
  return `divides their order by ${always ? "" : "its gcd with "}${power}`;
}

/** @param {RunSummary} run */
function explainStop(run) {
  const { power, length, ending } = run;
  if (ending === "even") {
    return length === "1"
      ? html`The start is ${defined(run, "even")}: with ${math`β`} it has the root ${math`-β`}, and
        squaring would merge the two.`
      : html`Each step squares the roots, which halves their order. The last member has both
        ${math`β`} and ${math`-β`} as roots, and squaring would merge them.`;
  }
  const merging = html`have ${powersOfRoots(power)} in a ${defined(run, "subfield")}, where some of
  those coincide.`;
  return length === "1"
    ? html`The roots of the start ${merging}`
    : html`Each step ${raisesTheRoots(power)}, which ${lowering(run)}. The roots of the last member
      ${merging}`;
}

/** @param {RunSummary} run */
function explain(run) {
  const { cycleStart, d, power } = run;
  if (cycleStart === null) return explainStop(run);
  const opening = `Each step ${raisesTheRoots(power)}`;
  const settling =
    cycleStart === 0
      ? html`${opening}. Their order is ${coprimeTo(power)}, so it stays and the start comes round
        again.`
      : html`${opening}, which ${lowering(run)} until it is ${coprimeTo(power)}, at
        ${memberName(cycleStart)}. From there the order stays and the members come round.`;
  if (d === null || d === 1) return settling;
  return html`${settling} One lap takes a root to a ${defined(run, "conjugate")}, and only
  ${math`${defined(run, "d", math`d`)} = ${d}`} laps bring it back to itself.`;
}

/** @param {CyclePlan} cycle */
function whatIsLeftOut({ whole, drawn, perMark }) {
  if (perMark > 1) return `Each tick is the lightest of up to ${perMark} members.`;
  if (whole) return nothing;
  return drawn > 1
    ? `Only the cycle’s first ${drawn} members are drawn.`
    : "The dotted arc stands for members that are not drawn.";
}

/**
 * What the colours and marks mean.
 * @param {Scene} scene
 * @param {number[]} weights Those that occur, rising.
 * @param {boolean} ticks
 */
function drawKey({ chain, colour }, weights, ticks) {
  const { run } = chain;
  const last = weights.length - 1;
  const samples =
    last < MOST_IN_KEY ? weights : [0, Math.round(last / 2), last].map((place) => weights[place]);
  const swatch = (/** @type {number} */ weight) =>
    html`<span
      ><span class="mark" .style=${`background: ${colour(weight)}`}></span>${weight}</span
    >`;
  return html`<p class="key aside">
    <span>${defined(run, "weight")}</span>
    ${samples.map((weight, place) => [place > 0 && samples !== weights ? "…" : nothing, swatch(weight)])}
    ${ticks && last > 0 ? html`<span>longer tick: lower weight</span>` : nothing}
    <span><span class="mark ring"></span>selected</span>
    ${run.cycleStart === null ? html`<span><span class="mark square"></span>the chain stops</span>` : nothing}
  </p>`;
}

/** The ρ: a tail that runs into a cycle, or into a member where the chain stops. */
export class ChainView extends View {
  static styles = [View.styles, styles];
  #size = new PictureSize(this);

  /** @param {Chain} chain */
  draw(chain) {
    const { width } = this.#size;
    if (width === 0) return nothing;
    const { selection, members, weightFilter, weightCount } = this.model;
    const { weightDistribution } = weightCount.tally;
    const colour = weightColours(weightDistribution);
    /** @type {Scene} */
    const scene = {
      chain,
      selected: selection.index,
      weightAt: (index) =>
        index < chain.listedCount ? chain.weights[Number(index)] : members.at(chain, index)?.weight,
      colour: (weight) => (weight === undefined ? "none" : colour(weight)),
      opacity: (weight) => (weightFilter === null || weight === weightFilter ? 1 : 0.3),
      select: (index) => this.model.select(BigInt(index)),
    };
    const layout = layOutChain(chain, selection.index, width);
    const cycle = layout.ring && planCycle(chain, layout.ring);
    const ticks = cycle?.ticks ?? false;
    const closeUp = ticks || cycle?.whole === false;
    const weights = weightDistribution.map(({ weight }) => weight);
    return html`${this.heading("The chain")}
      <figure>
        <div
          class="stage"
          tabindex="0"
          role="group"
          aria-label="The chain. The left and right arrow keys step along it."
        >
          <svg
            class="picture"
            viewBox="0 0 ${width} ${layout.height + (closeUp ? CLOSE_UP_HEIGHT : 0)}"
            role="img"
            aria-label=${describe(chain.run)}
          >
            ${drawTail(scene, layout)} ${cycle ? drawCycle(scene, cycle) : nothing}
            ${closeUp ? drawCloseUp(scene, layout.height, width) : nothing}
          </svg>
        </div>
        ${drawKey(scene, weights, ticks)}
        <p class="selected" aria-live="polite">${selectedMember(this.model, chain, width)}</p>
        <figcaption>${explain(chain.run)} ${cycle ? whatIsLeftOut(cycle) : nothing}</figcaption>
      </figure>`;
  }
}
