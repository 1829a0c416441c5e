// The vectors through the built package, with real JavaScript values.
import assert from "node:assert/strict";
import { test } from "node:test";
import { core, refusal, vectors } from "./core.js";

const patient = { timeBudgetMs: Infinity };

test("constructions and Table 1", () => {
  for (const { name, q, coeffs, members, farMembers = [], ...expected } of [
    ...vectors("constructions"),
    ...vectors("table1"),
  ]) {
    const run = core.runConstruction(q, coeffs, patient);
    for (const key of Object.keys(expected).filter((key) => key !== "hardness")) {
      assert.deepEqual(
        key === "modulus" ? run.field.modulus : run[key],
        expected[key],
        `${name}: ${key}`,
      );
    }
    for (const member of members) assert.deepEqual(run.chain[member.index], member, name);
    for (const member of farMembers) {
      const {
        index,
        coeffs: found,
        weight,
        order,
      } = core.memberAt(q, coeffs, BigInt(member.index), patient);
      assert.deepEqual({ index, coeffs: found, weight, order }, member, name);
    }
  }
});

test("walks", () => {
  for (const { name, q, coeffs, count, weightDistribution } of vectors("walks")) {
    assert.deepEqual(
      core.countWeights(q, coeffs, { from: 0, count }).weightDistribution,
      weightDistribution,
      name,
    );
  }
});

test("inputs", () => {
  for (const { q, input, coeffs, note, error } of vectors("inputs")) {
    const run = () => core.runConstruction(q, input, patient);
    const name = JSON.stringify([q, input]);
    if (error) {
      assert.equal(refusal(run).code, error, name);
      continue;
    }
    const { chain, notes } = run();
    assert.deepEqual(chain[0].coeffs, coeffs, name);
    assert(note ? notes.some(({ code }) => code === note) : notes.length === 0, name);
  }
});
