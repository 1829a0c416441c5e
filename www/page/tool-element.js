import { LitElement } from "lit";
import { engine } from "../engine/engine.js";
import base from "../ui/base.css";

/** @import { CSSResultGroup, PropertyDeclarations } from "lit" */
/** @import { Chain } from "../model/chain.js" */
/** @import { WeightTally } from "../model/extensions.js" */
/** @import { FieldInfo, Polynomial } from "../pkg/irreducible_chains.js" */

/**
 * @typedef {object} Tool
 * @property {string} id Names the tool in the URL: `tool=<id>`, and `<id>.<key>=…` for its state.
 * @property {string} title
 * @property {Record<string, string>} defaults Its keys in the URL, with the values left out of it.
 * @property {new () => ToolElement} element Registered by the page as `irreducible-tool-<id>`.
 */

/**
 * @typedef {object} ToolActions
 * @property {(patch: Record<string, string>) => void} setState
 * @property {(start: Polynomial | string, field?: FieldInfo) => void} setStart Over the chain's field, unless another is given.
 * @property {(index: string | bigint) => void} select
 * @property {(chain: Chain, tally: WeightTally) => void} reportWeights Shows a count from member 0 in the histogram, if `chain` is still the current one.
 */

/** The base of a tool's view. The page sets every property before the first render. */
export class ToolElement extends LitElement {
  /** @type {CSSResultGroup} */
  static styles = [base];
  /** @type {PropertyDeclarations} */
  static properties = {
    chain: { attribute: false },
    state: { attribute: false },
    selected: { attribute: false },
    balanced: { attribute: false },
    active: { attribute: false },
  };

  engine = engine;

  constructor() {
    super();
    /** @type {Chain} The last good result; replaced, with the same `key`, as the order is found. */
    this.chain;
    /** @type {ToolActions} */
    this.actions;
    /** @type {Record<string, string>} Every key of the tool's defaults, as the URL has it. */
    this.state = {};
    /** The index of the selected member. */
    this.selected = 0n;
    /** Whether the reader wants balanced residues. */
    this.balanced = false;
    /** False while another tool's tab is open. A tool stays on the page once it has been opened. */
    this.active = false;
  }
}
