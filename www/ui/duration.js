import { html } from "lit";
import { math } from "./math.js";

const YEAR = 365.25 * 86_400;
/** @type {[string, number][]} Longest first. */
const UNITS = [
  ["year", YEAR],
  ["day", 86_400],
  ["hour", 3600],
  ["minute", 60],
  ["second", 1],
];

/**
 * An estimate of time in words: "about 3 minutes", "about 10³¹ years".
 * @param {number} seconds Infinity stands for any time beyond the floats.
 */
export function duration(seconds) {
  if (seconds < 1) return html`less than a second`;
  if (seconds === Infinity) return html`more than ${math`10^300`} years`;
  if (seconds >= 1e5 * YEAR) {
    return html`about ${math`10^${Math.round(Math.log10(seconds / YEAR))}`} years`;
  }
  const [unit, length] = UNITS.find(([, length]) => seconds >= 1.5 * length) ?? ["second", 1];
  const count = Math.round(Number((seconds / length).toPrecision(2)));
  return html`about ${count} ${unit}${count === 1 ? "" : "s"}`;
}
