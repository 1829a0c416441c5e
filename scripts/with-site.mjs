import { launchChromium, siteFolder } from "./chromium.mjs";
import { serveFolder } from "./static-server.mjs";

/** @import { BrowserContextOptions, Page } from "playwright-core" */

/**
 * Serves the built site and calls `use({ url, newPage })`. Each new page has an empty cache and a
 * window of 1280 × 800.
 * @template T
 * @param {(site: { url: string, newPage: (options?: BrowserContextOptions) => Promise<Page> }) => Promise<T>} use
 */
export async function withSite(use) {
  const browser = await launchChromium();
  const server = await serveFolder(siteFolder);
  try {
    const viewport = { width: 1280, height: 800 };
    return await use({
      url: server.url,
      newPage: (options) => browser.newPage({ viewport, ...options }),
    });
  } finally {
    await browser.close();
    server.close();
  }
}
