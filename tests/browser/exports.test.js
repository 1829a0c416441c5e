import assert from "node:assert/strict";
import { test } from "node:test";
import { core } from "../node/core.js";
import { expectText, useSite } from "./harness.js";
import { HARD, button, link, view } from "./page-driver.js";
import { SYSTEMS, expectCompiles, needs } from "./programs.js";
import { DEGREE_1536, F9, H5, expectRowCount, openTool, save } from "./tools-driver.js";

const site = useSite();

/** The chain, its shifts and a finished search of all of them, on one page. */
async function openAll(t, input, conditions) {
  const { page, tool } = await openTool(site, t, "search", {
    input,
    state: { in: "shifts", ...conditions },
  });
  await expectText(tool, "Among");
  await button(tool, "Search").click();
  await expectText(tool.getByRole("status"), "in the chains of all shifts");
  return async (label) => {
    await page.getByRole("tab", { name: "Search" }).click();
    const files = [await save(page, "members", label), await save(page, "the matches", label)];
    await page.getByRole("tab", { name: "Shifts" }).click();
    await expectRowCount(page.getByRole("tabpanel"), Number(input.q) - 1);
    return [...files, await save(page, "the shifts", label)];
  };
}

async function openChain(t, input) {
  const page = await site.open(t, link(input));
  await view(page, "table").locator("tbody tr").first().waitFor();
  return page;
}

const FIELDS = {
  F_19: [H5, { weight: "4" }],
  F_9: [F9, { fixed: "c1 = a + 1" }],
  "F_9 with another modulus": [
    { q: "9", modulus: "a^2 + 1", polynomial: "X^2 + a + 1", residues: "balanced" },
    {},
  ],
};

