import { html } from "lit";
import { DEFAULT_STATE } from "../model/state.js";
import { math } from "../ui/math.js";

/** @type {{ id: string, label: unknown, q: string, polynomial: string, power?: string }[]} One start for each kind of chain. */
export const EXAMPLES = [
  { id: "paper", label: "the paper’s", q: "19", polynomial: DEFAULT_STATE.polynomial },
  { id: "d", label: math`d > 1`, q: "3", polynomial: "X^3 + 2X + 2" },
  { id: "even", label: "even ending", q: "8191", polynomial: "X^2 + X + 33" },
  { id: "primitive", label: "primitive", q: "19", polynomial: "X^6 + X + 3" },
  {
    id: "all-primitive",
    label: "all primitive",
    q: "19",
    polynomial: "(X + 5)^6 + (X + 5)^2 + 1",
    power: "11",
  },
  { id: "binary", label: html`all 18 over ${math`\F_2`}`, q: "2", polynomial: "X^7 + X + 1" },
  { id: "aes", label: "AES", q: "2", polynomial: "X^8 + X^4 + X^3 + X + 1" },
  { id: "extension", label: html`over ${math`\F_9`}`, q: "9", polynomial: "X^3 + X + a + 2" },
  { id: "big-prime", label: "61-bit prime", q: "2^61 - 259", polynomial: "X^3 + X + 14" },
  { id: "big-degree", label: "degree 1536", q: "19", polynomial: "(X + 1)^1536 + (X + 1)^256 + 3" },
];
