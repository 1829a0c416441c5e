import { engine } from "../engine/engine.js";
import { toError } from "../engine/errors.js";
import { Chain } from "../model/chain.js";
import { polynomialText } from "../ui/typeset.js";

/** @import { Input } from "../model/state.js" */

const MOST_DRAWS = 16;
const BUDGET_SLICES = 10;
const LISTING_EFFORT = 2000;

/**
 * @param {string} text
 * @param {string} message
 */
function wholeNumber(text, message) {
  if (!/^\d{1,18}$/.test(text.trim())) throw toError({ code: "bad-option", message });
  return BigInt(text);
}

/** @param {string} setting */
export function firstSeed(setting) {
  if (setting.trim() === "random") return BigInt(crypto.getRandomValues(new Uint32Array(1))[0]);
  return wholeNumber(setting, "The exercise’s seed must be a whole number, or “random”.");
}

/**
 * The chain of `randomIrreducible` for the first seed from `from` on that makes a good exercise:
 * one that has a next member, and is not the last one again. Some small fields have none.
 * @param {Input} input Its polynomial is not read.
 * @param {{ degree: string, from: bigint, last: Chain | null }} wanted
 * @param {AbortSignal} signal
 */
export async function drawStart({ q, ...input }, { degree, from, last }, signal) {
  const n = Number(wholeNumber(degree, "The exercise’s degree must be a whole number."));
  await engine.ready();
  const common = {
    modulus: input.modulus.trim() || null,
    timeBudgetMs: BUDGET_SLICES * engine.sliceMs,
  };
  const listing = { ...common, power: input.power.trim() || null, effort: LISTING_EFFORT };
  for (let seed = from; ; seed++) {
    const start = await engine.call("randomIrreducible", [q, n, { ...common, seed }], { signal });
    const text = polynomialText({ q }, start);
    const chain = new Chain(await engine.call("listChain", [q, text, listing], { signal }));
    const good = chain.after(0n) !== null && chain.key !== last?.key;
    if (good || seed - from + 1n === BigInt(MOST_DRAWS)) return { chain, seed };
  }
}
