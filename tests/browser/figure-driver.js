// Ways to put figures in a host's page.

/** The markup of one element. An attribute whose value is `true` stands alone. */
export const figure = (attributes = {}) =>
  `<irreducible-chain ${Object.entries(attributes)
    .map(([name, value]) => (value === true ? name : `${name}="${value}"`))
    .join(" ")}></irreducible-chain>`;

export const CUBIC = { q: "19", polynomial: "X^3 + X + 1" };

/** Opens a page of notes that has this body, and the script after it. */
export const openNotes = (site, t, body, options) =>
  site.open(t, site.host(`${body}<script src="irreducible-chain.js"></script>`), options);
