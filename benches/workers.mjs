// The page's own search in Chromium, with one worker and with two.
import { readFileSync } from "node:fs";
import { withSite } from "../scripts/with-site.mjs";
import { figure, printTable } from "./measure.mjs";

const ROUNDS = 12;
const WARM_UP_MS = 1000;
const TIMED_MS = 1000;

const walks = JSON.parse(readFileSync(new URL("../tests/vectors/walks.json", import.meta.url)));
// Its chain is far too long to end, and no member is light enough to pause the search.
const { name, q, coeffs } = walks.find((walk) => walk.name === "degree 24 over F_19");
const LINK = `#v=1&q=${q}&polynomial=[${coeffs}]&tool=search&search.weight=4`;

async function membersASecond(page, workers) {
  const tool = page.locator("irreducible-tool-search");
  const lapAfter = async (ms) => {
    await page.waitForTimeout(ms);
    return tool.evaluate(({ search }) => search.lap);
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
