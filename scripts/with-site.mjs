import { launchChromium, siteFolder } from "./chromium.mjs";
import { serveFolder } from "./static-server.mjs";

/**
 * Serves the built site and calls `use({ url, newPage })`. Each new page has an empty cache and a
 * window of 1280 × 800.
 */
export async function withSite(use) {
  const server = await serveFolder(siteFolder);
  let browser;
  try {
    browser = await launchChromium();
    const newPage = (options) =>
      browser.newPage({ viewport: { width: 1280, height: 800 }, ...options });
    return await use({ url: server.url, newPage });
  } finally {
    await browser?.close();
    server.close();
  }
}
