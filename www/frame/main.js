// The entry of frame.js: embed.html shows the element that its fragment describes.
import { NEWER_LINK, readFragment } from "../model/fragment.js";
import { STATE_KEYS } from "../model/state.js";

const element = /** @type {HTMLElement} */ (document.querySelector("irreducible-chain"));
const warning = /** @type {HTMLElement} */ (document.querySelector("#warning"));

function showFragment() {
  const { entries, newer } = readFragment(location.hash);
  for (const name of [...STATE_KEYS, "views", "theme", "editable"]) {
    if (name in entries) element.setAttribute(name, entries[name]);
    else element.removeAttribute(name);
  }
  warning.textContent = newer ? NEWER_LINK : "";
}

function reportHeight() {
  const height = Math.ceil(document.documentElement.getBoundingClientRect().height);
  // A height is no secret, and a sandboxed frame cannot know its host's origin.
  parent.postMessage({ type: "irreducible-chain:height", height }, "*");
}

showFragment();
addEventListener("hashchange", showFragment);
new ResizeObserver(reportHeight).observe(document.documentElement);
