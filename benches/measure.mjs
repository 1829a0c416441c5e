// What the benchmarks share: the shipped wasm, a stopwatch and Markdown tables.
import { readFileSync } from "node:fs";
import * as exported from "../www/pkg/irreducible_chains.js";

export const core = exported;
const { memory } = core.initSync({
  module: readFileSync(new URL("../www/pkg/irreducible_chains_bg.wasm", import.meta.url)),
});

export const wasmMegabytes = () => memory.buffer.byteLength / 1e6;

/** @template T @param {() => T} work */
export function timed(work) {
  const start = performance.now();
  const result = work();
  return { ms: performance.now() - start, result };
}

/**
 * The least time of each of several measurements, taken in turn so that they share the machine's noise.
 * @param {number} rounds @param {(() => {ms: number})[]} measurements
 */
export function fastest(rounds, ...measurements) {
  const times = Array.from({ length: rounds }, () => measurements.map((measure) => measure().ms));
  return measurements.map((_, place) => Math.min(...times.map((round) => round[place])));
}

/** Gives V8 the time to optimise what `work` runs. @param {() => unknown} work */
export function warmUp(work, ms = 300) {
  const end = performance.now() + ms;
  do work();
  while (performance.now() < end);
}

/** @param {number[]} counts by weight */
export const distribution = (counts) =>
  counts.map((count, weight) => ({ weight, count })).filter(({ count }) => count > 0);

/** Three significant digits. @param {number} value */
export const figure = (value) => Number(value.toPrecision(3)).toLocaleString("en");

/** @param {string[]} heading @param {string[][]} rows */
export function printTable(heading, rows) {
  const widths = heading.map((_, column) =>
    Math.max(...[heading, ...rows].map((row) => row[column].length)),
  );
  const rule = widths.map((width) => "-".repeat(width));
  for (const row of [heading, rule, ...rows]) {
    console.log(`| ${row.map((cell, column) => cell.padEnd(widths[column])).join(" | ")} |`);
  }
  console.log();
}
