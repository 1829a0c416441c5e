/** @import { Polynomial } from "../../pkg/irreducible_chains.js" */
/** @import { packAtlas } from "../../engine/pack-atlas.js" */

/**
 * A cycle with the trees that feed it, or one tree with the even node that it ends at.
 * @typedef {{ roots: number[], even: boolean, t: number }} Component
 */

/** The atlas as a graph. A node is its place in the arrays of `nodes`. */
export class Graph {
  /** @type {Component[]} By rising t. */
  components;
  /** The two nodes that step to node i are at 2i and 2i + 1, the one off the cycle first; or −1. */
  #feeders;

  /** @param {ReturnType<typeof packAtlas>} nodes */
  constructor(nodes) {
    const { next, depth, t, cycles } = nodes;
    this.nodes = nodes;
    this.size = next.length;
    this.components = cycles.map((roots) => ({ roots, even: false, t: t[roots[0]] }));
    this.#feeders = new Int32Array(2 * this.size).fill(-1);
    for (let node = 0; node < this.size; node++) {
      if (next[node] < 0) this.components.push({ roots: [node], even: true, t: t[node] });
      else {
        const first = 2 * next[node];
        this.#feeders[depth[node] === 0 || this.#feeders[first] >= 0 ? first + 1 : first] = node;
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
   * The nodes that step to this one.
   * @param {number} node
   */
  feeders(node) {
    return [this.#feeders[2 * node], this.#feeders[2 * node + 1]].filter((feeder) => feeder >= 0);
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
