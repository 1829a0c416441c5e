import { html } from "lit";
import { math } from "../ui/math.js";
import { DEFAULT_STATE } from "../model/state.js";

/** One start for each kind of chain. */
export const EXAMPLES = [
  { id: "paper", label: "the paper’s", q: "19", polynomial: DEFAULT_STATE.polynomial },
  { id: "primitive", label: "primitive", q: "19", polynomial: "X^6 + X + 3" },
  { id: "even", label: "even ending", q: "8191", polynomial: "X^2 + X + 33" },
  { id: "d", label: math`d > 1`, q: "5", polynomial: "X^6 + 4X^5 + 4X^4 + 4X^3 + 2X^2 + 4X + 3" },
  { id: "extension", label: html`over ${math`\F_9`}`, q: "9", polynomial: "X^3 + X + a + 2" },
  { id: "big-prime", label: "61-bit prime", q: "2^61 - 259", polynomial: "X^3 + X + 14" },
  { id: "big-degree", label: "degree 1536", q: "19", polynomial: "(X + 1)^1536 + (X + 1)^256 + 3" },
];
