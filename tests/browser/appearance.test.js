import assert from "node:assert/strict";
import { test } from "node:test";
import {
  eventually,
  expectAccessible,
  expectNoSidewaysScroll,
  expectText,
  useSite,
} from "./harness.js";
import { HARD, button, enter, expectLength, link, openPaper, view } from "./page-driver.js";

const site = useSite();

const EXAMPLES = {
  primitive: /Order 47045880 .* is primitive.* 1767 = 3 \+ 1764/,
  even: /Members 13 .* Stops at the even C_12/,
  d: /Order 13 .* Members 4 .* d = 3/,
  "all-primitive": /Order 47045880 .* is primitive, like every member/,
  binary: /Order 127 .* holds all 18 primitive polynomials of degree 7/,
  aes: /0x11b Order 51 = 3 · 17 .* 3 = 1 \+ 2/,
  extension: /over 𝔽_9.* Order 728 .* 15 = 3 \+ 12/,
  "big-prime": /2305843009213693693 .* Members 72190451795285789971805005336368415238713093142 /,
  "big-degree": /C_0 = X\^1536 /,
  paper: /885 = 3 \+ 882/,
};

const background = (page) =>
  page.locator(".frame").evaluate((frame) => getComputedStyle(frame).backgroundColor);

async function allViewsDrawn(page) {
  for (const name of ["chain", "weights", "step", "orders", "coefficients"]) {
    await view(page, name).locator("svg.picture").waitFor();
  }
  await view(page, "table").locator("table").waitFor();
}

test("every example is what it claims to be, and fits 320 px", async (t) => {
  const page = await openPaper(site, t, { viewport: { width: 320, height: 640 } });
  assert.equal(await page.locator("[data-example]").count(), Object.keys(EXAMPLES).length);
  for (const [id, summary] of Object.entries(EXAMPLES)) {
    await page.locator(`[data-example="${id}"]`).click();
    await expectText(view(page, "summary"), summary);
    await expectNoSidewaysScroll(page);
  }
});

test("40-digit coefficients keep the layout, from a phone to a projector", async (t) => {
  const page = await site.open(t, link({ ...HARD, member: 200 }));
  await expectText(view(page, "step"), "C_200(−X)");
  for (const width of [320, 768, 2560]) {
    await page.setViewportSize({ width, height: 900 });
    await expectNoSidewaysScroll(page);
  }
});

for (const colorScheme of ["light", "dark"]) {
  test(`axe finds nothing on the ${colorScheme} page, its error state and its dialog`, async (t) => {
    const page = await openPaper(site, t, { colorScheme, unfolded: true });
    await allViewsDrawn(page);
    await button(page, "Theory").click();
    await view(page, "summary").locator("dfn").first().focus();
    await expectAccessible(page);
    await enter(page, { polynomial: "X^2 - 1" });
    await view(page, "status").locator(".factors").waitFor();
    await expectAccessible(page);
    await button(page, "Embed").click();
    await page.getByRole("dialog").waitFor();
    await expectAccessible(page);
  });
}

test("axe finds nothing on a phone or in the frame", async (t) => {
  const page = await openPaper(site, t, {
    viewport: { width: 375, height: 700 },
    reducedMotion: "reduce",
    unfolded: true,
  });
  await allViewsDrawn(page);
  await expectAccessible(page);
  await page.goto(site.url("embed.html"));
  await expectLength(page, 885);
  await expectAccessible(page);
});

test("the theme can be switched and is remembered; print is black on white, without controls", async (t) => {
  const page = await openPaper(site, t, { colorScheme: "light" });
  const light = await background(page);
  await button(page, "Dark").click();
  await page.reload();
  await button(page, "Light").waitFor();
  await eventually(async () => assert.notEqual(await background(page), light));

  await button(page, "Play").waitFor();
  await page.emulateMedia({ media: "print" });
  assert.equal(await background(page), "rgb(255, 255, 255)");
  assert.equal(await button(page, "Play").count(), 0);
});
