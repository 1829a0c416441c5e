// The embed is a classic script that defines the element; this gives it a module's export.
import "../www/dist/irreducible-chain.js";

export const IrreducibleChainElement = globalThis.customElements.get("irreducible-chain");
