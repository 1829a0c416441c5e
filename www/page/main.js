// The entry of page.js. A file made by "Save as HTML" holds it too, with an element but no page.
import "../element/main.js";
import { mountPlayground } from "./playground.js";

/** @import { ChainElement } from "../element/chain-element.js" */

const element = document.querySelector("irreducible-chain#playground");
if (element) mountPlayground(/** @type {ChainElement} */ (element));
