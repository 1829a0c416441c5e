// The entry of frame.js, and part of embed.html: it shows the element that its fragment describes.
import { NEWER_LINK, readFragment } from "../model/fragment.js";

const element = /** @type {HTMLElement} */ (document.querySelector("irreducible-chain"));
const warning = /** @type {HTMLElement} */ (document.querySelector("#warning"));

/** @param {string[]} attributes */
function showFragment(attributes) {
  const { entries, newer } = readFragment(location.hash);
  for (const name of attributes) {
    // A tool's setting may be spelled as in the page's links.
    const value = entries[name] ?? entries[name.replace("-", ".")];
    if (value === undefined) element.removeAttribute(name);
    else element.setAttribute(name, value);
  }
  warning.textContent = newer ? NEWER_LINK : "";
}

function reportHeight() {
  const height = Math.ceil(document.documentElement.getBoundingClientRect().height);
  // A height is no secret, and a sandboxed frame cannot know its host's origin.
  parent.postMessage({ type: "irreducible-chain:height", height }, "*");
}

customElements.whenDefined("irreducible-chain").then((definition) => {
  const show = () => showFragment(Reflect.get(definition, "observedAttributes"));
  show();
  addEventListener("hashchange", show);
});
new ResizeObserver(reportHeight).observe(document.documentElement);
