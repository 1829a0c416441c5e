import { Pace } from "./pace.js";
import { splitWalk } from "./split-walk.js";
import { throttled } from "./throttle.js";

/** @import { WeightCounter } from "../../model/extensions.js" */
/** @import { Weights } from "../../pkg/irreducible_chains.js" */
/** @import { Walk } from "./split-walk.js" */

/** @param {Parameters<WeightCounter>[0]} job */
async function count({ chain, engine, from, signal, report }) {
  const counts = new Map(from.weightDistribution.map(({ weight, count }) => [weight, count]));
  let { scanned, complete } = from;
  const reportNow = () => {
    const weightDistribution = [...counts].map(([weight, count]) => ({ weight, count }));
    weightDistribution.sort((a, b) => a.weight - b.weight);
    report({ weightDistribution, scanned, complete });
  };
  const reportSoon = throttled(reportNow);
  const options = { ...chain.options, timeBudgetMs: 0 };

  /** @type {Walk<{ from: bigint }, Weights>} */
  const walk = {
    legs: complete ? [] : [{ from: scanned }],
    scan: (_leg, range, signal) =>
      engine.call("countWeights", [chain.q, chain.start, { ...options, ...range }], { signal }),
    take(_leg, result) {
      for (const { weight, count } of result.weightDistribution) {
        counts.set(weight, (counts.get(weight) ?? 0) + count);
      }
      scanned += BigInt(result.scanned);
      complete = result.next === null;
      reportSoon();
      return true;
    },
    workers: engine.parallelism,
    pace: new Pace(engine, chain.run),
    signal,
  };
  await splitWalk(walk);
  reportNow();
}

/**
 * The seconds that the rest of the count would take, from a short trial; null if the length is unknown.
 * @param {Omit<Parameters<WeightCounter>[0], "report">} job
 */
async function forecast({ chain, engine, from, signal }) {
  if (chain.length === null) return null;
  const rate = await engine.call("timeWalk", [chain.q, chain.start, chain.options], { signal });
  return Number(chain.length - from.scanned) / (rate * engine.parallelism);
}

export const countWholeChain = Object.assign(count, { forecast });
