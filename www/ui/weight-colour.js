import { scaleLinear } from "d3-scale";
import { interpolateViridis } from "d3-scale-chromatic";

/**
 * The one colour scale for weights: the heaviest are a quiet blue and the lightest a bright green.
 * The ends of viridis are left out, since each vanishes on one of the two backgrounds.
 * @param {{ weight: number }[]} distribution By rising weight.
 * @returns {(weight: number) => string}
 */
export function weightColours(distribution) {
  const lightest = distribution[0]?.weight ?? 0;
  const heaviest = distribution.at(-1)?.weight ?? 0;
  const position = scaleLinear([heaviest, Math.min(lightest, heaviest - 1)], [0.3, 0.88]);
  position.clamp(true);
  return (weight) => interpolateViridis(position(weight));
}
