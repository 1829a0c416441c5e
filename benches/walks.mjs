// Long walks on tests/vectors/walks.json: their time, their memory, and the cost of searching.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { core, fastest, figure, printTable, timed, warmUp, wasmMegabytes } from "./measure.mjs";

const ROUNDS = 7;

/** @typedef {{name: string, q: string, coeffs: (number | string)[], count: number, weightDistribution: unknown}} Workload */

/** @type {Workload[]} */
export const workloads = JSON.parse(readFileSync("tests/vectors/walks.json", "utf8"));

/** @param {Workload} workload */
function measure({ name, q, coeffs, count, weightDistribution }) {
  const weigh = (/** @type {number} */ count) =>
    timed(() => core.countWeights(q, coeffs, { count }));
  // As selective as a real search.
  const search = (/** @type {number} */ count) =>
    timed(() => core.searchChain(q, coeffs, { count, maxWeight: 3, fixed: { 1: 1, 2: 0 } }));
  assert.deepEqual(weigh(count).result.weightDistribution, weightDistribution);
  warmUp(() => [weigh(count), search(count)]);

  // The long walk is ten times the workload, or the whole chain if that is shorter.
  const memoryBefore = wasmMegabytes();
  const long = weigh(10 * count).result.scanned;
  const moreMemory = wasmMegabytes() - memoryBefore;
  assert.equal(search(long).result.scanned, long);
  const [weighMs, searchMs] = fastest(
    ROUNDS,
    () => weigh(long),
    () => search(long),
  );
  return [
    name.replace(/\d{10,}/, (p) => `p, of ${BigInt(p).toString(2).length} bits`),
    long.toLocaleString("en"),
    figure((weighMs * 1e6) / long),
    figure((searchMs * 1e6) / long),
    figure(moreMemory),
  ];
}

export function timeWalks() {
  printTable(
    ["walk", "members", "counting, ns each", "searching, ns each", "more memory, MB"],
    workloads.map(measure),
  );
}
