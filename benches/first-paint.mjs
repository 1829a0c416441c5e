// How long after navigation the default example is on screen. Usage: node benches/first-paint.mjs
import { fileURLToPath } from "node:url";
import { withSite } from "../scripts/with-site.mjs";

/** Runs in the page: notes the end of the first frame that has the summary and both pictures. */
function watchForExample() {
  const drawn = (/** @type {string} */ view, /** @type {string} */ part) =>
    document
      .querySelector("irreducible-chain")
      ?.shadowRoot?.querySelector(`irreducible-view-${view}`)
      ?.shadowRoot?.querySelector(part);
  const onScreen = new Promise((resolve) => {
    function look() {
      if (drawn("summary", "dl") && drawn("chain", "svg") && drawn("weights", "svg")) {
        // A message sent from an animation callback arrives once that frame is painted.
        const { port1, port2 } = new MessageChannel();
        port1.onmessage = () => resolve(performance.now());
        port2.postMessage(null);
      } else requestAnimationFrame(look);
    }
    requestAnimationFrame(look);
  });
  Object.assign(window, { onScreen });
}

/** Milliseconds over `runs` loads on loopback, each in a new browser context with an empty cache. */
export function measureFirstPaint({ runs = 9 } = {}) {
  return withSite(async ({ url, newPage }) => {
    const samples = [];
    for (let run = 0; run < runs; run++) {
      const page = await newPage();
      await page.addInitScript(watchForExample);
      // A new context is still starting its processes, which is the browser's time, not the page's.
      await page.waitForTimeout(700);
      await page.goto(url, { waitUntil: "commit" });
      samples.push(Math.round(await page.evaluate("onScreen")));
      await page.close();
    }
    samples.sort((a, b) => a - b);
    return { medianMs: samples[Math.floor(runs / 2)], samples };
  });
}

if (process.argv[1] === fileURLToPath(import.meta.url)) console.log(await measureFirstPaint());
