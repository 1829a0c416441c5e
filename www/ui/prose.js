// Sentences of the core, which writes its mathematics as plain text: F_7, C_0, 2^r, qⁿ − 1.
import { html } from "lit";
import { CITATION, cite } from "./cite.js";

const QUOTED = /“[^”]*”/;
const FIELD_LETTER = /(?<![A-Za-z])F(?=_[\dpq(])/;
const SCRIPT = /[_^](?:\d+|[a-z](?![a-z])|\((?:[^()]|\([^()]*\))*\))|[ⁿ⁰¹²³⁴-⁹ᵏ]+/;
// A letter that stands alone, and is neither an article nor part of a code such as U+00A0 or 0x1b.
const VARIABLE =
  /(?<![A-Za-z'’\\]|U\+\w*|\b0[xb]\w*)(?!U\+)[B-Zb-z](?![A-Za-z]|(?<=\b0[xb]))|[α-ω]/;
const NOTATION = new RegExp(
  `(${[QUOTED, CITATION, FIELD_LETTER, SCRIPT, VARIABLE].map(({ source }) => source).join("|")})`,
);

/**
 * Sets the formulas in a sentence, and links the results that it cites. What it quotes is the
 * reader's text, or text to type, and stays as it is.
 * @param {string} sentence
 * @returns {unknown[]}
 */
export function prose(sentence) {
  return sentence.split(NOTATION).map((part, place, parts) => {
    if (place % 2 === 0 || part[0] === "“") return part;
    if (CITATION.test(part)) return cite(part);
    if (part === "F" && parts[place + 1] === "" && /^_[\dpq(]/.test(parts[place + 2])) return "𝔽";
    const inside = part.slice(1).replace(/^\((.*)\)$/, "$1");
    if (part[0] === "_") return html`<sub>${prose(inside)}</sub>`;
    if (part[0] === "^") return html`<sup>${prose(inside)}</sup>`;
    const plain = part.normalize("NFKC");
    return plain === part ? html`<i>${part}</i>` : html`<sup>${prose(plain)}</sup>`;
  });
}
