// The one file that each snippet needs, for an author who has the page and no build of it.
import framePage from "bundled:frame";
import { withScriptInlined } from "../ui/inline-script.js";

const SCRIPT = "irreducible-chain.js";

/** The script that is running, which holds the element too. */
export const runningScript = () => `(${ownScript})();`;

/** A page that is opened from disk, or offline, cannot fetch the site's own copy. */
export async function elementScript() {
  const response = await fetch(SCRIPT).catch(() => null);
  const script = response?.ok && response.headers.get("content-type")?.includes("javascript");
  return script ? response.text() : runningScript();
}

export const embedPage = async () => withScriptInlined(framePage, SCRIPT, await elementScript());
