/** @import { WeightOdds } from "../engine/operations.js" */
/** @import { WeightTally } from "../model/extensions.js" */

/** @typedef {{ weight: number, count: number, expected: number }} Column */

const WORTH_SHOWING = 0.25;
const LONGEST_GAP = 3;

/**
 * The histogram's columns: the weights that occur or are expected to, with null for each long run
 * of others.
 * @param {WeightTally} tally
 * @param {WeightOdds} odds
 * @returns {(Column | null)[]}
 */
export function weightColumns({ weightDistribution, scanned }, odds) {
  const counts = new Map(weightDistribution.map(({ weight, count }) => [weight, count]));
  const expected = new Map(
    odds.map(({ weight, probability }) => [weight, probability * Number(scanned)]),
  );
  const likely = [...expected]
    .filter(([, count]) => count >= WORTH_SHOWING)
    .map(([weight]) => weight);
  const weights = [...new Set([...counts.keys(), ...likely])].sort((a, b) => a - b);
  const column = (/** @type {number} */ weight) => ({
    weight,
    count: counts.get(weight) ?? 0,
    expected: expected.get(weight) ?? 0,
  });
  return weights.flatMap((weight, place) => {
    const gap = place === 0 ? 0 : weight - weights[place - 1] - 1;
    if (gap > LONGEST_GAP) return [null, column(weight)];
    return Array.from({ length: gap + 1 }, (_, offset) => column(weight - gap + offset));
  });
}
