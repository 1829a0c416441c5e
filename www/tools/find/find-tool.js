import { html, nothing } from "lit";
import { Task } from "../../model/task.js";
import { sieveProgress } from "../../ui/sieve-progress.js";
import { counted, fieldInFull, orderFraction } from "../../ui/typeset.js";
import { Orders } from "../common/orders.js";
import { Pages } from "../common/pages.js";
import { guesses, problem, startButton } from "../common/parts.js";
import { Query } from "../common/query.js";
import { ToolElement } from "../common/tool-element.js";
import { throttled } from "../walk/throttle.js";
import { findForm } from "./find-form.js";
import styles from "./find.css";
import { Finding } from "./finding.js";
import { foundTable } from "./found-table.js";
import { readCount, readRequest } from "./request.js";
import { extent, leastWeight, method, outlook } from "./verdict.js";

const PAGE_SIZE = 20;
// A link or a figure starts a search that nobody may be watching.
const UNASKED_MS = 20_000;
const SLOW_MS = 1000;
// Past this size of qⁿ, a page of orders is slow, and most of them stay unknown.
const MOST_BITS_WITH_ORDERS = 700;

/** Irreducible and primitive polynomials to order, with no start needed. */
export class FindTool extends ToolElement {
  static styles = [ToolElement.styles, styles];
  static needsChain = false;

  /** @type {Finding | null} */
  #finding = null;
  /** The length of list that the latest run was for; 0 if it has to start anew. */
  #sought = 0;
  #searching = new Task(() => this.requestUpdate());
  #pages = new Pages(this, PAGE_SIZE);
  #reading = new Query(this, () => ({ ...this.state, count: "" }), readRequest);
  /** @type {Orders} */
  #orders;

  /** @param {ConstructorParameters<typeof ToolElement>} args */
  constructor(...args) {
    super(...args);
    // Controllers run in turn: the search follows the reading, and the orders follow the search.
    this.addController({ hostUpdate: () => this.#follow(), hostDisconnected: () => this.#rest() });
    this.#orders = new Orders(this, () => {
      const finding = this.#finding;
      if (!finding || !this.#withOrders(finding)) return null;
      const places = this.#pages.places(this.#shown(finding));
      const polynomials = places.map((place) => finding.polynomials[place].coeffs);
      return { field: finding.request.field, polynomials };
    });
  }

  /** @param {Finding} finding */
  #withOrders({ request: { field, degree, primitive } }) {
    return !primitive && degree * Math.log2(Number(field.q)) <= MOST_BITS_WITH_ORDERS;
  }

