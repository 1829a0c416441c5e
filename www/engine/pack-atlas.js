import { atlas, parsePolynomial } from "../pkg/irreducible_chains.js";
import { defaultPower } from "./power.js";

/** @import { PolynomialInput } from "../pkg/irreducible_chains.js" */

/**
 * Runs in a worker. Receiving 50,000 objects would stall the main thread, so the atlas travels as
 * one typed array for each property of a node. `next` is −1 where a chain stops.
 * @param {string} q
 * @param {string} n
 * @param {{ modulus: PolynomialInput | null, power: string | number | null }} options
 */
export function packAtlas(q, n, { modulus, power }) {
  power ??= defaultPower(parsePolynomial(q, "1", { modulus }).field);
  const { nodes, ...rest } = atlas(q, n, { modulus, power });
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
