import { MODEL } from "../element/chain-element.js";
import { stepWithArrows } from "../element/keys.js";
import { engine } from "../engine/engine.js";
import { exportsFor } from "../exports/index.js";
import { NEWER_LINK } from "../model/fragment.js";
import { countWholeChain } from "../tools/index.js";
import { define } from "../ui/define.js";
import { exportMenu } from "../ui/export-menu.js";
import { copyText } from "../ui/save-file.js";
import { Address } from "./address.js";
import { EmbedDialog } from "./embed-dialog.js";
import { Starters } from "./starters.js";
import { connectThemeSwitch } from "./theme-switch.js";
import { ToolTabs } from "./tool-tabs.js";

/** @import { ChainElement } from "../element/chain-element.js" */

const MOST_WORKERS = 32;
const CONFIRMATION_MS = 2500;
const START_UP_MS = 500;

/** @param {string} id */
const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

/** @param {Address} address */
async function copyLink({ link }) {
  if (!(await copyText(link))) return void prompt("Copy this link:", link);
  const confirmation = byId("copied");
  confirmation.textContent = "Link copied";
  setTimeout(() => (confirmation.textContent = ""), CONFIRMATION_MS);
}

/**
 * Makes index.html's element the full page: examples, tools, exports, sharing and history.
 * @param {ChainElement} element
 */
export function mountPlayground(element) {
  define("irreducible-starters", Starters);
  define("irreducible-tools", ToolTabs);
  define("irreducible-embed-dialog", EmbedDialog);
  engine.useCores(MOST_WORKERS);

  const model = element[MODEL];
  model.extensions = {
    headings: true,
    starters: new Starters(model),
    countWholeChain,
    exportMenu: (name, subject) => exportMenu(name, () => exportsFor(subject())),
  };
  const tools = new ToolTabs(model);
  const dialog = new EmbedDialog(model);
  tools.onNewStart = () => element.scrollIntoView();
  element.after(tools, dialog);

  const address = new Address(model, tools);
  const restore = () => (byId("warning").textContent = address.restore() ? NEWER_LINK : "");
  restore();
  addEventListener("hashchange", restore);
  model.start();
  // A picture of the whole page would leave out what has not been laid out.
  setTimeout(() => (byId("theory").style.contentVisibility = "visible"), START_UP_MS);

  byId("copy-link").addEventListener("click", () => copyLink(address));
  byId("embed").addEventListener("click", () => dialog.show());
  // The fragment holds the state, so a link to the theory's anchor would lose it.
  byId("to-theory").addEventListener("click", () => byId("theory").focus());
  connectThemeSwitch(byId("theme"), element);
  document.addEventListener("keydown", (event) => {
    if (event.target !== tools && event.target !== dialog) stepWithArrows(model, event);
  });
}
