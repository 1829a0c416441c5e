import assert from "node:assert/strict";
import { test } from "node:test";
import { expectText, useSite } from "./harness.js";
import { button, view } from "./page-driver.js";

const site = useSite();

/** Opens one clock for each set of attributes. */
async function openClocks(t, ...attributes) {
  const elements = attributes.map(
    (a) => `<irreducible-chain views="roots" ${a}></irreducible-chain>`,
  );
  const body = `<script src="irreducible-chain.js"></script>${elements.join("")}`;
  const page = await site.open(t, site.host(body));
  return attributes.map((_, place) => view(page, "roots").nth(place));
}

const placesOf = (marks) =>
  marks.evaluateAll((all) =>
    all.map((mark) => `${mark.getAttribute("cx")} ${mark.getAttribute("cy")}`),
  );

test("with d = 3, a lap brings the roots back turned, and three laps bring β back", async (t) => {
  const [clock] = await openClocks(t, 'q="3" polynomial="X^3 + 2X + 2"');
  await expectText(clock, /e = 1, 3, 9\. Times 2, modulo 13: 2, 6, 5, the roots of C_1.*d = 3/);
  const roots = await placesOf(clock.locator(".root"));
  for (const [lap, exponent] of [3, 9, 1].entries()) {
    for (let step = 1; step <= 4; step++) {
      await button(clock, "Next").click();
      await expectText(clock, `After ${4 * lap + step} step`);
    }
    await expectText(clock, `β has become β^${exponent}.`);
    assert.deepEqual(await placesOf(clock.locator(".root")), roots);
    assert.deepEqual(await placesOf(clock.locator(".selection")), [roots[(lap + 1) % 3]]);
  }
});

test("the clock is right where roots merge, for other powers, and at the edges", async (t) => {
  const [even, fifth, fixed, one, large] = await openClocks(
    t,
    'q="7" polynomial="X^2 + 2X + 2" member="1"',
    'q="2" polynomial="X^4 + X + 1" power="5"',
    'q="5" polynomial="X^2 + X + 1"',
    'q="5" polynomial="X - 1"',
    "",
  );
  await expectText(
    even,
    /e = 2, 14\. Times 2, modulo 24: 4, 4\. Roots merge\..*opposite each other/,
  );
  assert.equal(await even.locator(".image").count(), 1);
  await expectText(fifth, /at 1, 2, 4, 8\. Multiplying by 5 would merge them at 5, 10,/);
  await button(fixed, "Next").click();
  await expectText(fixed, /After 1 step, β has become β\^2\..*d = 2/);
  await expectText(one, /The root is 1, and stays 1\..*clock of 1 hour\..*d = 1/);
  await expectText(large, "the order here is 9409176, too many hours to draw");
  assert.equal(await large.locator("svg").count(), 0);
});
