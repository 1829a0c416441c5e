// The speed grid's results: every kernel and every size of the FFT against PARI/GP.
import assert from "node:assert/strict";
import { test } from "node:test";
import { core, vectors } from "./core.js";

for (const { q, n, start, weightsOfFirst64, member64AtTwo } of vectors("grid")) {
  test(`the first members of degree ${n} over F_${q}`, () => {
    const { weightDistribution } = core.countWeights(q, start, { count: 64 });
    assert.deepEqual(weightDistribution, weightsOfFirst64);
    const [{ coeffs }] = core.searchChain(q, start, { from: 64, count: 1 }).matches;
    const atTwo = coeffs.reduceRight((value, next) => (2n * value + BigInt(next)) % BigInt(q), 0n);
    assert.equal(atTwo, BigInt(member64AtTwo));
  });
}
