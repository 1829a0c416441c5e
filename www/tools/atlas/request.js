import { defaultPower } from "../../engine/power.js";

/** @import { ChainModel } from "../../model/model.js" */
/** @import { Settings } from "../settings.js" */

// There are about qⁿ/n irreducibles of degree n. These only choose a default; the core has the limit.
const MOST_NODES = 50_000;
const COMFORTABLE_NODES = 2500;
const FALLBACK_Q = "19";

/**
 * What the atlas takes where the reader leaves a blank: from the chain, or in a figure with none,
 * from the attributes. A power of null is the default of the atlas's own field.
 * @param {ChainModel} model
 */
function surroundings({ chain, state }) {
  if (!chain) {
    const [modulus, power] = [state.modulus.trim() || null, state.power.trim() || null];
    return { q: state.q, modulus, degree: Infinity, power };
  }
  const { field, degree, power } = chain.run;
  const chosen = power === defaultPower(field) ? null : String(power);
  return { q: field.q, modulus: field.modulus, degree, power: chosen };
}

/**
 * The atlas to draw.
 * @param {ChainModel} model
 * @param {Settings} settings
 */
export function atlasRequest(model, settings) {
  const around = surroundings(model);
  const ownField = !settings.q.trim() && !(Number(around.q) > MOST_NODES);
  const q = ownField ? around.q : settings.q.trim() ? settings.q : FALLBACK_Q;
  const nodes = (/** @type {number} */ n) => Number(q) ** n / n;
  let degree = ownField ? around.degree : Infinity;
  if (!(nodes(degree) <= MOST_NODES)) {
    degree = 1;
    while (Number(q) > 1 && nodes(degree + 1) <= COMFORTABLE_NODES) degree++;
  }
  return {
    q,
    n: settings.n.trim() ? settings.n : String(degree),
    modulus: ownField ? around.modulus : null,
    power: settings.power.trim() ? settings.power : around.power,
  };
}
