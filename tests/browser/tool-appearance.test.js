import assert from "node:assert/strict";
import { test } from "node:test";
import { expectAccessible, expectNoSidewaysScroll, useSite } from "./harness.js";
import { HARD, button } from "./page-driver.js";
import { DEGREE_1536, F9, openTool } from "./tools-driver.js";

const site = useSite();

/** For each tab, what is there once it has a result. */
const RESULTS = {
  Shifts: "tbody tr",
  "Blow-up": ".backwards .finding",
  Search: "tbody tr",
  "Element order": ".harvest",
  Atlas: ".circle",
};

async function forEachTool(page, check) {
  for (const [name, result] of Object.entries(RESULTS)) {
    await page.getByRole("tab", { name }).click();
    const panel = page.getByRole("tabpanel");
    if (name === "Search") {
      await panel.getByLabel("Weight at most").fill("");
      await panel.locator(".forecast", { hasText: "always" }).waitFor();
      await button(panel, "Search").click();
    }
    await panel.locator(result).first().waitFor();
    await check(panel);
  }
}

for (const [colorScheme, width, input] of [
  ["light", 1280, { member: "1" }],
  ["dark", 375, F9],
]) {
  test(`axe finds nothing in any tool: ${colorScheme}, ${width} px`, async (t) => {
    const viewport = { width, height: 800 };
    const { page } = await openTool(site, t, "shifts", { input, colorScheme, viewport });
    await forEachTool(page, () => expectAccessible(page));
  });
}

for (const [name, input] of Object.entries({ "degree 1536": DEGREE_1536, "39 digits": HARD })) {
  test(`no tool is wider than the window: ${name}`, async (t) => {
    const state = { chosen: "1, -2" };
    const { page } = await openTool(site, t, "shifts", { input: { ...input, member: "9" }, state });
    await forEachTool(page, async () => {
      for (const width of [320, 800, 1280]) {
        await page.setViewportSize({ width, height: 800 });
        await expectNoSidewaysScroll(page);
      }
    });
  });
}

test("markup in any key of a tool's link stays text", async (t) => {
  const markup = '"><img src=x onerror=alert(1)>';
  const keys = {
    shifts: ["chosen", "from", "of"],
    blowup: ["f", "k", "shift"],
    search: ["fixed", "weight", "in"],
    order: ["element"],
    atlas: ["q", "n", "node"],
  };
  for (const [id, names] of Object.entries(keys)) {
    const state = Object.fromEntries(names.map((name) => [name, markup]));
    const { tool } = await openTool(site, t, id, { state });
    await tool.getByRole("alert").first().waitFor();
    assert.equal(await tool.locator(`#${names[0]}`).inputValue(), markup);
    assert.equal(await tool.locator("img").count(), 0);
  }
});
