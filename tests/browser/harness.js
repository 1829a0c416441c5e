import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { after, before } from "node:test";
import { launchChromium, siteFolder } from "../../scripts/chromium.mjs";
import { serveFolder } from "../../scripts/static-server.mjs";

export { siteFolder };

// Only a failing test waits this long, so it is set for the busiest machine.
const PATIENCE_MS = 60_000;

/** Starts Chromium and a server of the built site for the tests of one file. */
export function useSite() {
  const hostPages = new Map();
  let browser, server, hostServer;

  function answerHostPage(request, response) {
    const page = hostPages.get(request.url);
    if (!page) return false;
    response.writeHead(200, { "content-type": "text/html; charset=utf-8", ...page.headers });
    response.end(page.html);
    return true;
  }

  before(async () => {
    browser = await launchChromium();
    server = await serveFolder(siteFolder);
    hostServer = await serveFolder(siteFolder, { intercept: answerHostPage });
  });
  after(async () => {
    await browser?.close();
    server?.close();
    hostServer?.close();
  });

  return {
    url: (path = "") => new URL(path, server.url).href,

    /** The address of a page with this body, on another origin than the site's. */
    host(body, headers = {}) {
      const path = `/host-${hostPages.size}.html`;
      const html = `<!doctype html><html lang="en"><title>Host</title><body>${body}`;
      hostPages.set(path, { html, headers });
      return new URL(path, hostServer.url).href;
    },

    /**
     * Opens an address, absolute or relative to the site, in a fresh context that closes with the
     * test. An uncaught error in the page fails the test. `prepare(page)` runs before navigation;
     * other options go to Playwright's `newContext`.
     */
    async open(t, address = "", { prepare, expectErrors = false, ...options } = {}) {
      const viewport = { width: 1280, height: 800 };
      const context = await browser.newContext({ viewport, ...options });
      context.setDefaultTimeout(PATIENCE_MS);
      const page = await context.newPage();
      const errors = [];
      page.on("pageerror", (error) => errors.push(error.stack ?? error.message));
      t.after(async () => {
        await context.close();
        if (!expectErrors) assert.deepEqual(errors, []);
      });
      await prepare?.(page);
      await page.goto(this.url(address));
      return page;
    },
  };
}

/** Repeats `check` until it stops throwing. */
export async function eventually(check) {
  const deadline = Date.now() + PATIENCE_MS;
  for (;;) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await new Promise((resolve) => setTimeout(resolve, 40));
    }
  }
}

/** The text as a reader sees it, through shadow roots, with `^` and `_` before raised and lowered parts. */
export function textOf(locator) {
  return locator.evaluate((root) => {
    const read = (node) => {
      if (node.nodeType === Node.TEXT_NODE) return node.data;
      if (node.nodeType !== Node.ELEMENT_NODE) return "";
      const { display } = getComputedStyle(node);
      if (display === "none") return "";
      const inside = [...(node.shadowRoot ?? node).childNodes].map(read).join("");
      const mark = { SUP: "^", SUB: "_" }[node.tagName] ?? "";
      return display.startsWith("inline") ? mark + inside : ` ${inside} `;
    };
    return read(root).replace(/\s+/g, " ").trim();
  });
}

/** Waits until the text (see `textOf`) contains a string or matches a pattern. */
export function expectText(locator, expected) {
  return eventually(async () => {
    const text = await textOf(locator);
    const found = typeof expected === "string" ? text.includes(expected) : expected.test(text);
    assert.ok(found, `expected ${expected} in: ${text.slice(0, 2000)}`);
  });
}

export async function expectAccessible(page) {
  await page.evaluate(await readFile(createRequire(import.meta.url).resolve("axe-core"), "utf8"));
  const { violations } = await page.evaluate(() =>
    window.axe.run({ resultTypes: ["violations"], preload: false }),
  );
  const found = violations.flatMap(({ id, nodes }) =>
    nodes.map((node) => `${id} at ${node.target}: ${node.failureSummary}`),
  );
  assert.deepEqual(found, []);
}

export async function expectNoSidewaysScroll(page) {
  await eventually(async () => {
    const excess = await page.evaluate(
      () => document.documentElement.scrollWidth - document.documentElement.clientWidth,
    );
    assert.equal(excess, 0, "the page is wider than the window");
  });
}
