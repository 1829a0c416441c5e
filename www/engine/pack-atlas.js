import { atlas } from "../pkg/irreducible_chains.js";

/**
 * Runs in a worker. Receiving 50,000 objects would stall the main thread, so the atlas travels as
 * one typed array for each property of a node. `next` is −1 for an even node.
 * @param {Parameters<typeof atlas>} args
 */
export function packAtlas(...args) {
  const { nodes, ...rest } = atlas(...args);
  const column = (/** @type {"weight" | "order" | "t" | "depth" | "next"} */ key) =>
    Int32Array.from(nodes, (node) => Number(node[key] ?? -1));
  return {
    ...rest,
    coeffs: Int32Array.from(
      nodes.flatMap((node) => node.coeffs),
      Number,
    ),
    weight: column("weight"),
    order: column("order"),
    t: column("t"),
    depth: column("depth"),
    next: column("next"),
  };
}