  /** @param {Finding} finding */
  #wanted({ capacity }) {
    return Math.min(readCount(this.state.count) ?? 0, capacity);
  }

  /** @param {Finding} finding */
  #shown(finding) {
    return Math.min(finding.polynomials.length, this.#wanted(finding));
  }

  #rest() {
    if (!this.#searching.running) return;
    this.#searching.cancel();
    this.#sought = 0;
  }

  /** Keeps the search in step with the settings. */
  #follow() {
    const request = this.#reading.value?.request ?? null;
    if (JSON.stringify(request) !== JSON.stringify(this.#finding?.request ?? null)) {
      this.#searching.cancel();
      this.#finding = request && new Finding(request);
      this.#sought = this.#pages.first = 0;
    }
    if (!this.active || !this.#reading.settled) this.#rest();
    else if (this.#finding && this.#wanted(this.#finding) > this.#sought) {
      this.#search(this.#finding, UNASKED_MS);
    }
  }

  /**
   * @param {Finding} finding
   * @param {number} [pauseAfterMs]
   */
  #search(finding, pauseAfterMs = Infinity) {
    const wanted = (this.#sought = this.#wanted(finding));
    const deadline = performance.now() + pauseAfterMs;
    const redraw = throttled(() => this.requestUpdate());
    const changed = () => (performance.now() > deadline ? this.#searching.cancel() : redraw());
    this.#searching.run((signal) => finding.run({ engine: this.engine, wanted, signal, changed }));
  }

  /**
   * @param {Finding} finding
   * @param {string} count
   */
  #lengthen(finding, count) {
    this.#pages.turnTo(this.#shown(finding));
    this.setState({ count });
    this.#search(finding);
  }

  /** @param {Finding} finding */
  #activity(finding) {
    const { report, request, examined, searchedMs } = finding;
    const { running } = this.#searching;
    if (report?.stage === "factoring") {
      const bar = running ? html`<progress aria-label="Factoring"></progress>` : nothing;
      return html`<span
          >To tell which are primitive, ${orderFraction(request.degree, "1")} has to be
          factored${report.sieve ? "" : ", which may never end"}.</span
        >
        ${report.sieve ? sieveProgress(report.sieve) : bar}`;
    }
    const lacking = this.#wanted(finding) - this.#shown(finding);
    const candidates = counted(examined, "candidate");
    const slow = searchedMs > SLOW_MS;
    const shortcut = html`<button class="link" @click=${() => this.setState({ sort: "any" })}>
      Take any instead, which is faster
    </button>`;
    return html`${running ? html`<progress aria-label="Searching"></progress>` : nothing}
      <span>
        ${running ? html`${candidates} so far` : html`Paused after ${candidates}`}.
        ${slow ? outlook(finding, lacking) : nothing}
        ${slow && request.sort !== "any" && !finding.conditional ? shortcut : nothing}
      </span>`;
  }

  /**
   * One button serves for Stop, Go on and More, so that it keeps the keyboard's focus.
   * @param {Finding} finding
   */
  #controls(finding) {
    const { complete, polynomials, capacity, report } = finding;
    const shown = this.#shown(finding);
    if (complete && shown === polynomials.length) return nothing;
    if (shown === capacity) {
      return html`<p class="aside">
        The list holds at most ${capacity} polynomials of this size.
      </p>`;
    }
    const unfinished = shown < this.#wanted(finding);
    const [label, action] = !unfinished
      ? ["More", () => this.#lengthen(finding, String(Math.max(10, 2 * shown)))]
      : this.#searching.running
        ? ["Stop", () => this.#searching.cancel()]
        : ["Go on", () => this.#search(finding)];
    const all = !unfinished && report?.total && Number(report.total) <= capacity;
    return html`<div class="row controls ${unfinished && shown === 0 ? "working" : ""}">
      <button class="primary" @click=${action}>${label}</button>
      ${all ? html`<button @click=${() => this.#lengthen(finding, "all")}>List all</button>` : nothing}
      ${unfinished ? html`<span class="row aside activity">${this.#activity(finding)}</span>` : nothing}
    </div>`;
  }

  /** @param {Finding} finding */
  #best(finding) {
    const { field, sort } = finding.request;
    const [first] = finding.polynomials;
    if (sort !== "weight" || !first) return nothing;
    return html`<p class="best">${startButton(this, field, first.coeffs, { room: 70 })}</p>
      <p class="finding least">${leastWeight(finding)}</p>`;
  }

  /** @param {Finding} finding */
  #results(finding) {
    const { field } = finding.request;
    const shown = this.#shown(finding);
    const orders = this.#withOrders(finding) ? this.#orders : null;
    const menu = this.exportMenu("the polynomials", () => ({
      kind: "find",
      found: finding.first(this.#shown(finding)),
      balanced: this.balanced,
    }));
    const named = !field.modulus && field.q.length <= 10;
    return html`<div class="stack answer">
      ${this.#best(finding)}
      <div class="row summary">
        <p class="finding" role="status" aria-busy=${this.#searching.running}>
          ${finding.report ? extent(finding, shown) : nothing}
          ${shown > 0 && this.canStart ? html`<span class="aside controls">Choose one to see its chain.</span>` : nothing}
        </p>
        ${shown > 0 ? menu : nothing}
      </div>
      ${named ? nothing : html`<p class="aside">Over ${fieldInFull(field)}.</p>`}
      ${shown > 0 ? foundTable(this, finding, this.#pages.places(shown), orders) : nothing}
      ${this.#pages.controls(shown, "page")} ${this.#controls(finding)}
      <p class="aside method">${method(finding)}</p>
    </div>`;
  }

  render() {
    const { value: reading } = this.#reading;
    const badCount = readCount(this.state.count) === null && {
      code: "syntax",
      message: "The count must be “all” or a whole number from 1, such as 10.",
      argument: "count",
    };
    const failure = this.#reading.failure ?? this.#searching.failure ?? (badCount || null);
    const culprit = failure?.argument === "maxWeight" ? "weight" : failure?.argument;
    return html`<div class="stack">
      ${findForm(this, reading?.request, culprit)}
      ${problem(failure, culprit ? this.state[culprit] : undefined)}
      ${guesses(reading?.notes ?? [])} ${this.#reading.progress("Building the field")}
      ${this.#finding && !failure ? this.#results(this.#finding) : nothing}
    </div>`;
  }
}
