import { html, nothing } from "lit";
import { exportsFor } from "../../exports/index.js";
import { Task } from "../../model/task.js";
import { ToolElement } from "../../page/tool-element.js";
import { exportMenu } from "../../ui/export-menu.js";
import { math } from "../../ui/math.js";
import { PictureSize } from "../../ui/picture-size.js";
import { counted, elideDigits, fieldName, polynomialText } from "../../ui/typeset.js";
import { weightColours } from "../../ui/weight-colour.js";
import { actionButton, blank, problem, startButton, weightMark } from "../common/parts.js";
import { Query } from "../common/query.js";
import { refusal } from "../common/reading.js";
import shared from "../common/tool.css";
import styles from "./atlas.css";
import { Graph } from "./graph.js";
import { atlasPicture, drawAtlas } from "./map.js";
import { atlasRequest } from "./request.js";
import { rootCircle, rootStory } from "./root-circle.js";

/** @import { Drawing } from "./map.js" */

// In drawing units. Where there is room, the chosen polynomial stands beside the map.
const WIDE_FROM = 960;
const DETAIL_WIDTH = 408;

const EXAMPLES = [
  ["3", "6"],
  ["5", "4"],
  ["9", "3"],
  ["19", "2"],
  ["19", "3"],
];

/** All irreducibles of one degree as one graph of the step, and the roots of the chosen one. */
export class AtlasTool extends ToolElement {
  static styles = [ToolElement.styles, shared, styles];

  #size = new PictureSize(this);
  #drawingTask = new Task(() => this.requestUpdate());
  /** @type {Drawing | null} */
  #drawing = null;
  /** @type {{ graph: Graph | null, width: number }} What is drawn, or being drawn. */
  #drawn = { graph: null, width: 0 };
  /** @type {{ graph: Graph | null, key: string, members: number[] }} */
  #lit = { graph: null, key: "", members: [] };

