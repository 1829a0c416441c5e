import { html, nothing } from "lit";
import { math } from "../ui/math.js";
import { PictureSize } from "../ui/picture-size.js";
import { counted, integer, memberName, polynomial } from "../ui/typeset.js";
import { weightColours } from "../ui/weight-colour.js";
import { drawCycle, planCycle } from "./chain-cycle.js";
import { layOutChain } from "./chain-layout.js";
import { drawTail } from "./chain-tail.js";
import styles from "./chain-view.css";
import { View } from "./view.js";

/** @import { Chain } from "../model/chain.js" */

/**
 * What the parts of the picture need to know.
 * @typedef {object} Scene
 * @property {Chain} chain
 * @property {bigint} selected
 * @property {(weight: number | undefined) => string} colour
 * @property {(weight: number | undefined) => number} opacity Low for a weight that is filtered out.
 * @property {(index: bigint | number) => void} select
 */

/** @param {Chain} chain */
function describe({ run }) {
  const { cycleStart, cycleLength, length } = run;
  if (cycleStart === null) return `A chain of length ${length} that ends at an even member.`;
  return `A tail of length ${cycleStart} that runs into a cycle of length ${cycleLength ?? "unknown"}.`;
}

/** @param {Chain} chain */
function explain({ run }) {
  const { cycleStart, d, length } = run;
  if (length === "1" && cycleStart === null) {
    return html`The start is even: with ${math`β`} it has the root ${math`-β`}, and squaring would
    merge the two.`;
  }
  const opening = "Each step squares the roots";
  if (cycleStart === null) {
    return html`${opening}, which halves their order. The last member has both ${math`β`} and
    ${math`-β`} as roots, and squaring would merge them.`;
  }
  const halving =
    cycleStart === 0
      ? html`${opening}. Their order is odd, so it stays and the start comes round again.`
      : html`${opening}, which halves their order until it is odd, at ${memberName(cycleStart)}.
        From there the order stays and the members come round.`;
  if (d === null || d === 1) return halving;
  return html`${halving} One lap takes a root to a conjugate, and only ${math`d = ${d}`} laps bring
  it back to itself.`;
}

/** The ρ: a tail that runs into a cycle, or into an even member. */
export class ChainView extends View {
  static styles = [View.styles, styles];
  #size = new PictureSize(this);

  /** @param {Chain} chain */
  #selected(chain) {
    const { selectedMember: member, selection, balanced } = this.model;
    if (!member)
      return html`${memberName(selection.index)} <span class="unknown">is being computed…</span>`;
    return html`${memberName(member.index)} =
      ${polynomial(chain.run.field, member.coeffs, { balanced, room: Math.max(48, this.#size.width / 8.5 - 32) })}
      <span class="aside">weight ${member.weight}, order ${integer(member.order, 16)}</span>`;
  }

  /** @param {Chain} chain */
  draw(chain) {
    const { width } = this.#size;
    if (width === 0) return nothing;
    const { selection, weightFilter, weightCount } = this.model;
    const colour = weightColours(weightCount.tally.weightDistribution);
    /** @type {Scene} */
    const scene = {
      chain,
      selected: selection.index,
      colour: (weight) => (weight === undefined ? "none" : colour(weight)),
      opacity: (weight) => (weightFilter === null || weight === weightFilter ? 1 : 0.3),
      select: (index) => this.model.select(BigInt(index)),
    };
    const layout = layOutChain(chain, selection.index, width);
    const cycle = layout.ring && planCycle(chain, layout.ring);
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
            viewBox="0 0 ${width} ${layout.height}"
            role="img"
            aria-label=${describe(chain)}
          >
            ${drawTail(scene, layout)} ${cycle ? drawCycle(scene, cycle) : nothing}
          </svg>
          <p class="selected" aria-live="polite">${this.#selected(chain)}</p>
        </div>
        <figcaption>
          ${explain(chain)}
          ${cycle && !cycle.whole ? html`Only the cycle’s first ${counted(cycle.drawn, "member")} are drawn.` : nothing}
          ${cycle && cycle.perMark > 1 ? html`Each tick is the lightest of ${cycle.perMark} members.` : nothing}
        </figcaption>
      </figure>`;
  }
}
