// The HTML that shows a state in someone else's page.
import { writeFragment } from "../model/fragment.js";

/** @typedef {Record<string, string>} Attributes */

/** @type {Record<string, string>} */
const ENTITIES = { "&": "&amp;", '"': "&quot;", "<": "&lt;", ">": "&gt;" };

/** @param {string} text */
const escapeHtml = (text) =>
  text.replace(
    /[&"<>\r\n]/g,
    (character) => ENTITIES[character] ?? `&#${character.charCodeAt(0)};`,
  );

/**
 * A file of the site. A path on the author's disk would mean nothing to a reader.
 * @param {string} name
 */
const siteFile = (name) =>
  location.protocol === "file:" ? name : new URL(name, location.href).href;

/** @param {Attributes} attributes */
function elementMarkup(attributes) {
  const written = Object.entries(attributes).map(([name, value]) =>
    name === "editable" ? name : `${name}="${escapeHtml(value)}"`,
  );
  return `<irreducible-chain ${written.join(" ")}></irreducible-chain>`;
}

/** @param {Attributes} attributes */
export function scriptSnippet(attributes) {
  return `<script src="${escapeHtml(siteFile("irreducible-chain.js"))}"></script>\n${elementMarkup(attributes)}`;
}

/**
 * @param {Attributes} attributes
 * @param {number} height
 */
export function iframeSnippet(attributes, height) {
  const address = escapeHtml(siteFile("embed.html") + writeFragment(attributes));
  return `<iframe src="${address}" title="A chain of irreducible polynomials" sandbox="allow-scripts" allow="fullscreen" width="100%" height="${height}" frameborder="0"></iframe>`;
}

/**
 * One file that holds the element and its script.
 * @param {Attributes} attributes
 */
export function standalonePage(attributes) {
  // These three would change how HTML finds the script's end; in JavaScript \x3C is the same sign.
  const script = `(${ownScript})();`.replace(/<(?=!--|\/?script)/gi, "\\x3C");
  const scheme = attributes.theme ?? "light dark";
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="${escapeHtml(scheme)}">
<title>A chain of irreducible polynomials</title>
<style>body { max-width: 72rem; margin: 1rem auto; --irreducible-chain-font-size: 17px; }</style>
${elementMarkup(attributes)}
<script>${script}</script>
</html>
`;
}
