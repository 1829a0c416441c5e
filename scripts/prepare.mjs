// npm's `prepare`. It builds the package for a project that installs it from a folder or from git.
// npm also runs it after a contributor's `npm ci`, which only wants the tools.
import { execFileSync } from "node:child_process";
import { existsSync, realpathSync } from "node:fs";

const BUILT = ["www/pkg/irreducible_chains_bg.wasm", "www/dist/irreducible-chain.js"];

const { npm_command: command, npm_config_local_prefix: project = "." } = process.env;
const forContributor = realpathSync(project) === realpathSync(".") && command !== "link";

if (!forContributor && !BUILT.every((file) => existsSync(file))) {
  execFileSync("bash", ["build.sh"], { stdio: "inherit" });
}
