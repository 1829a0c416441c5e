// The entry for Node, whose fetch cannot read the wasm file that `init` asks for by default.
import { readFile } from "node:fs/promises";
import initFrom from "../www/pkg/irreducible_chains.js";

export * from "../www/pkg/irreducible_chains.js";

const WASM = new URL("../www/pkg/irreducible_chains_bg.wasm", import.meta.url);

/** @type {typeof initFrom} */
export default function init(source) {
  return initFrom(source ?? { module_or_path: readFile(WASM) });
}
