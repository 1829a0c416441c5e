import { ticks } from "d3-array";
import { html, nothing, svg } from "lit";
import { guard } from "lit/directives/guard.js";
import { math, svgMath } from "../ui/math.js";
import { PictureSize } from "../ui/picture-size.js";
import { factorization, integer, orderFraction, prose } from "../ui/typeset.js";
import { svgMemberName } from "./chain-node.js";
import { linear, short, text } from "./drawing.js";
import styles from "./orders-view.css";
import { View } from "./view.js";

/** @import { RunSummary } from "../engine/operations.js" */
/** @import { Chain } from "../model/chain.js" */

const HEIGHT = 232;
const TOP = 34;
const BOTTOM = HEIGHT - 46;
const LEFT = 42;
const LINE_HEIGHT = 19;
const MOST_FACTORS = 14;

/**
 * The base-10 logarithm of a decimal of any length, to place it on the axis.
 * @param {string} digits
 */
const magnitude = (digits) => Math.log10(Number(`0.${digits.slice(0, 15)}`)) + digits.length;

/**
 * The row of a divisor: how often 2 divides it.
 * @param {string} digits
 */
function rowOf(digits) {
  const value = BigInt(digits);
  return (value & -value).toString(2).length - 1;
}

/**
 * Of the rows in order of importance, those whose labels do not collide.
 * @param {number[]} rows
 * @param {(row: number) => number} y
 */
function spaced(rows, y) {
  /** @type {number[]} */
  const kept = [];
  for (const row of rows) {
    if (kept.every((other) => Math.abs(y(other) - y(row)) >= LINE_HEIGHT)) kept.push(row);
  }
  return kept;
}

/** @param {RunSummary} run */
function explain({ group, degree, r, order, ending, remark }) {
  const whole = orderFraction(degree, "1");
  const dots = group.divisors
    ? html`The dots are its ${group.divisorCount} divisors, the possible orders, in rows by their
      power of 2.`
    : html`Its ${group.divisorCount ? integer(group.divisorCount, 16) : nothing} divisors, the
      possible orders, lie in the shaded band, in rows by their power of 2.`;
  const end =
    ending === "even" ? "until an even member stops it" : "down to the odd ones, where it stays";
  const walk =
    r === 0
      ? "This order is odd, so squaring keeps it: the chain stays on one point."
      : html`If ${math`β`} has order ${math`2m`}, then ${math`β^2`} has order ${math`m`}: each step
        drops one row, ${end}.`;
  const unknown = html`The odd part ${math`t`} is unknown, so the rows are known but not the place
  in them. ${prose(remark)}`;
  return html`Every order divides ${whole}. ${dots} ${walk} ${order === null ? unknown : nothing}`;
}

/** @param {RunSummary} run */
function groupFactors({ group, degree }) {
  const { factors, unfactored } = group;
  const hidden = factors.length - MOST_FACTORS;
  const shown = factors.slice(0, MOST_FACTORS);
  return html`${orderFraction(degree, "1")} = ${factorization(shown)}
  ${hidden > 0 ? html`· <span class="aside">(powers of ${hidden} more ${hidden === 1 ? "prime" : "primes"})</span>` : nothing}
  ${unfactored ? html`· <span class="aside">(${unfactored.length} digits, not factored)</span>` : nothing}`;
}

/** The chain's orders among the divisors of qⁿ − 1: by size across, by power of 2 upwards. */
export class OrdersView extends View {
  static styles = [View.styles, styles];
  framesToWait = 1;
  #size = new PictureSize(this);

  /**
   * @param {Chain} chain
   * @param {number} width
   */
  #picture(chain, width) {
    const { group, r, tailOrders, cycleStart, length, degree } = chain.run;
    const topRow = rowOf(group.order);
    const numeric = tailOrders !== null && tailOrders[0].length <= (width < 400 ? 8 : 12);
    const right = width - (numeric ? 62 + 7.2 * tailOrders[0].length : 92);
    const x = linear(magnitude(group.order), LEFT, right);
    const y = linear(topRow, BOTTOM, TOP);
    const slant = x(topRow * Math.log10(2)) - LEFT;
    const at = (/** @type {string} */ divisor) =>
      `${short(x(magnitude(divisor)))} ${short(y(rowOf(divisor)))}`;

