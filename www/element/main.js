// The entry of irreducible-chain.js.
import { define } from "../ui/define.js";
import { defineViews } from "../views/index.js";
import { ChainElement } from "./chain-element.js";

defineViews();
define("irreducible-chain", ChainElement);
