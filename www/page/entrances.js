/** @import { Entrance } from "./sections.js" */

/** @type {Entrance[]} Each has its section `#name` and its link `#to-name` in index.html. */
const ENTRANCES = ["explore", "find"];

/**
 * Lets the header's links change the entrance in place, so that each keeps its state.
 * @param {(entrance: Entrance) => void} enter
 */
export function connectEntrances(enter) {
  for (const name of ENTRANCES) {
    document.getElementById(`to-${name}`)?.addEventListener("click", (event) => {
      if (event.ctrlKey || event.metaKey || event.shiftKey) return;
      event.preventDefault();
      enter(name);
    });
  }
}

/** @param {Entrance} entrance */
export function showEntrance(entrance) {
  for (const name of ENTRANCES) {
    const current = name === entrance;
    document.getElementById(name)?.toggleAttribute("hidden", !current);
    document.getElementById(`to-${name}`)?.setAttribute("aria-current", current ? "page" : "false");
  }
}
