// The native FLINT peer, built against the library in the python-flint wheel.
import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { distribution } from "../measure.mjs";

const program = "target/bench/flint-walk";

/** Compiles the peer. @returns {string} FLINT's version */
export function buildFlint() {
  const wheel = process.env.FLINT_WHEEL;
  if (!wheel) throw new Error("Run the benchmark with ./build.sh bench, which installs FLINT.");
  const files = readdirSync(wheel, { recursive: true, encoding: "utf8" });
  const library = join(wheel, String(files.find((file) => /libflint[^/]*\.(so|dylib)/.test(file))));
  mkdirSync(dirname(program), { recursive: true });
  execFileSync("cc", [
    "-O3",
    "benches/peers/flint-walk.c",
    library,
    `-Wl,-rpath,${dirname(library)}`,
    "-o",
    program,
  ]);
  return run([]).trim();
}

/** @param {string[]} args */
function run(args) {
  return execFileSync(program, args, { encoding: "utf8" });
}

/** @param {import("../walks.mjs").Workload} workload */
export function flintWalk({ q, count, coeffs }) {
  const [ns, ...counts] = run([q, count, ...coeffs].map(String))
    .split(" ")
    .map(Number);
  return { ms: ns / 1e6, weightDistribution: distribution(counts) };
}
