// Any power and any q, through the built package.
import assert from "node:assert/strict";
import { test } from "node:test";
import { core, refusal, vectors } from "./core.js";

test("the vectors of other powers", () => {
  for (const { name, q, coeffs, members, farMembers = [], ...expected } of vectors("powers")) {
    const options = { power: expected.power, timeBudgetMs: Infinity };
    const run = core.runConstruction(q, coeffs, {
      ...options,
      ...(farMembers[0] && { limit: 100 }),
    });
    for (const key of Object.keys(expected))
      assert.deepEqual(run[key], expected[key], `${name}: ${key}`);
    for (const member of members) assert.deepEqual(run.chain[member.index], member, name);
    for (const member of farMembers) {
      const found = core.memberAt(q, coeffs, member.index, options);
      assert.deepEqual([found.coeffs, found.order], [member.coeffs, member.order], name);
    }
  }
});

test("a walk of cubes in lanes, split into ranges, is the listed chain", () => {
  const [start, power] = ["x^17 + x^3 + 1", 3];
  const run = core.runConstruction(2, start, { power });
  assert.equal(run.length, "7710");
  assert.deepEqual(
    core.countWeights(2, start, { power }).weightDistribution,
    run.weightDistribution,
  );
  const search = (from) => core.searchChain(2, start, { power, from, count: 4000, maxWeight: 3 });
  assert.deepEqual(
    [0, 4000].flatMap((from) => search(from).matches.map(({ index }) => index)),
    run.chain.filter(({ weight }) => weight <= 3).map(({ index }) => index),
  );
});

test("a power is a number, a bigint or text, and only for the functions that step", () => {
  for (const power of [2 ** 32, 2n ** 32n, "2^32"]) {
    assert.equal(core.runConstruction(19, "X + 2", { power }).power, 2 ** 32);
  }
  for (const power of [2.5, 1, NaN, true, 2 ** 32 + 1]) {
    const { code, argument } = refusal(() => core.runConstruction(19, "X + 2", { power }));
    assert.deepEqual([code, argument], ["bad-option", "power"], String(power));
  }
  assert.equal(refusal(() => core.elementOrder(19, "X + 2", "3", { power: 3 })).code, "bad-option");
});
