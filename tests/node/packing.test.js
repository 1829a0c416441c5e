import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { mergeStreams, sortIntoStreams } from "../../www/engine/wasm-streams.js";

test("bytes that are sorted into streams merge back, whether they are wasm or not", () => {
  const wasm = readFileSync(new URL("../../www/pkg/irreducible_chains_bg.wasm", import.meta.url));
  const noise = Uint8Array.from({ length: 50_000 }, (_, i) => Math.imul(i * i, 0x9e3779b1) >>> 24);
  for (const bytes of [new Uint8Array(wasm), noise]) {
    for (const end of [0, 1001, bytes.length]) {
      const { sorted, bounds } = sortIntoStreams(bytes, end);
      assert.equal(Buffer.compare(sorted, bytes) === 0, end === 0);
      assert.equal(Buffer.compare(mergeStreams(sorted, bounds), bytes), 0);
    }
  }
});
