import assert from "node:assert/strict";
import init, { runConstruction } from "irreducible-chains";

await init();
assert.equal(runConstruction(19, [3, 8, 16, 1, 15, 6, 1]).length, "885");
assert.throws(() => runConstruction(19, "X^2 - 1"), { code: "reducible" });
