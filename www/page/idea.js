import { html } from "lit";
import { math } from "../ui/math.js";
import { ModelElement } from "../views/view.js";
import styles from "./idea.css";

/** What a step is, in two sentences and a formula. */
export class Idea extends ModelElement {
  static styles = [ModelElement.styles, styles];

  render() {
    const power = this.model.chain?.power ?? 2;
    const verb = { 2: "Square", 3: "Cube" }[power] ?? html`Take ${math`β^${power}`} for`;
    const formula =
      power === 2
        ? math`C_{i+1}(X^2) = (-1)^n C_i(X) C_i(-X)`
        : math`C_i = ∏(X - β)  →  C_{i+1} = ∏(X - β^${power})`;
    return html`<p>
        ${verb} every root ${math`β`} of an irreducible polynomial. Unless two of the results
        coincide, they are the roots of an irreducible of the same degree&nbsp;${math`n`}. This
        <em>step</em> needs only the coefficients; repeated, it makes a <em>chain</em>.
        <a href="note.html" class="controls">Learn&nbsp;why.</a>
      </p>
      <p class="formula">${formula}</p>`;
  }
}
