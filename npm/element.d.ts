import type { ChainError, ErrorCode, Member, Run } from "../www/pkg/irreducible_chains.js";

/** The element's events, which all bubble. */
export interface IrreducibleChainEventMap {
  "chain-result": CustomEvent<Omit<Run, "chain">>;
  "chain-select": CustomEvent<Omit<Member, "repeatOf">>;
  "chain-error": CustomEvent<
    Pick<ChainError, "message" | "argument" | "position" | "factors"> & {
      code: ErrorCode | "unavailable" | "crashed";
    }
  >;
}

/** `<irreducible-chain>`, which importing this module defines. Its attributes control it. */
export class IrreducibleChainElement extends HTMLElement {}

declare global {
  interface HTMLElementTagNameMap {
    "irreducible-chain": IrreducibleChainElement;
  }
  interface GlobalEventHandlersEventMap extends IrreducibleChainEventMap {}
}
