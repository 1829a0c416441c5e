// A short visit in the other two browser engines. With SCREENSHOTS=folder it leaves pictures there.
import assert from "node:assert/strict";
import { readFile, readdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { test } from "node:test";
import { siteFolder } from "../../scripts/chromium.mjs";
import { serveFolder } from "../../scripts/static-server.mjs";
import { eventually } from "./harness.js";
import { ENGINES } from "./other-engines.js";

/** Runs in the page: describes the first match, in any shadow root, that has this text or label. */
function lookFor(selector, part, scroll) {
  const inside = (root) =>
    [...root.querySelectorAll("*")].flatMap((element) => [
      element,
      ...(element.shadowRoot ? inside(element.shadowRoot) : []),
    ]);
  const read = (node) =>
    node.nodeType === Node.TEXT_NODE
      ? node.data
      : [...(node.shadowRoot ?? node).childNodes].map(read).join("");
  const found = inside(document).find(
    (element) =>
      element.matches(selector) &&
      element.getClientRects().length > 0 &&
      `${element.getAttribute("aria-label")} ${read(element)}`.replace(/\s+/g, " ").includes(part),
  );
  if (!found) return null;
  if (scroll) found.scrollIntoView({ block: "nearest", behavior: "instant" });
  const { x, y, width, height } = found.getBoundingClientRect();
  return {
    centre: [Math.round(x + width / 2), Math.round(y + height / 2)],
    decoration: getComputedStyle(found).textDecorationLine,
    hidden: Math.max(
      found.scrollHeight - found.clientHeight,
      found.scrollWidth - found.clientWidth,
    ),
  };
}

for (const { name, start, options } of ENGINES) {
  test(`the playground, Find and the lesson work in ${name}`, options, async (t) => {
    const server = await serveFolder(siteFolder);
    t.after(() => server.close());
    const browser = await start(t);
    const see = (selector, part = "", scroll = false) =>
      eventually(async () => {
        const found = await browser.evaluate(lookFor, selector, part, scroll);
        assert.ok(found, `no ${selector} has “${part}”`);
        return found;
      });
    const press = async (label) => browser.click(...(await see("button", label, true)).centre);
    const photograph = async (page) => {
      if (!process.env.SCREENSHOTS) return;
      const file = join(process.env.SCREENSHOTS, `${name}-${page}.png`);
      await writeFile(file, await browser.screenshot(), "base64");
    };

    await browser.open(server.url);
    await see("irreducible-view-summary", "885");
    await see("irreducible-view-step", "17X4");
    await press("Next");
    await see(".selected", "C1 =");
    await photograph("explore");
    assert.equal((await see("button.link", "Export the chain")).decoration, "underline");
    await press("Export the chain");
    await press("Copy PNG picture");
    await see("irreducible-export-menu", "Copied.");
    await press("Export members");
    await press("Copy CSV");
    await see("irreducible-view-table", "Copied.");

    await browser.evaluate(() => (document.querySelector("#playground").style.width = "300px"));
    await eventually(async () =>
      assert.ok((await see("#polynomial")).hidden <= 1, "the blank is cut off"),
    );

    await browser.open(
      `${server.url}index.html#v=1&entrance=find&find.q=7&find.n=100&find.count=1`,
    );
    await see("irreducible-find", "X100 + X15 + 1");
    await photograph("find");

    await browser.open(`${server.url}note.html`);
    await see("irreducible-view-exercise", "Check");
    await see("svg.picture", "", true);
    await photograph("lesson");
  });
}

test("no style uses :has(), which Firefox 113 lacks", async () => {
  for (const name of await readdir(siteFolder)) {
    if (!/\.(css|js|html)$/.test(name)) continue;
    assert.ok(!(await readFile(join(siteFolder, name), "utf8")).includes(":has("), name);
  }
});
