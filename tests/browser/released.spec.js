// What was written against release 0.1.0, or stored by it, keeps its meaning. The records came from that release.

import { readFileSync } from "node:fs";
import { calls } from "../released/calls.js";
import { box, downloaded, expect, figure, fromMenu, test } from "./support.js";

const results = JSON.parse(readFileSync("tests/released/calls.json", "utf8"));
const stored = readFileSync("tests/stored/v1/links.jsonl", "utf8")
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line));

/** Matches a released result. Objects may gain keys, and more notes and figures may join those that were there. */
function holding(released, key) {
  if (typeof released === "number") {
    return expect.closeTo(released, -Math.log10(2e-6 * Math.max(Math.abs(released), 1e-3)));
  }
  if (Array.isArray(released)) {
    const entries = released.map((entry) => holding(entry));
    return ["notes", "figures"].includes(key) ? expect.arrayContaining(entries) : entries;
  }
  if (released === "<prose>") return expect.any(String);
  if (released === "<list>") return expect.any(Array);
  if (released === null || typeof released !== "object") return released;
  const entries = Object.entries(released).map(([key, value]) => [key, holding(value, key)]);
  return expect.objectContaining(Object.fromEntries(entries));
}

async function expectFigures(page, figures) {
  for (const [name, text] of Object.entries(figures)) await expect(figure(page, name)).toHaveText(text);
}

async function expectToShow(page, { figures, scenario }) {
  await expectFigures(page, figures);
  expect(JSON.parse(String(await downloaded(page, () => fromMenu(page, "Save scenario"))))).toEqual(scenario);
}

/** Leaves work in the browser as the release did, from a file of the site that is not the page. */
async function storeWork(page, site, link) {
  await page.goto(`${site.url}api/example.html`);
  await page.evaluate(
    ([key, link]) => localStorage.setItem(key, link),
    [`lotwise:${new URL(site.url).pathname}`, link],
  );
}

test("each released JavaScript call gives its figures", async () => {
  const lotwise = await import("../../dist/api/lotwise.js");
  for (const [name, call] of Object.entries(calls)) expect(await call(lotwise), name).toEqual(holding(results[name]));
});

for (const record of stored) {
  test(`a released link and saved work open whole: ${record.about}`, async ({ open, page, site }) => {
    await open(`#${record.link}`);
    await expectToShow(page, record);
    await storeWork(page, site, record.link);
    await open();
    await expectToShow(page, record);
    // By this time the page has written the work back in its own way.
    await page.reload();
    await expectFigures(page, record.figures);
  });
}

test("a released link opens the view that it names", async ({ open, page }) => {
  for (const view of ["sensitivity", "compare", "simulate", "data", "method", "policy"]) {
    await open(`#v=1&view=${view}&years=10`);
    await expect(page.locator("nav [aria-current]")).toHaveText(new RegExp(view, "i"));
  }
});

test("the released options of an embedded copy keep their effects", async ({ open, page, site }) => {
  const [own, shown] = stored;
  const height = () => page.evaluate(() => document.querySelector(".shell").scrollHeight);
  await storeWork(page, site, own.link);

  await open(`?embed=1&theme=light#${shown.link}`);
  await expectFigures(page, shown.figures);
  await expect(page.locator("html")).toHaveCSS("color-scheme", "light");
  const whole = await height();
  await open(`?embed=1&compact=1&theme=auto#${shown.link}`);
  await expect.poll(height).toBeLessThan(whole);

  await open(`?views=policy,compare&editable=demand.sd_per_week,credit&theme=dark#v=1&sd=9`);
  await expect(page.locator("html")).toHaveCSS("color-scheme", "dark");
  await expect(page.getByRole("navigation").getByRole("button")).toHaveText([/Policy/, /Compare/]);
  await expect(box(page, "credit.earn_rate")).toHaveCount(1);
  await expect(box(page, "demand.per_year")).toHaveCount(0);
  await box(page, "demand.sd_per_week").fill("7");
  await expect(figure(page)).toHaveText("$7,094.19");

  await open();
  await expectFigures(page, own.figures);
});
