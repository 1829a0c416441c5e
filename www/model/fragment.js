// The URL fragment: `#v=1&key=value&…`. Unlike in a query string, `+` is a plus sign and `~` is a
// space, so that a polynomial stays readable.

const VERSION = "1";

/** @param {string} text */
function encode(text) {
  // encodeURIComponent throws on half a surrogate pair, which TextEncoder replaces.
  const wellFormed = new TextDecoder("utf-8", { ignoreBOM: true }).decode(
    new TextEncoder().encode(text),
  );
  return encodeURIComponent(wellFormed)
    .replace(/~/g, "%7E")
    .replace(/'/g, "%27")
    .replace(/%20/g, "~")
    .replace(/%(2B|5E|2C|2F|3A|3B|5B|5D)/g, decodeURIComponent);
}

/** @param {Record<string, string>} entries */
export function writeFragment(entries) {
  const pairs = Object.entries({ v: VERSION, ...entries });
  return `#${pairs.map((pair) => pair.map(encode).join("=")).join("&")}`;
}

/**
 * Any text can be read: a broken escape stays as it is. `newer` tells that a later release wrote it.
 * @param {string} fragment
 * @returns {{ entries: Record<string, string>, newer: boolean }}
 */
export function readFragment(fragment) {
  const query = fragment.replace(/^#/, "").replace(/\+/g, "%2B").replace(/~/g, "%20");
  const { v = VERSION, ...entries } = Object.fromEntries(new URLSearchParams(query));
  return { entries, newer: v !== VERSION };
}

export const NEWER_LINK =
  "This link was written in a format that this version does not know, so it may not show what its author saw.";
