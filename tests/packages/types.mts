import init, { runConstruction, type Run } from "irreducible-chains";
import { IrreducibleChainElement } from "irreducible-chains/element";

await init();
const run: Run = runConstruction(19, "X^3 + X + 1", { limit: 5 });
export const length: string | null = run.length;
// @ts-expect-error A length is a decimal string.
export const rounded: number = run.length;
// @ts-expect-error There is no such option.
runConstruction(19, "X^3 + X + 1", { limits: 5 });

const element: IrreducibleChainElement = document.createElement("irreducible-chain");
element.addEventListener("chain-select", ({ detail }) => {
  const weight: number = detail.weight;
  // @ts-expect-error An index is a decimal string.
  return weight * detail.index;
});

element.q = 7n;
element.polynomial = [1, 1, 0, 1];
element.views = ["chain", "atlas"];
element.atlasN = 2;
element.power = null;
export const q: string = element.q;
// @ts-expect-error There is no such theme.
element.theme = "sepia";
element.addEventListener("chain-answer", ({ detail }) => detail.correct satisfies boolean);
