// The paper's Table 1, against PARI/GP.
import assert from "node:assert/strict";
import { core, fastest, figure, printTable, timed, warmUp } from "./measure.mjs";
import { pariTableOne } from "./peers/pari.mjs";

export function compareAlgebra() {
  const sweep = () => timed(() => core.sweepShifts(19, [1, 0, 1, 0, 0, 0, 1]));
  warmUp(sweep);
  const rows = sweep().result.map(({ order, weightDistribution }) => ({
    order,
    weightDistribution,
  }));
  assert.deepEqual(rows, pariTableOne().rows);
  const [theirs, ours] = fastest(9, pariTableOne, () => ({ ms: fastest(20, sweep)[0] }));
  printTable(
    ["task", "PARI, ms", "ours, ms", "ratio"],
    [["Table 1, orders included", figure(theirs), figure(ours), `${figure(theirs / ours)}×`]],
  );
}
