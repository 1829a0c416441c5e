// The walks of tests/vectors/walks.json, against FLINT or PARI/GP.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import {
  core,
  fastest,
  figure,
  printTable,
  timed,
  verdict,
  warmUp,
  wasmMegabytes,
} from "./measure.mjs";
import { flintWalk } from "./peers/flint.mjs";
import { pariWalk } from "./peers/pari.mjs";

const ROUNDS = 25;

/** @typedef {{name: string, q: string, coeffs: (number | string)[], count: number, weightDistribution: unknown}} Workload */

/** @type {Workload[]} */
export const workloads = JSON.parse(readFileSync("tests/vectors/walks.json", "utf8"));

/** In the same order: a short name, and how many times as fast as the peer it must be. @type {[string, number][]} */
const targets = [
  ["F_19, n = 7", 30],
  ["F_19, n = 24", 10],
  ["F_3, n = 32", 10],
  ["F_127, n = 9", 10],
  ["F_65521, n = 8", 3],
  ["p = 2³² − 5, n = 4", 2],
  ["p = 2⁶¹ − 1, n = 5", 1],
  ["p = 2¹²⁷ − 1, n = 3", 2],
  ["F_9, n = 11", 10],
  ["F_19, n = 192", 1.5],
  ["F_19, n = 1536", 0.5],
];

/** Checks that both sides get the vector's weights, and returns what to time. @param {Workload} workload */
function prepare(workload) {
  const { q, coeffs } = workload;
  const weigh = (/** @type {number} */ count) =>
    timed(() => core.countWeights(q, coeffs, { count }));
  // As selective as a real search.
  const search = (/** @type {number} */ count) =>
    timed(() => core.searchChain(q, coeffs, { count, maxWeight: 3, fixed: { 1: 1, 2: 0 } }));

  const { field, weightDistribution } = weigh(workload.count).result;
  const usesFlint = field.degree === 1 && BigInt(field.q) < 2n ** 64n;
  const peer = () => (usesFlint ? flintWalk(workload, field) : pariWalk(workload, field));
  assert.deepEqual(weightDistribution, workload.weightDistribution);
  assert.deepEqual(peer().weightDistribution, weightDistribution);
  warmUp(() => [weigh(workload.count), search(workload.count)]);

  // The long walk is ten times the workload, or the whole chain if that is shorter.
  const memoryBefore = wasmMegabytes();
  const long = weigh(10 * workload.count).result.scanned;
  const moreMemory = wasmMegabytes() - memoryBefore;
  assert.equal(search(long).result.scanned, long);
  const short = Math.round(long / 10);
  const measurements = [
    peer,
    // The peer's process has emptied the caches, which matters to a call of under a millisecond.
    () => weigh(short) && weigh(workload.count),
    () => weigh(short),
    () => weigh(long),
    () => search(long),
  ];
  return {
    peerName: usesFlint ? "FLINT" : "PARI",
    count: workload.count,
    short,
    long,
    moreMemory,
    measurements,
  };
}

export function compareWalks() {
  const prepared = workloads.map(prepare);
  // Every round takes all the workloads, so that a noisy spell cannot fall on one alone.
  const times = fastest(ROUNDS, ...prepared.flatMap(({ measurements }) => measurements));
  const rows = prepared.map(({ peerName, count, short, long, moreMemory, measurements }, place) => {
    const [peerMs, wholeMs, shortMs, longMs, searchMs] = times.splice(0, measurements.length);
    const peerNs = (peerMs * 1e6) / count;
    const ourNs = ((longMs - shortMs) * 1e6) / (long - short);
    const [name, target] = targets[place];
    return {
      speed: [
        name,
        peerName,
        figure(peerNs),
        figure(ourNs),
        ...verdict(peerNs / ourNs, target),
        `${figure(peerMs / wholeMs)}×`,
      ],
      growth: [
        name,
        long.toLocaleString("en"),
        `${figure(longMs / shortMs)}×`,
        figure(moreMemory),
        `${figure(searchMs / longMs)}×`,
      ],
    };
  });
  printTable(
    [
      "workload",
      "peer",
      "peer, ns a step",
      "ours, ns a step",
      "ratio",
      "target",
      "ratio, whole call",
    ],
    rows.map(({ speed }) => speed),
  );
  printTable(
    ["workload", "long walk", "its time ÷ a tenth's", "more memory, MB", "search ÷ count"],
    rows.map(({ growth }) => growth),
  );
}
