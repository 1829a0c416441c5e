// The walks of tests/vectors/walks.json, against FLINT or PARI/GP.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { core, fastest, figure, printTable, timed, warmUp, wasmMegabytes } from "./measure.mjs";
import { flintWalk } from "./peers/flint.mjs";
import { pariWalk } from "./peers/pari.mjs";

/** @typedef {{q: string, coeffs: (number | string)[], count: number, weightDistribution: unknown}} Workload */

/** @type {Workload[]} */
export const workloads = JSON.parse(readFileSync("tests/vectors/walks.json", "utf8"));

/** How many times as fast as the peer each must be. @type {Record<string, number>} */
const targets = {
  "F_19, n = 7": 30,
  "F_19, n = 24": 10,
  "F_3, n = 32": 10,
  "F_127, n = 9": 10,
  "F_65521, n = 8": 3,
  "p = 2³² − 5, n = 4": 2,
  "p = 2⁶¹ − 1, n = 5": 1,
  "p = 2¹²⁷ − 1, n = 3": 2,
  "F_9, n = 11": 10,
  "F_19, n = 192": 1.5,
  "F_19, n = 1536": 0.5,
};
const names = Object.keys(targets);

/** @param {Workload} workload @param {number} count */
const weigh = ({ q, coeffs }, count) => timed(() => core.countWeights(q, coeffs, { count }));

/** A search as selective as a real one. @param {Workload} workload @param {number} count */
const search = ({ q, coeffs }, count) =>
  timed(() => core.searchChain(q, coeffs, { count, maxWeight: 3, fixed: { 1: 1, 2: 0 } }));

export function compareWalks() {
  /** @type {string[][]} */
  const growth = [];
  const speeds = workloads.map((workload, place) => {
    const { field, weightDistribution } = weigh(workload, workload.count).result;
    const usesFlint = field.degree === 1 && BigInt(field.q) < 2n ** 64n;
    const peer = () => (usesFlint ? flintWalk(workload) : pariWalk(workload, field));
    assert.deepEqual(weightDistribution, workload.weightDistribution);
    assert.deepEqual(peer().weightDistribution, weightDistribution);
    warmUp(() => [weigh(workload, workload.count), search(workload, workload.count)]);

    // The long walk is ten times the workload, or the whole chain if that is shorter.
    const memoryBefore = wasmMegabytes();
    const long = weigh(workload, 10 * workload.count).result.scanned;
    const [short, memoryAfter] = [Math.round(long / 10), wasmMegabytes()];
    assert.equal(search(workload, long).result.scanned, long);
    const [theirs, whole, once, tenfold, searched] = fastest(
      7,
      peer,
      ...[workload.count, short, long].map((count) => () => weigh(workload, count)),
      () => search(workload, long),
    );
    const peerNs = (theirs * 1e6) / workload.count;
    const ourNs = ((tenfold - once) * 1e6) / (long - short);
    const [name, ratio] = [names[place], peerNs / ourNs];
    growth.push([
      name,
      long.toLocaleString("en"),
      `${figure(tenfold / once)}×`,
      figure(memoryAfter - memoryBefore),
      `${figure(searched / tenfold)}×`,
    ]);
    return [
      name,
      usesFlint ? "FLINT" : "PARI",
      figure(peerNs),
      figure(ourNs),
      `${figure(ratio)}×`,
      `${targets[name]}×${ratio < targets[name] ? " (missed)" : ""}`,
      `${figure(theirs / whole)}×`,
    ];
  });
  printTable(
    [
      "workload",
      "peer",
      "peer, ns a step",
      "ours, ns a step",
      "ratio",
      "target",
      "ratio with set-up",
    ],
    speeds,
  );
  printTable(
    ["workload", "long walk", "its time ÷ a tenth's", "more memory, MB", "search ÷ count"],
    growth,
  );
}
