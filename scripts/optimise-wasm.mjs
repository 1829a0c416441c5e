// Copies wasm-pack's output to its place, with the wasm optimised.
// usage: node scripts/optimise-wasm.mjs FROM TO
import { execFileSync } from "node:child_process";
import { copyFileSync, mkdirSync, renameSync } from "node:fs";
import { join } from "node:path";

const [from, to] = process.argv.slice(2);
const wasm = "irreducible_chains_bg.wasm";
const optimised = join(from, "optimised.wasm");

// Named one by one, so that the optimiser brings in nothing that the oldest supported browsers lack.
const features = [
  "simd",
  "bulk-memory",
  "sign-ext",
  "mutable-globals",
  "nontrapping-float-to-int",
  "reference-types",
  "multivalue",
].map((feature) => `--enable-${feature}`);

execFileSync(
  process.execPath,
  ["node_modules/binaryen/bin/wasm-opt", "-O2", "--strip-debug", "--strip-producers", ...features, join(from, wasm), "-o", optimised],
  { stdio: "inherit" },
);
mkdirSync(to, { recursive: true });
renameSync(optimised, join(to, wasm));
for (const file of ["irreducible_chains.js", "irreducible_chains.d.ts"]) {
  copyFileSync(join(from, file), join(to, file));
}