for (const [name, [input, conditions]] of Object.entries(FIELDS)) {
  test(`pdflatex compiles the tables over ${name}`, needs("pdflatex"), async (t) => {
    const saveAll = await openAll(t, input, conditions);
    for (const file of await saveAll("LaTeX table")) expectCompiles(file);
  });

  for (const { label, command, start } of SYSTEMS) {
    test(
      `${command} accepts the scripts over ${name}, and no tampered one`,
      needs(command),
      async (t) => {
        const saveAll = await openAll(t, input, conditions);
        for (const file of await saveAll(label)) {
          const { status, output } = start(file);
          assert.match(output, /^All checks passed: [1-9]\d* rows\.$/m);
          assert.doesNotMatch(output, /Not checked|\*\*\*/);
          assert.equal(status, 0);

          const lastRow = file.text.match(/^\[.*\]$/gm).at(-1);
          const tamperings = [
            // The first row's constant term, and the last number of the last row.
            file.text.replace(
              /^(\[[\d, ]+\[)(\d+)/m,
              (_, before, c) => before + (c === "1" ? 2 : 1),
            ),
            file.text.replace(`\n${lastRow}\n`, `\n${lastRow.replace(/\d+(?=\]+$)/, "$&1")}\n`),
          ];
          if (file.name.startsWith("search"))
            tamperings.push(file.text.replace(`,\n${lastRow}`, ""));
          if (file.name.startsWith("chain"))
            tamperings.push(file.text.replace(/chain_length = /, "$&1"));
          for (const text of tamperings) {
            const tampered = start({ ...file, text });
            assert.match(tampered.output, /FAILED.*wrong/);
            assert.notEqual(tampered.status, 0);
          }
        }
      },
    );
  }
}

for (const { label, command, start } of SYSTEMS) {
  test(`${command} checks the length of a chain too long to walk`, needs(command), async (t) => {
    const page = await openChain(t, { q: "19", polynomial: "[9,10,3,17,8,14,11,1]", weight: "5" });
    await expectText(view(page, "weights"), /first 10000 members of \d/);
    const file = await save(page, "members", label);
    assert.match(start(file).output, /^All checks passed/m);
    const text = file.text.replace(/chain_length = /, "$&1");
    assert.match(start({ ...file, text }).output, /FAILED.*wrong length/);
  });
}

test("the step is an equation that compiles, short or long", needs("pdflatex"), async (t) => {
  const cases = [
    [{}, "C_{1}(X) &= X^{6} + 13X^{5} + 17X^{4} + 9X^{3} + 7X^{2} + 13X + 9"],
    [F9, "\\mathbb{F}_{9} = \\mathbb{F}_{3}[a]/(a^{2} + 2a + 2)"],
    [{ polynomial: "X^6 + X^2 + 1" }, "D(X) &= X^{3} + X + 1"],
    [DEGREE_1536, "$C_{1}(X) = X^{1536}"],
  ];
  for (const [input, expected] of cases) {
    const file = await save(await openChain(t, input), "the step", "LaTeX equations");
    assert.ok(file.text.includes(expected), file.text.slice(0, 800));
    expectCompiles(file);
  }
});

test("long polynomials and long numbers stay on the page", needs("pdflatex"), async (t) => {
  for (const input of [DEGREE_1536, { ...HARD, weight: "10" }]) {
    const file = await save(await openChain(t, input), "members", "LaTeX table");
    assert.match(file.text, /Partial: only the first \d+ members of an unknown number/);
    if (input === DEGREE_1536) assert.match(file.text, /Partial cells/);
    expectCompiles(file);
  }
});

test("JSON has a version, the modulus and the core's members", async (t) => {
  const { name, text } = await save(await openChain(t, F9), "members", "JSON");
  const { field, start, order, length, chain } = core.runConstruction(9, F9.polynomial);
  assert.equal(name, "chain.json");
  assert.deepEqual(field.modulus, [2, 2, 1]);
  assert.deepEqual(JSON.parse(text), {
    ...{ format: "irreducible-chains", version: 1, kind: "chain", field, start, order, length },
    ...{ complete: true, coverage: "The whole chain (length 15).", ending: "cycle", weight: null },
    rows: chain,
  });
});

test("a filtered chain, chosen shifts and a paused search say that they are partial", async (t) => {
  const input = { weight: "5", "search.weight": "", "search.in": "shifts" };
  const { page, tool } = await openTool(site, t, "shifts", { input, state: { chosen: "1, 2" } });
  await expectRowCount(tool, 2);
  const expectPartial = async (subject, sentence, rowCount) => {
    const { complete, coverage, rows } = JSON.parse((await save(page, subject, "JSON")).text);
    assert.deepEqual([complete, coverage, rows.length], [false, sentence, rowCount]);
    for (const label of ["LaTeX table", "CSV", "Sage script", "PARI/GP script"]) {
      assert.ok((await save(page, subject, label)).text.includes(sentence), label);
    }
  };
  await expectPartial(
    "members",
    "Partial: from a chain of length 885 only the members of weight 5.",
    9,
  );
  await expectPartial("the shifts", "Partial: only 2 of the 18 non-zero shifts.", 2);
  await page.getByRole("tab", { name: "Search" }).click();
  await expectText(page.getByRole("tabpanel"), "Among");
  await button(page, "Search").click();
  await expectText(page.getByRole("tabpanel"), "Paused at");
  await expectPartial(
    "the matches",
    "Partial: only the matches among the first 1000 members of the chains of all shifts (0 included).",
    1000,
  );
});

test("a spreadsheet can neither round a cell of the CSV nor run one", async (t) => {
  const polynomial = "(X + 1)^24 + (X + 1)^4 + 3";
  const page = await openChain(t, { q: "19", polynomial });
  const { order, chain } = core.runConstruction(19, polynomial, { timeBudgetMs: 60_000, limit: 1 });
  const [{ coeffs, weight }] = chain;
  await expectText(view(page, "summary"), order.slice(0, 10));
  const lines = (await save(page, "members", "CSV")).text.split("\r\n");
  assert.ok(order.length > 25);
  assert.deepEqual(lines.slice(4, 6), [
    "index,polynomial,weight,order",
    `0,${core.formatPolynomial(19, coeffs)},${weight},'${order}`,
  ]);

  const options = { input: { ...F9, residues: "balanced" }, state: { chosen: "1 - a" } };
  const shifts = await openTool(site, t, "shifts", options);
  await expectRowCount(shifts.tool, 1);
  const { text } = await save(shifts.page, "the shifts", "CSV");
  assert.match(text, /^# Field: F_9 = F_3\[a\]\/\(a\^2 \+ 2a \+ 2\)\r$/m);
  assert.match(text, /^'-a \+ 1,X\^3/m);
});

test("each picture is an SVG file that looks the same with no style sheet", async (t) => {
  const { page, tool } = await openTool(site, t, "atlas", {
    input: { show: "orders,coefficients" },
    colorScheme: "dark",
  });
  await tool.locator("figure[aria-busy=false]").waitFor();
  const pictures = {
    "the chain": view(page, "chain").locator("svg.picture"),
    weights: view(page, "weights").locator("svg.picture"),
    orders: view(page, "orders").locator("svg.picture"),
    coefficients: view(page, "coefficients").locator("svg.picture"),
    "the atlas": tool.locator(".map"),
    "the root circle": tool.locator(".circle"),
  };
  const looks = (picture, selector) =>
    [...picture.querySelectorAll(selector)].map((mark) => {
      const { fill, stroke, strokeWidth, fontSize, fontStyle, opacity } = getComputedStyle(mark);
      return [
        mark.tagName,
        fill,
        stroke,
        strokeWidth,
        Math.round(parseFloat(fontSize)),
        fontStyle,
        opacity,
      ];
    });
  const MARKS = ":is(path, circle, text, tspan):not(.target)";
  const viewer = await page.context().newPage();
  for (const [subject, picture] of Object.entries(pictures)) {
    await page.bringToFront();
    const { text } = await save(page, subject, "SVG picture");
    assert.doesNotMatch(text, /var\(|class=|<style|<!--/);
    await viewer.goto(`data:image/svg+xml,${encodeURIComponent(text)}`);
    const expected = await picture.first().evaluate(looks, MARKS);
    assert.ok(expected.length > 3, subject);
    assert.deepEqual(await viewer.locator("svg").evaluate(looks, MARKS), expected, subject);
    assert.equal(await viewer.locator('rect[fill="#17181b"]').count(), 0);
  }
});
