import { existsSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";

/** The built site: SITE_DIR, or www/dist. */
export const siteFolder = resolve(
  process.env.SITE_DIR ?? fileURLToPath(new URL("../www/dist", import.meta.url)),
);

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome"];
const MAC_APPS = ["Google Chrome", "Chromium"];

/** Chromium heeds only the last such list, so this one repeats what the tests need of Playwright's. */
const FEATURES_OFF = [
  "AvoidUnnecessaryBeforeUnloadCheckSync",
  "DestroyProfileOnBrowserClose",
  "HttpsUpgrades",
  "PaintHolding",
  "SuppressFullscreenFromUnfocusedView",
  "ThirdPartyStoragePartitioning",
  // These reach for the network.
  "AimEnabled",
  "LensOverlay",
  "MediaRouter",
  "NetworkTimeServiceQuerying",
  "OptimizationHints",
  "PreconnectToSearch",
  // These load the address bar's own pages into each new window, which takes half a second.
  "WebUIOmniboxAimPopup",
  "WebUIOmniboxFullPopup",
  "WebUIOmniboxPopup",
];

function findChromium() {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const found = [
    ...NAMES.flatMap((name) => folders.map((folder) => join(folder, name))),
    ...MAC_APPS.map((name) => `/Applications/${name}.app/Contents/MacOS/${name}`),
  ].find((path) => existsSync(path));
  if (!found) throw new Error("Chromium was not found: put it on PATH or set CHROME_BIN.");
  return found;
}

export function launchChromium() {
  return chromium.launch({
    executablePath: process.env.CHROME_BIN || findChromium(),
    args: ["--disable-gpu", "--disable-quic", `--disable-features=${FEATURES_OFF.join()}`],
  });
}
