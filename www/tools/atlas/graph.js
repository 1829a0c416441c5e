/** @import { Polynomial } from "../../pkg/irreducible_chains.js" */
/** @import { packAtlas } from "../../engine/pack-atlas.js" */

/**
 * A cycle with the trees that feed it, or one tree with the node that its chains stop at.
 * @typedef {{ roots: number[], stops: boolean, t: number }} Component
 */

/** The atlas as a graph. A node is its place in the arrays of `nodes`. */
export class Graph {
  /** @type {Component[]} By rising t. */
  components;
  /** The nodes that step to each node, as linked lists that −1 ends. */
  #firstFeeder;
  #nextFeeder;

  /** @param {ReturnType<typeof packAtlas>} nodes */
  constructor(nodes) {
    const { next, t, cycles } = nodes;
    this.nodes = nodes;
    this.size = next.length;
    this.components = cycles.map((roots) => ({ roots, stops: false, t: t[roots[0]] }));
    this.#firstFeeder = new Int32Array(this.size).fill(-1);
    this.#nextFeeder = new Int32Array(this.size);
    for (let node = 0; node < this.size; node++) {
      if (next[node] < 0) this.components.push({ roots: [node], stops: true, t: t[node] });
      else {
        this.#nextFeeder[node] = this.#firstFeeder[next[node]];
        this.#firstFeeder[next[node]] = node;
      }
    }
    this.components.sort((a, b) => a.t - b.t);
  }

  /** @param {number} node */
  coeffs(node) {
    const length = this.nodes.degree + 1;
    return [...this.nodes.coeffs.subarray(node * length, (node + 1) * length)];
  }

  /**
   * The node of a polynomial, or −1.
   * @param {Polynomial} wanted
   */
  find(wanted) {
    const { coeffs, degree } = this.nodes;
    if (wanted.length !== degree + 1) return -1;
    for (let node = 0; node < this.size; node++) {
      let same = 0;
      while (same <= degree && coeffs[node * wanted.length + same] === wanted[same]) same++;
      if (same > degree) return node;
    }
    return -1;
  }

  /**
   * The nodes that step to this one, with the one on a cycle last.
   * @param {number} node
   */
  feeders(node) {
    const feeders = [];
    for (let at = this.#firstFeeder[node]; at >= 0; at = this.#nextFeeder[at]) feeders.push(at);
    const { depth } = this.nodes;
    return feeders.sort((a, b) => depth[b] - depth[a] || a - b);
  }

  /**
   * The feeders that are not on a cycle.
   * @param {number} node
   */
  branches(node) {
    return this.feeders(node).filter((feeder) => this.nodes.depth[feeder] > 0);
  }

  /**
   * The different members of the chain that starts at a node.
   * @param {number} start
   */
  chainFrom(start) {
    /** @type {Set<number>} */
    const members = new Set();
    for (let node = start; node >= 0 && !members.has(node); node = this.nodes.next[node]) {
      members.add(node);
    }
    return [...members];
  }

  /**
   * The place in `components` of the one that holds a node.
   * @param {number} node
   */
  componentOf(node) {
    const { depth, next } = this.nodes;
    while (depth[node] > 0) node = next[node];
    return this.components.findIndex(({ roots }) => roots.includes(node));
  }
}
