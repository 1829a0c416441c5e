// What a fresh checkout does for those who use npm or wasm-pack on it directly.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";

const root = new URL("../../", import.meta.url);
const read = (path) => readFileSync(new URL(path, root), "utf8");
const WASM = "www/pkg/irreducible_chains_bg.wasm";
const ELEMENT = "www/dist/irreducible-chain.js";

/** The package's own npm scripts, around a build.sh that only writes the two files. */
function checkoutWithQuickBuild(t) {
  const scratch = mkdtempSync(join(tmpdir(), "irreducible-checkout-"));
  t.after(() => rmSync(scratch, { recursive: true }));
  const checkout = join(scratch, "checkout");
  cpSync(new URL("scripts/prepare.mjs", root), join(checkout, "scripts/prepare.mjs"));
  const { devDependencies, ...manifest } = JSON.parse(read("package.json"));
  writeFileSync(join(checkout, "package.json"), JSON.stringify(manifest));
  writeFileSync(join(checkout, "build.sh"), `mkdir -p www/pkg www/dist; touch ${WASM} ${ELEMENT}`);
  return { scratch, checkout };
}

const npm = (cwd, ...args) =>
  execFileSync("npm", [...args, "--offline", "--no-audit", "--no-fund"], { cwd });

function expectInstallsElement(scratch, source) {
  const project = join(scratch, "project");
  mkdirSync(project);
  writeFileSync(join(project, "package.json"), "{}");
  npm(project, "install", source);
  assert.ok(existsSync(join(project, "node_modules/irreducible-chains", ELEMENT)));
}

test("a contributor's npm install or npm ci starts no build", (t) => {
  const { checkout } = checkoutWithQuickBuild(t);
  npm(checkout, "install");
  npm(checkout, "ci");
  assert.equal(existsSync(join(checkout, "www")), false);
});

test("a folder install has the element, also when only the wasm had been built", (t) => {
  const { scratch, checkout } = checkoutWithQuickBuild(t);
  mkdirSync(join(checkout, "www/pkg"), { recursive: true });
  writeFileSync(join(checkout, WASM), "");
  expectInstallsElement(scratch, checkout);
});

test("an install from git builds the element", (t) => {
  const { scratch, checkout } = checkoutWithQuickBuild(t);
  const author = ["-c", "user.name=test", "-c", "user.email=test@example.org"];
  for (const args of [["init"], ["add", "."], [...author, "commit", "-m", "Start"]]) {
    execFileSync("git", args, { cwd: checkout, stdio: "ignore" });
  }
  expectInstallsElement(scratch, `git+file://${checkout}`);
});

test("the wasm tests' timeouts are committed, and name no path of one machine", () => {
  const [, seconds] = read(".cargo/config.toml").match(/^WASM_BINDGEN_TEST_TIMEOUT = "(\d+)"/m);
  assert.ok(JSON.parse(read("webdriver.json")).timeouts.script >= 1000 * seconds);
  assert.doesNotMatch(read("webdriver.json"), /binary|\//);
  assert.doesNotMatch(read(".gitignore"), /webdriver/);
});
