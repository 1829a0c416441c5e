import { html } from "lit";

// A raised or lowered part, or a letter that stands alone and is not the article.
const NOTATION = /([_^](?:\d+|[a-z]|\([^()]*\))|[ⁿ²⁴]|(?<![A-Za-z'’])[B-Zb-z](?![A-Za-z]))/;

/**
 * Sets the formulas in a sentence of the core, which writes them as C_0, 2^r and X².
 * @param {string} sentence
 * @returns {unknown[]}
 */
export function prose(sentence) {
  return sentence.split(NOTATION).map((part, place) => {
    if (place % 2 === 0) return part;
    const inside = part.slice(1).replace(/^\((.*)\)$/, "$1");
    if (part[0] === "_") return html`<sub>${prose(inside)}</sub>`;
    if (part[0] === "^") return html`<sup>${prose(inside)}</sup>`;
    const plain = part.normalize("NFKC");
    return plain === part ? html`<i>${part}</i>` : html`<sup>${prose(plain)}</sup>`;
  });
}
