import assert from "node:assert/strict";
import { test } from "node:test";
import { expectText, useSite } from "./harness.js";
import {
  HARD,
  button,
  enter,
  expectLength,
  link,
  openPaper,
  spyOnWorkers,
  view,
} from "./page-driver.js";

const site = useSite();

const CUBIC = link({ q: "19", polynomial: "X^3 + X + 1" });

test("the chain comes before a slow order, which has progress, Stop and Try longer", async (t) => {
  const page = await site.open(t, link(HARD), { prepare: spyOnWorkers("summarizeChain") });
  const summary = view(page, "summary");
  await expectText(
    view(page, "table").locator("tbody tr").first(),
    /^0 X\^16 \+ X \+ 1 3 unknown$/,
  );
  await expectText(summary, "with t odd and unknown");
  await summary.getByRole("progressbar").waitFor();
  await button(summary, "Stop").click();
  await page.waitForFunction(() => window.spy.ended === 1);

  await button(summary, "Try longer").click();
  await summary.getByRole("progressbar").waitFor();
  await enter(page, { q: "19", polynomial: "X^3 + X + 1" });
  await expectLength(page, 15);
  assert.equal(await summary.getByRole("progressbar").count(), 0);
});

test("when the budget ends, the order stays unknown and more time is offered", async (t) => {
  const page = await site.open(t, link(HARD));
  await button(page, "Try longer").waitFor();
  await expectText(view(page, "summary"), /Members unknown, at least \d+/);
  await expectText(view(page, "orders"), "The odd part t is unknown");
});

test("a late answer never replaces a newer one", async (t) => {
  const page = await openPaper(site, t, { prepare: spyOnWorkers() });
  await page.evaluate(() => {
    window.lengths = [];
    document.addEventListener("chain-result", ({ detail }) => window.lengths.push(detail.length));
    window.spy.holding = ["listChain"];
  });
  await enter(page, { polynomial: "X^3 + X + 1" });
  await page.waitForFunction(() => window.spy.held.length === 1);
  await page.evaluate(() => {
    document.querySelector("irreducible-chain").setAttribute("polynomial", "X^6 + X + 3");
    window.spy.release();
  });
  await expectLength(page, 1767);
  assert.ok(!(await page.evaluate(() => window.lengths)).includes("15"));
});

test("a long computation can be stopped and started again", async (t) => {
  const page = await site.open(t, CUBIC, { prepare: spyOnWorkers("listChain") });
  await page.waitForFunction(() => window.spy.held.length === 1);
  await button(page, "Stop").click();
  await page.waitForFunction(() => window.spy.ended === 1);
  await page.evaluate(() => window.spy.release());
  await button(page, "Compute again").click();
  await expectLength(page, 15);
});

test("a worker that crashes in a computation is replaced, and the computation repeated", async (t) => {
  const page = await site.open(t, CUBIC, {
    prepare: spyOnWorkers("listChain"),
    expectErrors: true,
  });
  await page.waitForFunction(() => window.spy.held.length === 1);
  await page.evaluate(() => (window.spy.holding = []));
  await page.workers()[0].evaluate(() => {
    setTimeout(() => {
      throw new Error("a crash");
    }, 50);
  });
  await expectLength(page, 15);
  assert.equal(await page.evaluate(() => window.spy.ended), 1);
});

test("a worker that cannot be sent a compiled module gets its bytes", async (t) => {
  const refuseModules = () => {
    const { postMessage } = Worker.prototype;
    Worker.prototype.postMessage = function (message, ...rest) {
      if (message instanceof WebAssembly.Module) throw new DOMException("", "DataCloneError");
      postMessage.call(this, message, ...rest);
    };
  };
  const page = await site.open(t, CUBIC, { prepare: (page) => page.addInitScript(refuseModules) });
  await expectLength(page, 15);
  assert.ok(page.workers().length > 0);
});

test("the opening example waits for no worker, and the next input goes to one", async (t) => {
  const page = await openPaper(site, t, { prepare: spyOnWorkers("listChain") });
  await page.waitForFunction(() => window.spy.made === 1);
  await enter(page, { polynomial: "X^3 + X + 1" });
  await page.waitForFunction(() => window.spy.held.length === 1);
  await page.evaluate(() => window.spy.release());
  await expectLength(page, 15);
});

test("the wasm is unpacked where the browser cannot decode base64 to bytes", async (t) => {
  const page = await site.open(t, CUBIC, {
    prepare: (page) => page.addInitScript(() => delete Uint8Array.fromBase64),
  });
  await expectLength(page, 15);
});
