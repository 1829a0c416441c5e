import { html, nothing } from "lit";
import { math } from "../../ui/math.js";
import { term } from "../../ui/term.js";
import { blank, choice } from "../common/parts.js";
import { DEFAULTS } from "../settings.js";
import { KINDS, SORTS } from "./request.js";

/** @import { ToolElement } from "../common/tool-element.js" */
/** @import { Settings } from "../settings.js" */
/** @import { Request } from "./finding.js" */

/** @type {[unknown, Settings][]} */
const EXAMPLES = [
  [html`degree 100 over ${math`\F_7`} with few terms`, { q: "7", n: "100" }],
  [
    html`primitive, degree 20 over ${math`\F_3`} with no ${math`X^19`}`,
    { q: "3", n: "20", kind: "primitive", fixed: "c19 = 0" },
  ],
  [html`all quadratics over ${math`\F_5`}`, { q: "5", n: "2", sort: "lex" }],
];

const irreducible = () =>
  html`A polynomial is <em>irreducible</em> when it is not a product of two of lower degree. Modulo
    one of degree ${math`n`}, the polynomials over ${math`\F_q`} form the field of ${math`q^n`}
    elements.`;

const primitive = () =>
  html`The <em>order</em> of an irreducible is the least ${math`e > 0`} with ${math`X^e = 1`} modulo
    it. The polynomial is <em>primitive</em> when that is the greatest possible, ${math`q^n - 1`}:
    the powers of ${math`X`} then run through all the non-zero elements of the field.`;

const LEAD = html`<p class="lead">
  Give a field and a degree, and get ${term("irreducible", irreducible)} or
  ${term("primitive", primitive)} polynomials. Fewer terms make arithmetic modulo them cheaper.
</p>`;

/**
 * @param {ToolElement} tool
 * @param {Request | undefined} request The last that could be read.
 * @param {string | undefined} culprit
 */
export function findForm(tool, request, culprit) {
  const resets = { count: DEFAULTS.find.count };
  /** @type {(key: string, label: unknown, options?: Parameters<typeof blank>[3]) => unknown} */
  const field = (key, label, options) =>
    blank(tool, key, label, { resets, invalid: culprit === key, ...options });
  const example = (/** @type {(typeof EXAMPLES)[number]} */ [name, settings]) =>
    html`<button class="link" @click=${() => tool.setState({ ...DEFAULTS.find, ...settings })}>
      ${name}
    </button>`;
  const extension = request?.field.modulus || tool.state.modulus;
  const top = request ? request.degree - 1 : 1;
  return html`${LEAD}
    <div class="row blanks">
      ${field("q", html`Field size ${math`q`}`, { size: "small", resets: { ...resets, modulus: "" } })}
      ${field("n", html`Degree ${math`n`}`)} ${choice(tool, "kind", "Kind", KINDS, resets)}
      ${choice(tool, "sort", "Sorting", SORTS, resets)}
    </div>
    <div class="row blanks">
      ${field("fixed", html`Coefficients ${math`c_j`} of ${math`X^j`}`, { size: "medium", placeholder: top > 0 ? `c${top} = 0, c0 = 1` : "c0 = 1" })}
      ${field("weight", "Terms at most", { placeholder: "any" })}
      ${extension ? field("modulus", "Modulus", { size: "medium", formula: true, placeholder: "the default" }) : nothing}
    </div>
    <p class="row aside controls">Try: ${EXAMPLES.map(example)}</p>`;
}
