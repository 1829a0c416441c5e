// Opens the bundled app.js in Chromium. SITE_DIR names the bundler's output.
import assert from "node:assert/strict";
import { withSite } from "../../scripts/with-site.mjs";

await withSite(async ({ url, newPage }) => {
  const page = await newPage();
  page.on("pageerror", (error) => console.error(error));
  await page.goto(url);
  assert.equal(await page.locator("body > output:not(:empty)").textContent(), "885 15");
  await page.locator("irreducible-chain svg.picture").first().waitFor();
});
