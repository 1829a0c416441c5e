// The entry of irreducible-chain.js.
import { define } from "../ui/define.js";
import { defineCatalogue } from "./catalogue.js";
import { ChainElement } from "./chain-element.js";

defineCatalogue();
define("irreducible-chain", ChainElement);
