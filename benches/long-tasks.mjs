// The longest main-thread task while a large chain is shown and used. Usage: node benches/long-tasks.mjs
import { fileURLToPath } from "node:url";
import { withSite } from "../scripts/with-site.mjs";

const WORKLOADS = [
  {
    name: "10,000 members of degree 13 over F_3",
    q: "3",
    polynomial: "1 1 2 2 1 1 2 0 2 0 0 2 1 1",
  },
  {
    name: "10,000 members of degree 24 over F_19",
    q: "19",
    polynomial: "14 15 1 1 15 0 14 17 6 8 8 0 6 1 18 5 13 12 8 10 17 10 5 12 1",
  },
  {
    name: "10,000 members of degree 5 over F_(2^61 - 1)",
    q: "2^61 - 1",
    polynomial: "X^5 + X + 4",
  },
  { name: "degree 1536 over F_19", q: "19", polynomial: "(X + 1)^1536 + (X + 1)^256 + 3" },
];

/**
 * Runs in the page, so that the driver's own scripts are not among the tasks.
 * @param {{ q: string, polynomial: string }} workload
 */
async function exercise({ q, polynomial }) {
  /** @param {ParentNode | null} parent @param {string} selector */
  const part = (parent, selector) => /** @type {Element} */ (parent?.querySelector(selector));
  const element = part(document, "irreducible-chain");
  const pause = (/** @type {number} */ milliseconds) =>
    new Promise((resolve) => setTimeout(resolve, milliseconds));
  /** @param {string} event @param {object} attributes */
  const change = async (event, attributes) => {
    const done = new Promise((resolve) => element.addEventListener(event, resolve, { once: true }));
    for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
    await done;
    await pause(200);
  };
  await change("chain-result", { q, polynomial });
  for (const member of [1, 2, 9999, 20_000, 3]) await change("chain-select", { member });
  const table = part(element.shadowRoot, "irreducible-view-table");
  table.scrollIntoView();
  for (let turn = 0; turn < 20; turn++) {
    part(table.shadowRoot, ".scroller").scrollTop += 9000;
    await pause(50);
  }
  element.setAttribute("weight", "6");
  await pause(200);
}

/**
 * From a Chromium trace: the tasks of the thread that made the "workload" mark, in milliseconds.
 * @param {Buffer | undefined} trace
 */
function longestTask(trace) {
  /** @type {{ traceEvents: { name: string, pid: number, tid: number, dur?: number, tdur?: number }[] }} */
  const { traceEvents } = JSON.parse(String(trace));
  const [{ pid, tid }] = traceEvents.filter(({ name }) => name === "workload");
  const tasks = traceEvents.filter(
    (event) => event.pid === pid && event.tid === tid && event.name === "RunTask",
  );
  const longest = (/** @type {"dur" | "tdur"} */ key) =>
    Math.round(tasks.reduce((most, task) => Math.max(most, task[key] ?? 0), 0) / 1000);
  return { longestMs: longest("dur"), longestCpuMs: longest("tdur") };
}

/**
 * For each workload, the longest task by the clock and by the thread's own CPU time.
 * @returns {Promise<{ name: string, longestMs: number, longestCpuMs: number }[]>}
 */
export function measureLongTasks() {
  return withSite(async ({ url, newPage }) => {
    const rows = [];
    for (const workload of WORKLOADS) {
      const page = await newPage();
      await page.goto(url);
      await page.locator("irreducible-view-step svg").waitFor();
      await page.waitForTimeout(500);
      const browser = page.context().browser();
      await browser?.startTracing(page, {
        categories: ["disabled-by-default-devtools.timeline", "blink.user_timing"],
      });
      await page.evaluate(() => void performance.mark("workload"));
      await page.evaluate(exercise, workload);
      rows.push({ name: workload.name, ...longestTask(await browser?.stopTracing()) });
      await page.close();
    }
    return rows;
  });
}

if (process.argv[1] === fileURLToPath(import.meta.url)) console.table(await measureLongTasks());
