import AxeBuilder from "@axe-core/playwright";
import {
  box,
  button,
  cells,
  chart,
  downloaded,
  drop,
  expect,
  expectDrawn,
  figure,
  show,
  table,
  test,
} from "./support.js";

const fixed = (days) => ({ components: [{ normal_days: days, minimum_days: days, crash_cost_per_day: 0 }] });
// 1,200 a year, 60 an order, 3 a unit a year, 2 weeks, a daily standard deviation of 2, 95% cycle service.
const TEXTBOOK = {
  demand: { per_year: 1200, sd_per_week: 2 * Math.sqrt(7) },
  retailer: { order_cost: 60, unit_cost: 1, holding_rate: 3, shortage_cost: 0 },
  lead_time: fixed(14),
  limits: { cycle_service: 0.95 },
};
const SHOP = {
  demand: { per_year: 2080, sd_per_week: 9 },
  retailer: { order_cost: 15, unit_cost: 4, holding_rate: 0.25, shortage_cost: 0 },
  lead_time: fixed(10),
  limits: { fill_rate: 0.95 },
  shelf: { review_days: 7, counts: true },
};

async function load(page, open, scenario, view) {
  await open();
  await drop(page, "case.json", JSON.stringify(scenario));
  await expect(figure(page)).not.toHaveText("$7,094.19");
  await show(page, view);
}

test.describe("The working", () => {
  test("goes from the EOQ to the headline, and Method calls nothing else the optimum", async ({ open, page }) => {
    await load(page, open, TEXTBOOK, "policy");
    await button(page, "Show the working").click();
    await expect(cells(page, "economic order quantity", "EOQ")).toContainText([/2×60×1,200\/3$/, "219.1 units"]);
    await expect(cells(page, "reorder point", "Reorder point").nth(1)).toHaveText("58.46 units");
    await expect(page.getByText("your cycle-service target sets it")).toBeVisible();
    await page.getByText("The paper’s algorithms").click();
    await expect(cells(page, "beside your answer", "Reorder point r")).toHaveText(["46.15", "46.15", "58.46"]);
    await expect(page.locator(".view")).not.toContainText("optimum");
  });

  test("copies as LaTeX", async ({ context, open, page }) => {
    await context.grantPermissions(["clipboard-read", "clipboard-write"]);
    await open("#v=1&view=method");
    await button(page, "Copy as LaTeX").click();
    await expect(page.getByText("Copied as LaTeX")).toBeVisible();
    const latex = await page.evaluate(() => navigator.clipboard.readText());
    expect(latex).toContain(String.raw`\sqrt{\frac{2 \times 200 \times 600}{20}} = \text{109.5 units}`);
    expect(latex).toContain(String.raw`\text{\$7,094.19}`);
  });

  test("gives the shelf's formulas", async ({ open, page }) => {
    await load(page, open, SHOP, "method");
    const headline = await figure(page, "service.fill_rate").textContent();
    await expect(cells(page, "what it delivers", "Fill rate").nth(1)).toHaveText(headline);
    // 40 a week for 10 + 7 days.
    await expect(cells(page, "demand to cover", "Demand to cover").nth(1)).toHaveText("97.14 units");
    await expect(page.getByText("A reorder point 1 lower would miss the fill-rate target")).toBeVisible();
  });

  test("fits a phone and prints", async ({ open, page }) => {
    await page.setViewportSize({ width: 375, height: 800 });
    await open("#v=1&view=method");
    const overflow = () =>
      page.locator(".step .table").evaluateAll((all) => all.filter((it) => it.scrollWidth > it.clientWidth + 1).length);
    await expect(cells(page, "terms of the cost", "Total").nth(1)).toHaveText("$7,094.19");
    expect(await overflow()).toBe(0);
    await page.emulateMedia({ media: "print" });
    await expect(page.locator(".step:visible")).toHaveCount(8);
    await expect(button(page, "Copy as LaTeX")).toBeHidden();
  });
});

test.describe("Two inputs", () => {
  test("a map reads out, lists, saves and adopts a pair", async ({ open, page }) => {
    await open("#v=1&view=sensitivity");
    await box(page, "sweep.and").selectOption("credit.period_years");
    await box(page, "sweep.and_to").fill("0.8");
    const map = chart(page, "Cost a year by");
    await expectDrawn(map);
    await expect(page.locator(".report.is-stale")).toHaveCount(0);
    await expect(map.locator(".legend")).toContainText("Credit outlasts the cycle");
    const csv = String(await downloaded(page, () => map.getByRole("button", { name: "CSV" }).click()));
    expect(csv).toMatch(/\n7,0\.2,7094\.1[89]\d+,28,3\n/);
    expect(csv).toMatch(/\n1,0\.2,6418\.8\d+,56,/);
    expect(csv.trim().split("\n")).toHaveLength(1 + 41 * 41);
    const picture = await downloaded(page, () => map.getByRole("button", { name: "PNG" }).click());
    expect(picture.toString("latin1", 1, 4)).toBe("PNG");

    const plot = map.locator(".plot");
    await plot.press("Home");
    for (let row = 0; row < 10; row++) await plot.press("ArrowUp");
    for (let column = 0; column < 28; column++) await plot.press("ArrowRight");
    await expect(map.locator(".readout")).toHaveText(/: 14\s.*: 0\.2\s.*\$7,762\.\d\d\s+L \(days\): 21\s+m \(a run\): 3/);
    await plot.press("Enter");
    await expect(figure(page)).toHaveText(/7,762/);
  });

  test("it maps a decision, and its address brings it back", async ({ open, page }) => {
    await open("#v=1&view=sensitivity&and=manufacturer.setup_cost&map=L");
    const map = chart(page, "Lead time L .* by");
    await expect(map.locator(".legend li")).toHaveText(["21", "28", "42", "56"]);
    await map.locator("canvas").hover({ position: { x: 63, y: 200 } });
    await expect(map.locator(".readout")).toContainText("L (days): 56");
    await map.getByRole("button", { name: "Table" }).click();
    await expect(map.locator("tbody tr")).toHaveCount(41 * 41);
  });
});

