#!/usr/bin/env bash
# Installs the npm package and the crate as a user would, in empty folders, and runs them.
# `./build.sh package` calls it. The git installs take the last commit, not the work tree.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
fixtures=$root/tests/packages
vite_version=8

scratch=$(mktemp -d "${TMPDIR:-/tmp}/irreducible-chains.XXXXXX")
trap 'rm -rf "$scratch"' EXIT

# Debian 12's cargo cannot fetch through its own libgit2; the git command works everywhere.
export CARGO_NET_GIT_FETCH_WITH_CLI=true

step() { echo "try-packages: $*" >&2; }

# npm_project FOLDER PACKAGE…
npm_project() {
  mkdir "$scratch/$1"
  cd "$scratch/$1"
  shift
  echo '{ "private": true, "type": "module" }' >package.json
  cp "$fixtures"/{in-node.mjs,types.mts,index.html,app.js} .
  npm install --no-audit --no-fund "$@"
}

# crate_project FOLDER "DEPENDENCY KEYS"
crate_project() {
  mkdir -p "$scratch/$1/src"
  cd "$scratch/$1"
  cp "$fixtures/consumer.rs" src/main.rs
  cat >Cargo.toml <<TOML
[package]
name = "$1"
edition = "2024"

[dependencies]
irreducible-chains = { $2 }
TOML
  cargo run --quiet --target-dir "$scratch/target"
}

step "the npm tarball, in Node"
cd "$root"
npm pack --silent --pack-destination "$scratch"
npm_project from-tarball "$scratch"/*.tgz "vite@$vite_version"
node in-node.mjs

step "its types"
tsc=("$root/node_modules/.bin/tsc" --strict --noEmit --target es2022 types.mts)
"${tsc[@]}" --module nodenext
"${tsc[@]}" --module esnext --moduleResolution bundler

step "the API and the element, bundled by Vite, in Chromium"
node_modules/.bin/vite build --logLevel error
SITE_DIR=$PWD/dist node "$fixtures/open-bundle.mjs"

step "npm install from a git URL, which builds the package"
npm_project from-git "git+file://$root"
node in-node.mjs
test -s node_modules/irreducible-chains/www/dist/irreducible-chain.js

step "the crate from cargo package"
cd "$root"
cargo package --quiet --allow-dirty --no-verify --target-dir "$scratch/target"
mkdir "$scratch/unpacked"
tar -xzf "$scratch"/target/package/*.crate -C "$scratch/unpacked" --strip-components 1
crate_project crate-from-package 'path = "../unpacked"'

step "the crate as a git dependency"
crate_project crate-from-git "git = \"file://$root\""

step "all of them work"
