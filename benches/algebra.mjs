// Table 1 and the irreducibility test, against PARI/GP.
import assert from "node:assert/strict";
import { core, fastest, figure, printTable, timed, verdict, warmUp } from "./measure.mjs";
import { pariIsIrreducible, pariTableOne } from "./peers/pari.mjs";
import { workloads } from "./walks.mjs";

function tableOne() {
  const sweep = () => timed(() => core.sweepShifts(19, [1, 0, 1, 0, 0, 0, 1]));
  warmUp(sweep);
  const rows = sweep().result.map(({ order, weightDistribution }) => ({
    order,
    weightDistribution,
  }));
  assert.deepEqual(rows, pariTableOne().rows);
  return fastest(15, pariTableOne, () => ({ ms: fastest(20, sweep)[0] }));
}

// The workload's start is a shifted blow-up, which is recognised and not tested, and a proved
// polynomial is remembered. So each measurement takes a later member that has not been seen.
function irreducibility() {
  const { coeffs } = workloads[workloads.length - 1];
  const members = core
    .searchChain(19, coeffs, { from: 100, count: 8 })
    .matches.map((match) => match.coeffs);
  const [first] = members;
  const ours = () => timed(() => assert(core.blowUp(19, members.pop() ?? [], 0).irreducible));
  assert(pariIsIrreducible(19, first).irreducible);
  return fastest(5, () => pariIsIrreducible(19, first), ours);
}

export function compareAlgebra() {
  /** @type {[string, number[], number][]} */
  const tasks = [
    ["Table 1, orders included", tableOne(), 20],
    ["irreducibility, F_19, n = 1536", irreducibility(), 0.5],
  ];
  printTable(
    ["task", "PARI, ms", "ours, ms", "ratio", "target"],
    tasks.map(([name, [theirs, ours], target]) => [
      name,
      figure(theirs),
      figure(ours),
      ...verdict(theirs / ours, target),
    ]),
  );
}
