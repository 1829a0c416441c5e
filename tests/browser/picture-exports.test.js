import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { test } from "node:test";
import { CUBIC, figure, openNotes } from "./figure-driver.js";
import { expectText, useSite } from "./harness.js";
import { button, view } from "./page-driver.js";
import { expectCompiles, folder, needs, pagesOf } from "./programs.js";
import { save } from "./tools-driver.js";

const site = useSite();

async function openFigure(t, attributes, options) {
  const page = await openNotes(site, t, figure({ ...attributes, exportable: true }), options);
  for (const name of attributes.views.split(" ")) {
    await view(page, name).locator("svg.picture").first().waitFor();
  }
  return page;
}

/** Runs in the page: an image's size, its corner's opacity, and the blank margins around its ink. */
async function measure(address) {
  const image = Object.assign(new Image(), { src: address });
  await image.decode();
  const { width, height } = image;
  const canvas = new OffscreenCanvas(width, height).getContext("2d");
  canvas.drawImage(image, 0, 0);
  const { data } = canvas.getImageData(0, 0, width, height);
  const margins = [width, height, width, height];
  for (let pixel = 0; pixel < width * height; pixel++) {
    if (data[4 * pixel + 3] === 0) continue;
    const [x, y] = [pixel % width, Math.floor(pixel / width)];
    [x, y, width - 1 - x, height - 1 - y].forEach((gap, side) => {
      margins[side] = Math.min(margins[side], gap);
    });
  }
  return { width, margins };
}

test(
  "TikZ pictures compile to one page with their labels, in ink for paper",
  needs("pdflatex", "pdftotext"),
  async (t) => {
    const views = "chain weights orders roots";
    const page = await openFigure(t, { q: "3", polynomial: "X^3 + 2X + 1", views, theme: "dark" });
    const labels = {
      "the chain": ["{$C_{0}$}", "order 13"],
      weights: ["{$3$}", "4"],
      orders: ["{$q^{3} - 1$}", "26"],
      "the roots": ["{$9$}", "3"],
    };
    for (const [subject, [source, printed]] of Object.entries(labels)) {
      const file = await save(page, subject, "TikZ picture");
      assert.ok(file.text.includes(source), file.text);
      assert.doesNotMatch(file.text, /\{RGB\}\{233,229,220\}|NaN|undefined/);
      expectCompiles(file);
      const pages = pagesOf(await readFile(join(folder, file.name.replace(/tex$/, "pdf"))));
      assert.equal(pages.length, 1, subject);
      assert.ok(pages[0].includes(printed), pages[0]);
    }
  },
);

test("SVG and PNG files are transparent, and cropped without cutting", async (t) => {
  const page = await openFigure(t, { ...CUBIC, views: "chain" });
  const { text } = await save(page, "the chain", "SVG picture");
  const svg = await page.evaluate(measure, `data:image/svg+xml,${encodeURIComponent(text)}`);
  assert.ok(
    svg.margins.every((margin) => margin > 0 && margin < 16),
    `${svg.margins}`,
  );

  const [download] = await Promise.all([
    page.waitForEvent("download"),
    button(page, "Save PNG picture").click(),
  ]);
  assert.equal(download.suggestedFilename(), "chain.png");
  const bytes = await readFile(await download.path(), "base64");
  const png = await page.evaluate(measure, `data:image/png;base64,${bytes}`);
  assert.equal(png.width, 3 * svg.width);
  assert.ok(
    png.margins.every((margin) => margin > 0 && margin < 48),
    `${png.margins}`,
  );
});

test("Copy writes to the clipboard within the click, as WebKit requires", async (t) => {
  const strictClipboard = () => {
    let clicking = false;
    addEventListener("click", () => (clicking = true), { capture: true });
    addEventListener("click", () => (clicking = false));
    const write = navigator.clipboard.write.bind(navigator.clipboard);
    const refusal = () => Promise.reject(new DOMException("late", "NotAllowedError"));
    navigator.clipboard.write = (items) => (clicking ? write(items) : refusal());
    navigator.clipboard.writeText = refusal;
  };
  const page = await openFigure(
    t,
    { ...CUBIC, views: "chain" },
    {
      permissions: ["clipboard-read", "clipboard-write"],
      prepare: (page) => page.addInitScript(strictClipboard),
    },
  );
  const copy = async (label) => {
    await button(page, `Copy ${label}`).click();
    await expectText(page.locator("irreducible-export-menu"), "Copied.");
  };
  await button(page, "Export the chain").click();
  await copy("TikZ picture");
  assert.match(await page.evaluate(() => navigator.clipboard.readText()), /begin\{tikzpicture\}/);
  await copy("PNG picture");
  const types = await page.evaluate(async () => (await navigator.clipboard.read())[0].types);
  assert.deepEqual(types, ["image/png"]);
});
