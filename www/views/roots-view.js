import { html, nothing } from "lit";
import { engine } from "../engine/engine.js";
import { Task } from "../model/task.js";
import { failureNotice } from "../ui/failure-notice.js";
import { math } from "../ui/math.js";
import { counted, integer, memberName, polynomial } from "../ui/typeset.js";
import { followedPlace, homeMember, imagesOf, layOutRoots } from "./roots-layout.js";
import { glideRoots, rootsPicture } from "./roots-picture.js";
import { clockInBrief, listed, rootsStory } from "./roots-story.js";
import styles from "./roots-view.css";
import { stepControls } from "./step-controls.js";
import { View } from "./view.js";

/** @import { Chain } from "../model/chain.js" */
/** @import { RootExponents } from "../pkg/irreducible_chains.js" */
/** @typedef {{ member: number, lap: number }} Place */

/** The limit of `rootExponents`. */
const MOST_HOURS = 10_000n;

/**
 * Whether the chain's order is known to fit on a clock.
 * @param {Chain} chain
 */
export const hasClock = ({ run }) => run.order !== null && BigInt(run.order) <= MOST_HOURS;

/**
 * The place one step further on, which is on the next lap when the cycle closes.
 * @param {RootExponents} exponents
 * @param {Place} place
 * @returns {Place | null}
 */
function after({ orbits, landing }, { member, lap }) {
  if (member + 1 < orbits.length) return { member: member + 1, lap };
  return landing ? { member: landing.member, lap: lap + 1 } : null;
}

/** The roots of the selected member as exponents on a clock, which each step multiplies. */
export class RootsView extends View {
  static styles = [View.styles, styles];
  framesToWait = 1;
  /** False beside the step and the chain, which have the buttons and tell most of the story. */
  controls = true;
  #listing = new Task(() => this.requestUpdate());
  #asked = "";
  /** @type {{ key: string, exponents: RootExponents } | null} */
  #shown = null;
  /** @type {Place} The selection does not count laps, and d shows only in them. */
  #place = { member: 0, lap: 0 };
  /** @type {Place | null} Where the roots are to glide from. */
  #steppedFrom = null;
  #stepsSeen = 0;

  get #alone() {
    return this.controls || this.fullScreen.active;
  }

  disconnectedCallback() {
    super.disconnectedCallback();
    this.#listing.cancel();
    this.#asked = "";
  }

  willUpdate() {
    const { chain, stepsForward } = this.model;
    const stepped = stepsForward !== this.#stepsSeen;
    this.#stepsSeen = stepsForward;
    if (!chain || !hasClock(chain)) return;
    if (this.#asked !== chain.key) this.#list(chain);
    if (this.#shown?.key === chain.key) this.#followSelection(this.#shown.exponents, stepped);
  }

  updated() {
    const picture = this.renderRoot.querySelector("svg");
    const from = this.#steppedFrom;
    this.#steppedFrom = null;
    if (!from || !picture || !this.#shown) return;
    const { exponents } = this.#shown;
    const { roots, followed } = layOutRoots(exponents, from);
    const images = imagesOf(exponents, from.member);
    const origins = exponents.orbits[this.#place.member].map((root) => roots[images.indexOf(root)]);
    glideRoots(picture, origins, followed);
  }

  /**
   * @param {RootExponents} exponents
   * @param {boolean} stepped Whether the reader has stepped forward.
   */
  #followSelection(exponents, stepped) {
    const member = Number(this.model.selection.index);
    const place = this.#place;
    const next = after(exponents, place);
    if (stepped && next?.member === member) {
      this.#steppedFrom = place;
      this.#place = next;
    } else if (member !== place.member && member < exponents.orbits.length) {
      this.#place = { member, lap: member < homeMember(exponents) ? 0 : place.lap };
    }
  }

  /** @param {Chain} chain */
  #list({ key, q, start, options }) {
    this.#asked = key;
    this.#listing.run(async (signal) => {
      const exponents = await engine.call("rootExponents", [q, start, options], { signal });
      this.#shown = { key, exponents };
      this.#place = { member: 0, lap: 0 };
    });
  }

  /**
   * The key to the picture's marks, with the present numbers.
   * @param {Chain} chain
   * @param {RootExponents} exponents
   * @param {boolean} hasTrail
   */
  #key(chain, exponents, hasTrail) {
    const { orbits, power, order } = exponents;
    const { member, lap } = this.#place;
    if (order === "1") return html`<div class="key"><p>The root is 1, and stays 1.</p></div>`;
    const next = after(exponents, this.#place);
    const coeffs = this.#alone && this.model.selectedMember?.coeffs;
    const written =
      coeffs && polynomial(exponents.field, coeffs, { balanced: this.model.balanced, room: 40 });
    const roots = chain.run.degree > 1 ? "roots" : "root";
    const steps = member + lap * (orbits.length - homeMember(exponents));
    const followed = math`β^${orbits[member][followedPlace(exponents, lap)]}`;
    return html`<div class="key" aria-live="polite">
      <p>
        <span class="mark filled"></span>${memberName(member)}${written ? html` = ${written}` : ""}
        has the ${roots} ${math`β^e`} with ${math`e = `}${listed(orbits[member])}.
      </p>
      <p>
        <span class="mark"></span>Times ${power}, modulo ${order}:
        ${listed(imagesOf(exponents, member))}${next ? html`, the ${roots} of ${memberName(next.member)}.` : ". Roots merge."}
      </p>
      <p>
        <span class="mark ringed"></span>${
          steps === 0
            ? html`The ring follows ${math`β`}${hasTrail ? " along the grey line" : ""}.`
            : html`After ${counted(steps, "step")}, ${math`β`} has become ${followed}.`
        }
      </p>
    </div>`;
  }

  /** @param {Chain} chain */
  #noClock({ run: { order } }) {
    const why =
      order === null
        ? "the order is not known yet"
        : html`the order here is ${integer(order, 24)}, too many hours to draw`;
    return html`<p class="aside">
      The roots of a chain whose order is at most 10,000 are shown on a clock, but ${why}.
    </p>`;
  }

  /** @param {Chain} chain */
  draw(chain) {
    if (!hasClock(chain)) return this.#noClock(chain);
    if (this.#listing.failure) return failureNotice(this.#listing.failure);
    if (!this.#shown) return nothing;
    const { key, exponents } = this.#shown;
    // Another chain's clock is hidden, and holds the place until this one's is ready.
    const outdated = key !== chain.key;
    const layout = layOutRoots(exponents, this.#place);
    return html`${this.heading("The roots")}
      <figure class="${outdated ? "outdated" : ""} ${this.#alone ? "alone" : ""}">
        <div class="clock">${rootsPicture(layout)}</div>
        <figcaption class="words stack">
          ${this.controls ? stepControls(this.model) : nothing}
          ${outdated ? nothing : this.#key(chain, exponents, layout.trail.length > 1)}
          <div class="story">
            ${this.#alone ? rootsStory(exponents, memberName(0)) : clockInBrief(exponents)}
          </div>
        </figcaption>
      </figure>`;
  }
}
