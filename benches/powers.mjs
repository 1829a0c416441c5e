// Steps other than squaring, and F_2: against NTL and PARI/GP. Every time is that of a whole call.
import assert from "node:assert/strict";
import { core, fastest, figure, printTable, timed, warmUp } from "./measure.mjs";
import { buildNtl, ntlCubingWalk, ntlIsIrreducible } from "./peers/ntl.mjs";
import { pariWalk } from "./peers/pari.mjs";

const ROUNDS = 3;

/** @typedef {import("../www/pkg/irreducible_chains.js").Polynomial} Polynomial */
/** @typedef {(coeffs: Polynomial, count: number) => {ms: number, weightDistribution: unknown}} Peer */

/** (n, our members) for cubing over F_2. */
const CUBING = [
  [31, 1e7],
  [63, 1e7],
  [127, 3e6],
  [571, 2e5],
];

/** (q, n, k, the peer's members) @type {[string, number, number, number][]} */
const OTHERS = [
  ["2", 31, 7, 2000],
  ["2", 257, 7, 100],
  ["3", 23, 7, 2000],
  ["3", 101, 5, 500],
  ["19", 7, 3, 10000],
  ["19", 7, 11, 10000],
  ["19", 7, 4294967291, 5000],
  ["19", 101, 11, 500],
  ["19", 101, 1000003, 300],
  ["19", 512, 11, 50],
  ["65521", 7, 5, 10000],
  ["65521", 31, 1000003, 1000],
  ["2^31-1", 17, 1000003, 1000],
  ["2^61-1", 7, 5, 5000],
  ["2^61-1", 31, 101, 500],
  ["2^64-59", 17, 1000003, 500],
  ["2^127-1", 7, 5, 2000],
  ["2^127-1", 7, 101, 1000],
  ["9", 7, 5, 1000],
  ["256", 7, 7, 500],
  ["2^32", 7, 7, 100],
];

/**
 * The first seeded start whose chain has at least `count` members.
 * @param {string} q @param {number} n @param {number} power @param {number} count
 */
function longStart(q, n, power, count) {
  for (let seed = 1; ; seed++) {
    const coeffs = core.randomIrreducible(q, n, { seed, timeBudgetMs: Infinity });
    if (core.countWeights(q, coeffs, { power, count }).scanned === count) return coeffs;
    assert(seed < 50, `no chain of ${count} members for q = ${q}, n = ${n}, k = ${power}`);
  }
}

/**
 * Checks that both sides count the same weights, and times them.
 * @param {{q: string, n: number, power: number, count: number, peerCount: number}} workload
 * @param {Peer} peer
 */
function compareWalk({ q, n, power, count, peerCount }, peer) {
  const coeffs = longStart(q, n, power, count);
  const ours = (/** @type {number} */ count) => core.countWeights(q, coeffs, { power, count });
  assert.deepEqual(ours(peerCount).weightDistribution, peer(coeffs, peerCount).weightDistribution);
  warmUp(() => ours(count), 100);
  const [peerMs, ourMs] = fastest(
    ROUNDS,
    () => peer(coeffs, peerCount),
    () => timed(() => ours(count)),
  );
  const [peerNs, ourNs] = [(peerMs * 1e6) / peerCount, (ourMs * 1e6) / count];
  return [figure(peerNs), figure(ourNs), `${figure(peerNs / ourNs)}×`];
}

/** The test of dense irreducibles that the module has not seen before. @param {number} n */
function compareTest(n) {
  const [start] = core.findPolynomials(2, n, {
    sort: "any",
    limit: 1,
    timeBudgetMs: Infinity,
  }).polynomials;
  const dense = core.shiftPolynomial(2, start.coeffs, 1);
  const options = { power: 7919, from: 2, count: 4 * ROUNDS };
  const members = core.searchChain(2, dense, options).matches.map(({ coeffs }) => coeffs);
  const [example] = members;
  assert(ntlIsIrreducible(example, 1).irreducible);
  const [peerMs] = fastest(ROUNDS, () => ntlIsIrreducible(example, n < 1000 ? 20 : 1));
  const [ourMs] = fastest(members.length, () => {
    const coeffs = members.pop() ?? [];
    return timed(() => core.blowUp(2, coeffs, 0, { power: 3 }));
  });
  return [String(n), figure(peerMs), figure(ourMs), `${figure(peerMs / ourMs)}×`];
}

export function comparePowers() {
  const ntl = `NTL ${buildNtl()}`;
  printTable(
    ["cubing over F_2, n", "members", `${ntl}, ns a step`, "ours, ns a step", "ratio"],
    CUBING.map(([n, count]) => [
      String(n),
      count.toLocaleString("en"),
      ...compareWalk(
        { q: "2", n, power: 3, count, peerCount: n < 200 ? 20000 : 1000 },
        ntlCubingWalk,
      ),
    ]),
  );
  printTable(
    ["irreducibility over F_2, n", `${ntl}, ms`, "ours, ms", "ratio"],
    [571, 4096].map(compareTest),
  );
  printTable(
    ["q", "n", "k", "PARI/GP, ns a step", "ours, ns a step", "ratio"],
    OTHERS.map(([q, n, power, count]) => {
      const { field } = core.parsePolynomial(q, "1");
      /** @type {Peer} */
      const peer = (coeffs) => pariWalk({ coeffs, count }, field, `minpoly(Mod(x, C)^${power})`);
      return [
        q,
        String(n),
        String(power),
        ...compareWalk({ q, n, power, count, peerCount: count }, peer),
      ];
    }),
  );
}
