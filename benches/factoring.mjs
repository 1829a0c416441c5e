// How long the order takes when a prime of a given size must be split off.
import assert from "node:assert/strict";
import { core, figure, printTable, timed } from "./measure.mjs";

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
  const large = primeFrom(10n ** BigInt(largeDigits - 3) * BigInt(900 + sample) + 1n);
  const from = 10n ** BigInt(digits - 3) * BigInt(900 + sample) + 1n;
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
    { digits: 14, samples: 99, target: 2 },
    { digits: 20, samples: 25, target: 30 },
  ].flatMap(({ digits, samples, target }) =>
    [40, 100, 280].map((largeDigits) => {
      const times = Array.from(
        { length: samples },
        (_, sample) => orderMs(digits, largeDigits, sample) / 1000,
      ).sort((a, b) => a - b);
      return [
        String(digits),
        String(largeDigits),
        figure(times[samples >> 1]),
        figure(times[samples - 1]),
        `${times.filter((time) => time <= target).length} of ${samples} in ${target} s`,
      ];
    }),
  );
  printTable(["digits of the prime", "of its cofactor", "median, s", "slowest, s", "target"], rows);
}