    const last = cycleStart ?? Number(length) - 1;
    const { index } = this.model.selection;
    const selected = index < last ? Number(index) : last;
    const members = Array.from({ length: last + 1 }, (_, member) => member);
    const rowY = (/** @type {number} */ member) => short(y(r - member));
    const orderX = (/** @type {number} */ member) =>
      short(tailOrders ? x(magnitude(tailOrders[member])) : LEFT);
    const rows = Array.from({ length: topRow + 1 }, (_, row) => row);
    const radius = Math.min(4.5, Math.max(1.5, (BOTTOM - TOP) / topRow / 2.5));

    const label = (/** @type {number} */ member) => {
      const power = r - member;
      const symbol = power === 0 ? svgMath`t` : power === 1 ? svgMath`2t` : svgMath`2^${power}t`;
      const kind = member === selected ? "accent" : "";
      return svg`
        <path class="line leader ${tailOrders ? "" : "possible"}" d="M${orderX(member)} ${rowY(member)}H${short(right + 10)}" />
        ${text(right + 14, rowY(member) + 5, [svgMemberName(member), member === cycleStart ? "…" : ""], { anchor: "start", kind })}
        ${text(width, rowY(member) + 5, numeric ? tailOrders[member] : symbol, { anchor: "end", kind })}
        <rect class="target" data-member=${member} x="0" y=${rowY(member) - LINE_HEIGHT / 2} width=${width} height=${LINE_HEIGHT} @click=${() => this.model.select(BigInt(member))} />`;
    };
    const description = `The power of 2 in the order falls from ${r} at member 0 to ${r - last} at member ${last}.`;
    return html`<svg
      class="picture"
      viewBox="0 0 ${width} ${HEIGHT}"
      role="img"
      aria-label=${description}
    >
      <path
        class="band"
        d="M${LEFT} ${BOTTOM}H${short(right - slant)}L${short(right)} ${TOP}H${short(LEFT + slant)}z"
      />
      ${group.divisors ? nothing : spaced(rows, y).map((row) => svg`<path class="rule" d="M${short(LEFT + (slant * row) / topRow)} ${short(y(row))}h${short(right - slant - LEFT)}" />`)}
      ${guard([group, width], () => svg`<path class="divisors" d=${(group.divisors ?? []).map((divisor) => `M${at(divisor)}h0`).join("")} />`)}
      ${spaced([0, topRow, ...rows], y).map((row) => text(LEFT - 15, y(row) + 5, row === 0 ? "odd" : svgMath`2^${row}`, { anchor: "end" }))}
      ${text(right, TOP - 16, degree === 1 ? svgMath`q - 1` : svgMath`q^${degree} - 1`)}
      <path class="line" d="M${LEFT} ${BOTTOM + 16}H${short(right)}" />
      ${ticks(0, magnitude(group.order), width < 400 ? 2 : 5)
        .filter(Number.isInteger)
        .map(
          (power) =>
            svg`<path class="line" d="M${short(x(power))} ${BOTTOM + 16}v4" />${text(x(power), BOTTOM + 38, power === 0 ? 1 : svgMath`10^${power}`)}`,
        )}
      ${spaced([selected, 0, last, ...members], rowY).map(label)}
      ${
        tailOrders
          ? svg`<path class="descent" d="M${orderX(0)} ${rowY(0)}L${orderX(last)} ${rowY(last)}" />
          <path class="descent" stroke-width=${short(2 * radius)} d=${members.map((member) => `M${orderX(member)} ${rowY(member)}h0`).join("")} />
          <circle class="selection" cx=${orderX(selected)} cy=${rowY(selected)} r="8" />`
          : nothing
      }
    </svg>`;
  }

  /** @param {Chain} chain */
  draw(chain) {
    if (this.#size.width === 0) return nothing;
    return html`${this.heading("Orders")}
      <figure>
        ${this.#picture(chain, this.#size.width)}
        <p class="group">${groupFactors(chain.run)}</p>
        <figcaption>${explain(chain.run)}</figcaption>
      </figure>`;
  }
}
