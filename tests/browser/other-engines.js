// Firefox and WebKit behind one small interface. Playwright drives only its own builds of them.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { launch } from "puppeteer-core";
import { Builder } from "selenium-webdriver";
import { DriverService } from "selenium-webdriver/remote/index.js";
import { needs, onPath } from "./programs.js";

const WINDOW = { width: 1280, height: 900 };
const MAC_FIREFOX = "/Applications/Firefox.app/Contents/MacOS/firefox";

const firefox = onPath("firefox") ?? onPath("firefox-esr") ?? [MAC_FIREFOX].find(existsSync);

async function startFirefox(t) {
  const browser = await launch({
    browser: "firefox",
    executablePath: firefox,
    defaultViewport: WINDOW,
    timeout: 120_000,
  });
  t.after(() => browser.close());
  const page = await browser.newPage();
  return {
    open: (address) => page.goto(address),
    evaluate: (script, ...args) => page.evaluate(script, ...args),
    click: (x, y) => page.mouse.click(x, y),
    screenshot: () => page.screenshot({ encoding: "base64" }),
  };
}

async function startWebKit(t) {
  const size = `${WINDOW.width}x${WINDOW.height}x24`;
  const screen = spawn("Xvfb", ["-displayfd", "1", "-nolisten", "tcp", "-screen", "0", size], {
    stdio: ["ignore", "pipe", "ignore"],
  });
  const closers = [() => screen.kill()];
  t.after(async () => {
    for (const close of closers.reverse()) await Promise.allSettled([close()]);
  });
  const [display] = await once(screen.stdout, "data");
  const service = new DriverService.Builder(onPath("WebKitWebDriver"))
    .setLoopback(true)
    .setEnvironment({ ...process.env, DISPLAY: `:${parseInt(display)}`, GDK_BACKEND: "x11" })
    .build();
  closers.push(() => service.kill());
  const driver = await new Builder()
    .usingServer(await service.start(120_000))
    .withCapabilities({ browserName: "MiniBrowser" })
    .build();
  closers.push(() => driver.quit());
  await driver.manage().window().setRect(WINDOW);
  return {
    open: (address) => driver.get(address),
    evaluate: (script, ...args) => driver.executeScript(script, ...args),
    click: (x, y) => driver.actions().move({ x, y, duration: 0 }).click().perform(),
    screenshot: () => driver.takeScreenshot(),
  };
}

/** Each `start(t)` gives a window that closes with the test. */
export const ENGINES = [
  { name: "Firefox", start: startFirefox, options: { skip: !firefox && "Firefox is not on PATH" } },
  { name: "WebKit", start: startWebKit, options: needs("WebKitWebDriver", "Xvfb") },
];
