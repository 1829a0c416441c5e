/**
 * A script element that holds its source.
 * @param {string} source
 */
export function inlineScript(source) {
  // These three would change how HTML finds the script's end; in JavaScript \x3C is the same sign.
  return `<script>${source.replace(/<(?=!--|\/?script)/gi, "\\x3C")}</script>`;
}

/**
 * Puts a script into the page that names it.
 * @param {string} page
 * @param {string} name
 * @param {string} source
 */
export const withScriptInlined = (page, name, source) =>
  page.replace(`<script src="${name}"></script>`, () => inlineScript(source));