  #atlas = new Query(
    this,
    () => atlasRequest(this.chain, this.state),
    async ({ q, n, modulus }, call) => new Graph(await call("packAtlas", [q, n, { modulus }])),
  );

  /** The polynomial that the reader has chosen, if any. */
  #typed = new Query(
    this,
    () => {
      const { field, degree } = this.#atlas.value?.nodes ?? {};
      return field && this.state.node.trim() ? { field, degree, text: this.state.node } : null;
    },
    async ({ field: { q, modulus }, degree, text }, call) => {
      const { coeffs } = await call("parsePolynomial", [q, text, { modulus }]);
      if (coeffs.length - 1 !== degree) {
        throw refusal("node", `This atlas holds the polynomials of degree ${degree} only.`);
      }
      return (await call("summarizeChain", [q, coeffs, { modulus, limit: 1 }])).start;
    },
  );

  #roots = new Query(
    this,
    () => {
      const graph = this.#atlas.value;
      const node = graph ? this.#chosen(graph) : -1;
      return graph && node >= 0 ? { field: graph.nodes.field, coeffs: graph.coeffs(node) } : null;
    },
    ({ field: { q, modulus }, coeffs }, call) => call("rootExponents", [q, coeffs, { modulus }]),
  );

  get #wide() {
    return this.#size.width >= WIDE_FROM;
  }

  /**
   * The nodes of the page's chain; none if it belongs to another atlas.
   * @param {Graph} graph
   */
  #members(graph) {
    const { key, run } = this.chain;
    if (this.#lit.graph !== graph || this.#lit.key !== key) {
      const sameField = JSON.stringify(run.field) === JSON.stringify(graph.nodes.field);
      this.#lit = { graph, key, members: graph.chainFrom(sameField ? graph.find(run.start) : -1) };
    }
    return this.#lit.members;
  }

  /**
   * The reader's choice, else the selected member, else a node of the first cycle; or −1.
   * @param {Graph} graph
   */
  #chosen(graph) {
    if (this.state.node.trim() && (this.#typed.value || !this.#typed.running)) {
      return this.#typed.value ? graph.find(this.#typed.value) : -1;
    }
    const first = graph.components.find(({ roots }) => roots.length > 1) ?? graph.components[0];
    return this.#members(graph)[Number(this.selected)] ?? first.roots[0];
  }

  /**
   * @param {Graph} graph
   * @param {number} node
   */
  #choose(graph, node) {
    const index = this.#members(graph).indexOf(node);
    if (index >= 0) this.actions.select(BigInt(index));
    const text = index >= 0 ? "" : polynomialText(graph.nodes.field, graph.coeffs(node));
    this.actions.setState({ node: text });
  }

  updated() {
    const graph = this.#atlas.value;
    const width = this.#size.width - (this.#wide ? DETAIL_WIDTH : 0);
    if (graph === this.#drawn.graph && width === this.#drawn.width) return;
    this.#drawn = { graph, width };
    const show = (/** @type {Drawing | null} */ drawing) => {
      this.#drawing = drawing;
      this.requestUpdate();
    };
    this.#drawingTask.run(async (signal) => {
      if (graph && width > 0) await drawAtlas(graph, width, show, signal);
      else show(null);
    });
  }

  /**
   * @param {string} name
   * @param {string} selector
   */
  #pictureMenu(name, selector) {
    return exportMenu(`the ${name}`, () => {
      const svg = /** @type {SVGSVGElement} */ (this.renderRoot.querySelector(selector));
      return exportsFor({ kind: "picture", name, svg });
    });
  }

  /** @param {Drawing} drawing */
  #map(drawing) {
    const { graph } = drawing.layout;
    const { field, degree, cycles } = graph.nodes;
    const [start] = this.#members(graph);
    const chosen = this.#chosen(graph);
    const evens = graph.components.length - cycles.length;
    const colour = weightColours(drawing.weights.map((weight) => ({ weight })));
    const choose = (/** @type {number} */ node) => this.#choose(graph, node);
    const label = `The graph of the step on ${graph.size} polynomials, grouped by order`;
    return html`<div class="row summary">
        <p class="finding">
          ${fieldName(field)} has <strong>${counted(graph.size, "monic irreducible")}</strong> of
          degree ${degree}${degree === 1 ? html` besides ${math`X`}` : nothing}. Their chains run
          into
          ${counted(cycles.length, "cycle")}${evens > 0 ? html` or stop at ${counted(evens, "even polynomial")}` : nothing}.
          ${start === undefined ? html`The page’s chain lies in another atlas, so that of ${math`P`} is lit.` : "The page’s chain is lit."}
        </p>
        ${this.#pictureMenu("atlas", ".map")}
      </div>
      <figure aria-busy=${this.#drawingTask.running}>
        ${atlasPicture(drawing, { lit: start ?? chosen, chosen, choose, label })}
        <figcaption>
          A step leads inwards and halves the order, until it is the odd number ${math`t`}; then the
          steps go clockwise round a ring.
          ${evens > 0 ? "A square is an even polynomial, where a chain stops sooner." : nothing}
          <span class="legend">
            Weights: ${drawing.weights.map((weight) => html`${weightMark(weight, colour)} `)}
          </span>
        </figcaption>
      </figure>`;
  }

  /**
   * @param {Graph} graph
   * @param {number} node
   */
  #node(graph, node) {
    const { field, next, weight, order } = graph.nodes;
    const move = (/** @type {string} */ label, /** @type {number | undefined} */ to) =>
      actionButton(label, to === undefined || to < 0 ? null : () => this.#choose(graph, to));
    const mirror = next[node] < 0 ? -1 : graph.feeders(next[node]).find((other) => other !== node);
    const following = graph.components[(graph.componentOf(node) + 1) % graph.components.length];
    const resets = { q: "", n: "", node: "" };
    return html`<p class="headline node">
        ${startButton(this, field, graph.coeffs(node), { name: math`P`, resets })}
        <span class="aside">weight ${weight[node]}, order ${order[node]}</span>
      </p>
      <div class="row moves controls">
        ${move("Step", next[node])} ${move("Step back", graph.feeders(node)[0])}
        ${move("Mirror", mirror)} ${move("Next component", following.roots[0])}
      </div>`;
  }

  /** @param {Graph} graph */
  #detail(graph) {
    const node = this.#chosen(graph);
    const { value: roots, failure } = this.#roots;
    const invalid = Boolean(this.#typed.failure);
    return html`<div class="stack detail">
      <h3>One polynomial and its roots</h3>
      <p class="row controls">
        ${blank(this, "node", html`Choose a dot, or type ${math`P`}`, { size: "medium", invalid })}
      </p>
      ${problem(this.#typed.failure, this.state.node)}
      ${node >= 0 ? this.#node(graph, node) : nothing}
      ${
        roots
          ? html`<div class="roots">
                ${rootCircle(roots)} ${this.#pictureMenu("root circle", ".circle")}
              </div>
              <div class="stack story">${rootStory(roots)}</div>`
          : nothing
      }
      ${failure?.code === "too-large" ? html`<p class="aside">This order is too large for a circle. Choose a dot with a smaller ${math`t`}.</p>` : problem(failure)}
    </div>`;
  }

  render() {
    const { value: graph, failure } = this.#atlas;
    const { q, n } = atlasRequest(this.chain, this.state);
    const resets = { node: "" };
    const example = (/** @type {string[]} */ [q, n]) =>
      html`<button class="link" @click=${() => this.actions.setState({ q, n, node: "" })}>
        ${math`\F_${q}, n = ${n}`}
      </button>`;
    return html`<div class="stack">
      <p class="lead">
        Every chain of one degree at once: a dot for each irreducible, joined to the one that the
        step makes of it.
      </p>
      <div class="row blanks controls">
        ${blank(this, "q", html`Field size ${math`q`}`, { placeholder: elideDigits(q, 6), resets, invalid: failure?.argument === "q" })}
        ${blank(this, "n", html`Degree ${math`n`}`, { placeholder: n, resets, invalid: failure?.argument === "n" })}
        <span class="row">${EXAMPLES.map(example)}</span>
      </div>
      ${problem(failure, failure?.argument === "q" ? q : n)}
      ${this.#atlas.progress("Listing the irreducibles")}
      ${
        graph
          ? html`<div class="spread ${this.#wide ? "wide" : ""}">
              <div class="stack">${this.#drawing ? this.#map(this.#drawing) : nothing}</div>
              ${this.#detail(graph)}
            </div>`
          : nothing
      }
    </div>`;
  }
}
