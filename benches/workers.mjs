// The page's own search in Chromium, with one worker and with two.
import { withSite } from "../scripts/with-site.mjs";
import { figure, printTable } from "./measure.mjs";
import { workloads } from "./walks.mjs";

const ROUNDS = 12;
const WARM_UP_MS = 1000;
const TIMED_MS = 1000;

// The chain of degree 24 is far too long to end, and no member is light enough to pause the search.
const { name, q, coeffs } = workloads[1];
const LINK = `#v=1&q=${q}&polynomial=[${coeffs}]&tool=search&search.weight=4`;

/**
 * @param {import("playwright-core").Page} page
 * @param {number} workers
 */
async function membersASecond(page, workers) {
  const tool = page.locator("irreducible-tool-search");
  const lapAfter = async (/** @type {number} */ ms) => {
    await page.waitForTimeout(ms);
    return tool.evaluate((element) => Reflect.get(element, "search").lap);
  };
  await tool.getByLabel("Workers").selectOption(String(workers));
  await tool.getByRole("button", { name: /^(Search|Resume)$/ }).click();
  const [before, after] = [await lapAfter(WARM_UP_MS), await lapAfter(TIMED_MS)];
  await tool.getByRole("button", { name: "Stop" }).click();
  return (1000 * (after.scanned - before.scanned)) / (after.ms - before.ms);
}

/** Prints and returns the best rate of each, in members a second, from rounds taken in turn. */
export async function compareWorkers() {
  const [one, two] = await withSite(async ({ url, newPage }) => {
    const page = await newPage();
    await page.goto(url + LINK);
    const best = [0, 0];
    for (let round = 0; round < ROUNDS; round++) {
      for (const workers of [1, 2]) {
        best[workers - 1] = Math.max(best[workers - 1], await membersASecond(page, workers));
      }
    }
    return best;
  });
  printTable(
    ["search on the page", "one worker, members/s", "two workers, members/s", "ratio"],
    [[name, figure(one), figure(two), `${figure(two / one)}×`]],
  );
  return { one, two, ratio: two / one };
}