test("the lead time has its chart, and the most that a day is worth", async ({ open, page }) => {
  await open();
  await expectDrawn(chart(page, "Cost at each lead time"));
  await expect(page.getByText(/One day less than 28 is worth at most \$\d\.\d\d on each order/)).toBeVisible();
  const worth = Number((await cells(page, "cheapest first", "Part 3").nth(2).textContent()).slice(1));
  await box(page, "lead_time.components.2.crash_cost_per_day").fill(String(worth + 0.02));
  await expect(page.locator(".sentence")).toContainText("to 28 days");
  await box(page, "lead_time.components.2.crash_cost_per_day").fill(String(worth - 0.02));
  await expect(page.locator(".sentence")).toContainText("to 21 days");
});

test("the Policy chart against the credit period is shaded where credit outlasts the cycle", async ({ open, page }) => {
  await open("#v=1&chart=credit.period_years");
  const cost = chart(page, "Best cost");
  await expectDrawn(cost);
  // A lot of about 136 lasts 0.23 years, and the chart runs to 0.5.
  const shades = await cost.locator("canvas").evaluate((canvas) => {
    const context = new OffscreenCanvas(canvas.width, canvas.height).getContext("2d");
    context.drawImage(canvas, 0, 0);
    return [0.3, 0.8].map((x) => context.getImageData(x * canvas.width, canvas.height - 44, 1, 1).data[0]);
  });
  expect(shades[0]).toBe(255);
  expect(shades[1]).toBeLessThan(245);
});

test("Compare has pictures, and tells no credit from a period of 0", async ({ open, page }) => {
  await open("#v=1&view=compare");
  for (const title of ["Who gains", "price of not knowing", "Against today"]) await expectDrawn(chart(page, title));
  await expect(page.getByText(/period of 0, would cost \$7,356 a year. “No credit” costs \$6,678/)).toBeVisible();
});

test("a plain problem sees its stock first, and nothing of credit, shipments or crashing", async ({ open, page }) => {
  await load(page, open, TEXTBOOK, "policy");
  await expect(page.locator(".chart-title").first()).toHaveText("Stock at average demand");
  await expectDrawn(chart(page, "Stock at average"));
  for (const view of ["policy", "sensitivity", "compare", "simulate", "method"]) {
    await show(page, view);
    if (view === "simulate") await expect(table(page, "Simulated figures")).toBeVisible();
    await expect(page.locator(".view"), view).not.toContainText(/credit|interest|shipment|manufactur|crash|Shorten/i);
  }
});

test("a plain lead time can be varied both ways", async ({ open, page }) => {
  await load(page, open, TEXTBOOK, "sensitivity");
  await box(page, "sweep.input").selectOption({ label: "Lead time" });
  await box(page, "sweep.from").fill("7");
  await box(page, "sweep.to").fill("28");
  const point = chart(page, "Reorder point r");
  // 1,200·L/364 + 1.645·2·√L.
  await point.locator(".plot").press("Home");
  await expect(point.locator(".readout")).toContainText("31.78");
  await point.locator(".plot").press("End");
  await expect(point.locator(".readout")).toContainText("109.7");
});

test("a shelf shows its checks and what more of them would save, and the simulator confirms it", async ({ open, page }) => {
  await load(page, open, SHOP, "policy");
  const stock = chart(page, "Stock at average");
  await expect(stock.locator(".legend")).toContainText("Checks");
  await expectDrawn(stock);
  await expectDrawn(chart(page, "checking more often"));
  await expect(page.getByText(/Checking after every sale would save \$\d/)).toBeVisible();
  await show(page, "simulate");
  await expect(box(page, "simulate.process").locator("option:checked")).toHaveText(/Counted/);
  await expect(page.getByText(/The simulation confirms the service: a fill rate of 95/)).toBeVisible();
});

test("an overstated service is mended in one click", async ({ open, page }) => {
  const lumpy = { ...SHOP, demand: { per_year: 50, sd_per_week: 4.3, distribution: "gamma" }, shelf: undefined };
  await load(page, open, { ...lumpy, retailer: { ...SHOP.retailer, unit_cost: 36 } }, "simulate");
  await box(page, "simulate.process").selectOption("lumpy");
  await expect(page.getByText("falls short of the promised service")).toBeVisible();
  await show(page, "policy");
  await button(page, "Allow for large sales").click();
  await expect(page.getByText("Large single sales")).toHaveCount(0);
  await show(page, "simulate");
  await expect(page.getByText("The simulation confirms the service")).toBeVisible();
});

for (const [colorScheme, width] of [
  ["light", 768],
  ["dark", 375],
]) {
  test(`a shelf and its map pass axe and are not clipped: ${colorScheme}, ${width} px`, async ({ open, page }) => {
    test.slow();
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 800 });
    await load(page, open, SHOP, "sensitivity");
    await box(page, "sweep.and").selectOption("shelf.review_days");
    for (const view of ["sensitivity", "policy", "compare", "method"]) {
      await show(page, view);
      await expect(page.locator(".view :is(canvas, math):visible").first()).toBeVisible();
      const { violations } = await new AxeBuilder({ page }).include(".view").analyze();
      expect.soft(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`), view).toEqual([]);
      expect.soft(await page.evaluate(() => document.documentElement.scrollWidth), view).toBeLessThanOrEqual(width);
    }
  });
}
