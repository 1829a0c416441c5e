import { readFileSync } from "node:fs";
import * as exported from "../../www/pkg/irreducible_chains.js";

const read = (path) => readFileSync(new URL(path, import.meta.url));

export const core = exported;
export const { memory } = core.initSync({
  module: read("../../www/pkg/irreducible_chains_bg.wasm"),
});
export const vectors = (name) => JSON.parse(read(`../vectors/${name}.json`));
export const declaredTypes = String(read("../../www/pkg/irreducible_chains.d.ts"));

/** The error that `call` throws. */
export function refusal(call) {
  try {
    call();
  } catch (error) {
    return error;
  }
  throw new Error(`not refused: ${call}`);
}
