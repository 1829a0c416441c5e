// The page's splitting of a walk, on the real core but with no browser, so that the order in which
// ranges come back can be chosen.
import assert from "node:assert/strict";
import { test } from "node:test";
import { setImmediate as nextTurn } from "node:timers/promises";
import { Search } from "../../www/tools/search/search.js";
import { Pace } from "../../www/tools/walk/pace.js";
import { splitWalk } from "../../www/tools/walk/split-walk.js";
import { core } from "../node/core.js";

const signal = new AbortController().signal;

/** Makes each call wait a repeatable, irregular number of turns. */
function shuffler(seed) {
  return async () => {
    seed = (seed * 48271) % 2147483647;
    for (let turns = seed % 7; turns > 0; turns--) await nextTurn();
  };
}

test("ranges that come back in any order give each member once, and none from a second lap", async () => {
  const [q, start] = [19, [3, 8, 16, 1, 15, 6, 1]];
  const { chain, cycleStart } = core.runConstruction(q, start);
  // Where the core does not know the length, a range past the end goes round the cycle again.
  const scanBlindly = ({ from, count }) => {
    const laps = from < chain.length ? 0 : Math.floor((Number(from) - cycleStart) / 882);
    const result = core.searchChain(q, start, {
      from: from - BigInt(laps * 882),
      count,
      limit: 50,
    });
    return { ...result, next: result.next && String(BigInt(result.next) + BigInt(laps * 882)) };
  };
  // 295 and 885 end a range exactly at the end of the chain; those above 50 are cut short.
  for (const count of [1, 7, 295, 884, 885, 886, 5000]) {
    for (const workers of [1, 2, 5]) {
      const delay = shuffler(count + workers);
      const met = [];
      let [running, most] = [0, 0];
      await splitWalk({
        legs: [{ from: 0n }],
        async scan(_leg, range) {
          most = Math.max(most, ++running);
          await delay();
          running--;
          return scanBlindly(range);
        },
        take: (_leg, { matches }) => met.push(...matches.map(({ coeffs }) => coeffs)) >= 0,
        workers,
        pace: { count, record() {} },
        signal,
      });
      assert.deepEqual(
        met,
        chain.map(({ coeffs }) => coeffs),
        `${workers} workers, ranges of ${count}`,
      );
      assert.equal(most, workers);
    }
  }
});

test("a search of all shifts, paused at each batch, equals their plain walks in turn", async () => {
  const questions = [
    [19, "X^6 + X^2 + 1", { maxWeight: 6, fixed: {} }],
    [9, "X^3 + X + a + 2", { fixed: { 1: 1 } }],
    [23, "X + 5", { fixed: {} }],
  ];
  for (const [q, text, pattern] of questions) {
    const { field, start } = core.runConstruction(q, text);
    const plain = Array.from({ length: q }, (_, shift) =>
      core.shiftPolynomial(q, start, shift),
    ).flatMap((shifted, shift) =>
      shifted[0] === 0
        ? []
        : core
            .searchChain(q, shifted, { ...pattern, limit: 10_000 })
            .matches.map((match) => ({ ...match, shift: String(shift) })),
    );
    for (const workers of [1, 3, 8]) {
      const delay = shuffler(workers);
      const call = (name, args) => delay().then(() => core[name](...args));
      const engine = { call, sliceMs: 1, threaded: true };
      const search = new Search({ field, start, pattern, allShifts: true });
      while (!search.complete) await search.run({ engine, workers, signal, changed() {} });
      assert.ok(plain.length > 0);
      assert.deepEqual(search.matches, plain);
    }
  }
});

test("while one range lags, the others stop after a few, so memory is bounded", async () => {
  const stop = new AbortController();
  let scans = 0;
  const walking = splitWalk({
    legs: [{ from: 0n }],
    scan: (_leg, { from, count }, signal) =>
      new Promise((resolve, reject) => {
        if (scans++ > 0) resolve({ scanned: count, next: String(from + BigInt(count)) });
        else signal.onabort = () => reject(signal.reason);
      }),
    take: () => assert.fail("a result was taken before the first"),
    workers: 2,
    pace: { count: 10, record() {} },
    signal: stop.signal,
  });
  await nextTurn();
  assert.equal(scans, 8);
  stop.abort();
  await assert.rejects(walking, { name: "AbortError" });
});

test("ranges settle at one slice, or longer where reaching them is what takes the time", () => {
  const settledMs = (degree, setUpMs, stepMs) => {
    const origin = { field: { q: "19" }, start: { length: degree + 1 } };
    const pace = new Pace({ sliceMs: 150, threaded: true }, origin);
    for (let range = 0; range < 40; range++) pace.record(pace.count, setUpMs + pace.count * stepMs);
    return setUpMs + pace.count * stepMs;
  };
  assert.ok(Math.abs(settledMs(6, 0, 1e-6) - 150) < 1);
  assert.ok(Math.abs(settledMs(192, 5, 0.002) - 150) < 1);
  assert.ok(settledMs(1536, 800, 0.03) > 3 * 800);
});
