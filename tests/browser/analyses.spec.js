import { readFileSync } from "node:fs";
import {
  box,
  button,
  cells,
  chart,
  drop,
  expect,
  expectDrawn,
  expectRedrawn,
  figure,
  inspect,
  show,
  table,
  test,
} from "./support.js";

test.describe("Sensitivity", () => {
  test.beforeEach(({ open }) => open("#v=1&view=sensitivity"));

  test("draws seven charts with one cursor, and a click adopts the value", async ({ page }) => {
    for (const title of [
      "Best cost",
      "Order Q",
      "Reorder point r",
      "Safety factor k",
      "Share who wait",
      "Lead time L",
      "Shipments m",
    ])
      await expectDrawn(chart(page, title));
    const plot = chart(page, "Order Q").locator("canvas");
    const position = { x: (await plot.boundingBox()).width - 14, y: 60 };
    await plot.hover({ position });
    await expect(chart(page, "Lead time L").locator(".readout")).toHaveText("21 · 21");
    await expectRedrawn(chart(page, "Order Q"), () => plot.click({ position }));
    await expect(box(page, "demand.sd_per_week")).toHaveValue("20");
    await expect(figure(page)).toHaveText(/8,29[67]/);
  });

  test("the presets give Tables 4 and 9 to 11", async ({ page }) => {
    for (const [preset, row, cost] of [
      ["Figure 4", "2", /7,31[01]/],
      ["Table 10", "∞", /7,30[45]/],
      ["Table 11", "14", /7,76[12]/],
      ["Table 9", "0.9", /8,0(69|70)/],
    ]) {
      await page.getByRole("button", { name: preset }).click();
      await expect(cells(page, preset, row).last()).toHaveText(cost);
    }
    await expect(chart(page, "Best cost").locator(".legend li")).toHaveText([
      /Normal, published/,
      /Normal, extended/,
      /free, published/,
      /free, extended/,
    ]);
    await expect(page.getByText("Where it is shaded")).toBeVisible();
  });

  test("the range can be changed or logarithmic, and a gap is labelled", async ({ page }) => {
    await box(page, "sweep.input").selectOption("demand.per_year");
    await expectRedrawn(chart(page, "Best cost"), () => box(page, "sweep.to").fill("3,000"));
    await expect(page.getByText(/No valid answer from about .* Production rate/)).toBeVisible();
    await expectRedrawn(chart(page, "Best cost"), () => box(page, "sweep.log").check());
    await box(page, "sweep.from").fill("0");
    await expect(box(page, "sweep.from")).toHaveAccessibleDescription(/cannot reach 0/);
  });

  test("a chart drawn over an older one looks the same as one drawn afresh", async ({ page }) => {
    const cost = chart(page, "Best cost");
    // The first edit changes the horizontal axis, and the second leaves it alone.
    await expectRedrawn(cost, () => box(page, "sweep.to").fill("300"));
    await expectRedrawn(cost, () => box(page, "retailer.order_cost").fill("4000"));
    await expect(page).toHaveURL(/A=4000/);
    const redrawn = await inspect(cost);
    await page.reload();
    await expectDrawn(cost);
    await expect.poll(() => inspect(cost)).toEqual(redrawn);
  });

  test("the tornado ranks inputs and prices keeping the policy", async ({ page }) => {
    await expectRedrawn(chart(page, "Lost by keeping"), () => box(page, "tornado.change").fill("25%"));
    await box(page, "tornado.all").check();
    await chart(page, "Effect on the best cost").getByRole("button", { name: "Table" }).click();
    await expect(table(page, "Effect on the best cost").getByRole("rowheader").first()).toHaveText("Yearly demand");
    // A quarter of I_v·c_b·t_c·D = 480.
    await expect(cells(page, "Effect on the best cost", "Manufacturer’s interest")).toHaveText(["−$120.00", "$120.00"]);
  });
});

test.describe("Compare", () => {
  test.beforeEach(({ open }) => open("#v=1&view=compare"));

  test("gives Tables 5, 6 and 8 and the EVAI", async ({ page }) => {
    await expect(cells(page, "apart and together", "Retailer’s cost")).toHaveText([
      "$2,735.67",
      "$2,791.10",
      /2,731\.2/,
    ]);
    await expect(
      page.getByText(/saves \$11\.5\d a year\. If the manufacturer pays the retailer \$59\.\d\d/),
    ).toBeVisible();
    await expect(page.getByText("costs $107.61 a year")).toBeVisible();
    await expect(cells(page, "With and without credit", "No credit, everyone waits").nth(4)).toHaveText(/6,660\.[34]/);
    await expect(cells(page, "backorder laws", "Exponential, θ = 60%, ε = 2").last()).toHaveText(/7,25[12]/);
    await expectRedrawn(chart(page, "against lead time"), () => box(page, "backorders.alpha").fill("2"));
  });

  test("prices my own policy, even below mean demand", async ({ page }) => {
    await expectRedrawn(chart(page, "Cost at"), () => box(page, "policy.order_quantity").fill("200"));
    // A·D/Q = 200·600/200.
    await expect(cells(page, "term by term", "Ordering").first()).toHaveText("$600.00");
    await box(page, "policy.reorder_point").fill("30");
    await expect(page.getByText("The reorder point is below the 46.2 units")).toBeVisible();
    await box(page, "policy.lead_time_days").fill("5");
    await expect(box(page, "policy.lead_time_days")).toHaveAccessibleDescription(/from 21 to 56 days/);
  });
});

