import init, { runConstruction } from "irreducible-chains";
import { IrreducibleChainElement } from "irreducible-chains/element";

async function main() {
  await init();
  const { length } = runConstruction(19, [3, 8, 16, 1, 15, 6, 1]);
  const element = new IrreducibleChainElement();
  element.setAttribute("polynomial", "X^3 + X + 1");
  element.addEventListener("chain-result", ({ detail }) => {
    document.querySelector("output").value = `${length} ${detail.length}`;
  });
  document.body.append(element);
}

main();
