/** @import { ChainModel } from "../model/model.js" */

/**
 * Makes a listener for the model that tells the host of each new result, selection and error.
 * @param {HTMLElement} element
 * @param {ChainModel} model
 */
export function announcer(element, model) {
  /** @type {Map<string, unknown>} */
  const announced = new Map();

  /**
   * @param {string} type
   * @param {unknown} identity The event is sent when this changes.
   * @param {unknown} detail
   */
  function announce(type, identity, detail) {
    if (announced.get(type) === identity) return;
    announced.set(type, identity);
    element.dispatchEvent(
      new CustomEvent(type, { detail: structuredClone(detail), bubbles: true }),
    );
  }

  return () => {
    const { chain, computation, selection } = model;
    const failure = computation.listing.failure ?? selection.lookup.failure;
    if (failure) announce("chain-error", failure, failure);
    if (!chain || !computation.current) return;
    announce("chain-result", chain, chain.run);
    const member = selection.lookup.running ? null : model.selectedMember;
    if (member)
      announce("chain-select", member.index + chain.key, {
        ...member,
        index: String(member.index),
      });
  };
}