test.describe("Method", () => {
  test.beforeEach(({ open }) => open("#v=1&view=method"));

  test("sets the current numbers beside each formula", async ({ page }) => {
    await expect(table(page, "terms of the cost").locator(".formula:has(mi)")).toHaveCount(10);
    await expect(cells(page, "terms of the cost", "Giving credit").nth(1)).toHaveText("$480.00");
    await box(page, "credit.period_years").fill("0.1");
    await expect(cells(page, "terms of the cost", "Giving credit").nth(1)).toHaveText("$240.00");
  });

  test("runs both algorithms step by step, and shows where they miss", async ({ page }) => {
    await expect(table(page, "lead time tried").locator("tbody tr")).toHaveCount(16);
    await expect(table(page, "Each k and Q").locator("td").last()).toHaveText(/136\.2/);
    await box(page, "method.algorithm").selectOption("2");
    await expect(cells(page, "beside your answer", "Cost a year")).toHaveText([/7,652/, /7,652/, /7,094/]);
    await box(page, "method.algorithm").selectOption("");
    await drop(
      page,
      "edge.json",
      JSON.stringify(JSON.parse(readFileSync("tests/cases/edges.jsonl", "utf8").trim().split("\n").at(-1)).scenario),
    );
    await expect(page.getByText("missed the global optimum by")).toBeVisible();
  });

  test("checks the paper's tables, and loads a row", async ({ page }) => {
    await box(page, "method.table").selectOption("11");
    await expect(cells(page, "Table 11", "σ = 1").nth(6)).toHaveText(/6,418\.8\s+≠ \(6,430\)/);
    await expect(page.getByText("keeping the normal 8 weeks is cheaper")).toBeVisible();
    await cells(page, "Table 11", "σ = 1").getByRole("button").click();
    await expect(figure(page)).toHaveText("$6,418.82");
  });
});

test.describe("Simulate", () => {
  const total = (page) => cells(page, "Simulated figures", "Cost a year");

  test("sets its figures beside the formula's, and a seed repeats", async ({ open, page }) => {
    await open("#v=1&view=simulate");
    await expect(total(page)).toHaveText([/\$7,[12]\d\d/, / to /, "$7,094.19", /Note/]);
    const first = await total(page).first().textContent();
    await expectDrawn(chart(page, "Spread of yearly cost"));
    await expectRedrawn(chart(page, "retailer’s stock"), () => box(page, "simulate.seed").fill("2"));
    await expect(total(page).first()).not.toHaveText(first);
    await box(page, "simulate.seed").fill("1");
    await expect(total(page).first()).toHaveText(first);
    await expect(table(page, "same demand").getByRole("rowheader")).toHaveText(["Normal", "Distribution-free"]);
  });

  test("runs my own policy, and says what Poisson demand cannot match", async ({ open, page }) => {
    await open("#v=1&view=simulate&years=50");
    await box(page, "simulate.policy").selectOption("own");
    await box(page, "policy.order_quantity").fill("300");
    await box(page, "simulate.process").selectOption("poisson");
    await expect(page.getByText("Over 50 years, ordering 300 at 65")).toBeVisible();
    await expect(page.getByText("Poisson demand cannot match")).toBeVisible();
  });

  test("a long run shows progress, can be cancelled, and never overwrites a newer one", async ({ open, page }) => {
    await open("#v=1&view=simulate&years=100000&process=poisson");
    await expect(page.locator("progress[value]")).toBeVisible();
    await button(page, "Cancel").click();
    await expect(page.getByText("Cancelled.")).toBeVisible();
    await expect.poll(() => page.workers().length).toBe(0);
    await button(page, "Run again").click();
    await expect(page.locator("progress[value]")).toBeVisible();
    const [stale] = page.workers();
    await box(page, "simulate.years").fill("20");
    await expect(page.getByText("Over 20 years")).toBeVisible();
    await expect.poll(() => page.workers().includes(stale)).toBe(false);
  });
});

test("only the view that is showing exists, and it has the last good answer", async ({ open, page }) => {
  await open();
  await box(page, "demand.per_year").fill("");
  await show(page, "compare");
  await expect(page.getByText("costs $107.61 a year")).toBeVisible();
  await expect(chart(page, "Best cost")).toHaveCount(0);
});

test("a scenario that is slower to solve still reaches the other views", async ({ open, page }) => {
  await open("#v=1&dist=gamma&fill=0.99&Iv=0");
  await expect(table(page, "each demand model")).toBeVisible();
  await show(page, "method");
  await expect(cells(page, "terms of the cost", "Giving credit").nth(1)).toHaveText("$0.00");
  await box(page, "credit.manufacturer_rate").fill("5%");
  await expect(cells(page, "terms of the cost", "Giving credit").nth(1)).toHaveText("$600.00");
});
