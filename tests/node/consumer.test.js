// Builds a crate that depends on this one for wasm, with bindings of its own.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { test } from "node:test";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("../../", import.meta.url));
const project = join(root, "target/consumer");
const TARGET = "wasm32-unknown-unknown";

const MANIFEST = `
[package]
name = "consumer"
edition = "2024"

[lib]
path = "../../tests/packages/wasm-consumer.rs"
crate-type = ["cdylib"]

[dependencies]
irreducible-chains = { path = "../..", default-features = false }
wasm-bindgen = "0.2"

[profile.dev]
debug = false
incremental = false

[workspace]
`;

test("without default features, a wasm consumer gets neither our exports nor our panic hook", () => {
  mkdirSync(project, { recursive: true });
  writeFileSync(join(project, "Cargo.toml"), MANIFEST);
  writeFileSync(join(project, "package.json"), '{ "type": "commonjs" }');
  copyFileSync(join(root, "Cargo.lock"), join(project, "Cargo.lock"));
  const run = (command, ...args) => execFileSync(command, args, { cwd: project });
  // A cdylib's files have no hash in their names, so a shared target folder would lose the project's own.
  run("cargo", "build", "--quiet", "--target", TARGET, "--target-dir", "build");
  run(
    "wasm-bindgen",
    "--target",
    "nodejs",
    "--out-dir",
    ".",
    `build/${TARGET}/debug/consumer.wasm`,
  );

  const consumer = createRequire(import.meta.url)(join(project, "consumer.js"));
  assert.deepEqual(Object.keys(consumer), ["chain_length"]);
  assert.equal(consumer.chain_length("19", "X^3 + X + 1"), "15");
  assert.doesNotMatch(readFileSync(join(project, "consumer.js"), "utf8"), /console\.error/);
});
