// How long the order takes when a prime of a given size must be split off.
import assert from "node:assert/strict";
import { core, figure, printTable, timed } from "./measure.mjs";

const SAMPLES = 9;

/** @param {bigint} value */
function isPrime(value) {
  try {
    return core.parsePolynomial(value, "x", { modulus: "x" }).field.degree === 1;
  } catch {
    return false;
  }
}

/** @param {bigint} odd @param {(candidate: bigint) => boolean} [also] */
function primeFrom(odd, also = () => true) {
  while (!(isPrime(odd) && also(odd))) odd += 2n;
  return odd;
}

/**
 * X − 4 over F_q, where q − 1 = 2·small·large, so that its order needs the two primes apart.
 * @param {number} digits of the small prime @param {number} largeDigits @param {number} sample
 */
function orderMs(digits, largeDigits, sample) {
  const large = primeFrom(10n ** BigInt(largeDigits - 1) * BigInt(1 + sample) + 1n);
  const from = 10n ** BigInt(digits - 2) * BigInt(55 + 5 * sample) + 1n;
  const small = primeFrom(from, (candidate) => isPrime(2n * candidate * large + 1n));
  // elementOrder does the order's work alone, without that of the cycle's length.
  const { ms, result } = timed(() =>
    core.elementOrder(2n * small * large + 1n, "X - 4", "X", { timeBudgetMs: 300_000 }),
  );
  assert.equal(result.order, String(small * large));
  return ms;
}

export function timeFactoring() {
  const rows = [
    [14, 40],
    [14, 100],
    [14, 280],
    [20, 40],
    [20, 100],
  ].map(([digits, largeDigits]) => {
    const times = Array.from(
      { length: SAMPLES },
      (_, sample) => orderMs(digits, largeDigits, sample) / 1000,
    ).sort((a, b) => a - b);
    return [
      String(digits),
      String(largeDigits),
      figure(times[SAMPLES >> 1]),
      figure(times[SAMPLES - 1]),
      digits === 14 ? "2" : "30",
    ];
  });
  printTable(
    [
      "digits of the prime",
      "of its cofactor",
      "median, s",
      `slowest of ${SAMPLES}, s`,
      "target, s",
    ],
    rows,
  );
}
