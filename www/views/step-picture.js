import { html, nothing, svg } from "lit";
import { formatPolynomial } from "../pkg/irreducible_chains.js";
import { svgMath } from "../ui/math.js";
import { short, text } from "./drawing.js";

/** @import { Coefficient, explainStep } from "../pkg/irreducible_chains.js" */

const CELL_HEIGHT = 25;
const ROW_TOPS = [4, 34, 82, 142];
const LEFT = 62;
const LONGEST_ENTRY = 6;

/**
 * The step on coefficient lists: signs flip, odd places of the product vanish, even ones close up.
 * Where the lists are too long, their low ends are drawn; a star stands for a long coefficient.
 * @param {ReturnType<typeof explainStep>} step
 * @param {number} width
 * @param {boolean} balanced
 */
export function stepPicture({ field, coeffs, mirror, product, next }, width, balanced) {
  const degree = coeffs.length - 1;
  const mostPlaces = Math.floor((width - LEFT) / 20);
  const write = (/** @type {Coefficient} */ coefficient) => {
    const entry = formatPolynomial(field.q, [coefficient], { format: "unicode", balanced }).replace(
      /\s/g,
      "",
    );
    return entry.length > LONGEST_ENTRY ? "∗" : entry;
  };
  const written = [coeffs, mirror, product, next].map((list) =>
    list.slice(0, mostPlaces).map(write),
  );
  const longest = Math.max(...written.flat().map((entry) => entry.length));
  const narrowest = Math.max(20, longest * 7.2 + 6);
  const fitting = Math.floor((width - LEFT) / narrowest);
  const cut = 2 * degree + 1 > fitting;
  const top = cut ? Math.max(1, Math.floor((fitting - 2) / 2)) : degree;
  const pitch = Math.min(Math.max(52, narrowest), (width - LEFT) / (2 * top + (cut ? 2 : 1)));
  // Constant terms are on the right, as in the equations.
  const x = (/** @type {number} */ exponent) =>
    short(LEFT + (2 * top - exponent + (cut ? 1.5 : 0.5)) * pitch);

  /**
   * @param {number} row
   * @param {string} name
   * @param {(exponent: number) => string} kind
   */
  const drawRow = (row, name, kind) => {
    const y = ROW_TOPS[row];
    const entries = written[row].slice(0, (row === 2 ? 2 * top : top) + 1);
    return [
      text(0, y + 17, name, { anchor: "start" }),
      cut ? text(x(entries.length), y + 17, "⋯") : nothing,
      entries.map(
        (entry, exponent) => svg`<g class=${kind(exponent)}>
        <rect x=${short(x(exponent) - pitch / 2 + 1)} y=${y} width=${short(pitch - 2)} height=${CELL_HEIGHT} rx="2" />
        ${text(
          x(exponent),
          y + 17.5,
          entry.split(/(a)/).map((part) => (part === "a" ? svgMath`a` : part)),
          { kind: "" },
        )}</g>`,
      ),
    ];
  };
  const [from, to] = [ROW_TOPS[2] + CELL_HEIGHT + 1, ROW_TOPS[3] - 1];
  const closing = Array.from(
    { length: top + 1 },
    (_, i) => `M${x(2 * i)} ${from}C${x(2 * i)} ${from + 20} ${x(i)} ${to - 20} ${x(i)} ${to}`,
  );
  const description =
    "The coefficients of the member, its mirror and their product. Every odd place of the product is zero, and its even places are the coefficients of the result.";
  return html`<svg
    class="picture"
    viewBox="0 0 ${width} ${ROW_TOPS[3] + CELL_HEIGHT + 4}"
    role="img"
    aria-label=${description}
  >
    ${drawRow(0, "member", () => "kept")}
    ${drawRow(1, "mirror", (exponent) => ((degree - exponent) % 2 === 1 ? "negated" : "kept"))}
    <path class="line" d="M0 ${ROW_TOPS[2] - 11}H${short(x(0) + pitch / 2)}" />
    ${drawRow(2, "product", (exponent) => (exponent % 2 === 1 ? "cancelled" : "kept"))}
    <path class="line" d=${closing.join("")} />
    ${drawRow(3, "result", () => "kept")}
  </svg>`;
}
