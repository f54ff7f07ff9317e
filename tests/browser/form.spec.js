import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { box, button, cells, downloaded, expect, figure, fromMenu, show, test } from "./support.js";

const LEAD_TIME = "lead_time.components.0.normal_days";
const sentence = (page) => page.locator(".sentence");
const saved = async (page) => JSON.parse(await downloaded(page, () => fromMenu(page, "Save scenario")));
const share = async (locator) => parseFloat(await locator.textContent());

/** Types key by key, as a person does. */
async function type(page, entries) {
  for (const [name, text] of Object.entries(entries)) {
    await box(page, name).selectText();
    await page.keyboard.type(text);
  }
}

test.beforeEach(({ open }) => open());

test("says what it is for, and links the paper", async ({ page }) => {
  await expect(page.locator(".welcome")).toContainText("how much stock to order");
  await expect(page.locator(".welcome a")).toHaveAttribute("href", "https://doi.org/10.1051/ro/2020007");
  await expect(button(page, "The paper")).toHaveAttribute("aria-pressed", "true");
});

test("a shopkeeper gets a rule in ten edits, and the simulator confirms its service", async ({ page }) => {
  await button(page, "My shop").click();
  await type(page, {
    "demand.per_year": "40 a week",
    "demand.sd_per_week": "25",
    "demand.busy_week": "60",
    "retailer.unit_cost": "€4",
    "retailer.selling_price": "€12",
    [LEAD_TIME]: "10 days",
    "retailer.order_cost": "€15",
    "shelf.review_days": "weekly",
    "limits.fill_rate": "95",
  });
  await expect(sentence(page)).toHaveText(/^Every 7 days, if stock plus what is on order is \d+ or less, order \d+.*€/);
  expect(await saved(page)).toMatchObject({
    demand: { per_year: 2080 },
    retailer: { order_cost: 15, unit_cost: 4, shortage_cost: 0, lost_sale_cost: 8, holding_rate: 0.25 },
    lead_time: { components: [{ normal_days: 10, minimum_days: 10 }] },
    limits: { fill_rate: 0.95 },
    shelf: { review_days: 7 },
  });
  // A lost margin of €8 makes better service pay, and the page says so. Customers who wait leave the target in charge.
  await expect(box(page, "limits.fill_rate")).toHaveAccessibleDescription(/No effect: lost sales/);
  await show(page, "simulate");
  const simulated = cells(page, "Simulated figures", "Fill rate").first();
  for (const law of ["none", "all"]) {
    await box(page, "backorders.model").selectOption(law);
    await expect(figure(page, "service.fill_rate")).toHaveText(law === "all" ? /^95/ : /^99/);
    const promised = await share(figure(page, "service.fill_rate"));
    await expect.poll(async () => Math.abs((await share(simulated)) - promised)).toBeLessThan(0.5);
  }
  await expect(box(page, "limits.fill_rate")).not.toHaveAccessibleDescription(/No effect/);
});

test("a student on a phone gets 219 and 58 in seven edits", async ({ page }) => {
  await page.setViewportSize({ width: 375, height: 667 });
  await button(page, "A textbook problem").click();
  await expect(page.locator(".inputs input[inputmode]:visible")).toHaveCount(7);
  await type(page, {
    "demand.per_year": "1,200",
    "retailer.order_cost": "60",
    "retailer.holding_rate": "3",
    [LEAD_TIME]: "2",
    "demand.sd_per_week": "2 a day",
    "limits.cycle_service": "95",
  });
  await expect(sentence(page)).toContainText("Order 219 units when stock plus what is on order falls to 58.");
  await expect(sentence(page)).toBeInViewport({ ratio: 1 });
});

test("the paper's credit period can be shown and typed in days", async ({ page }) => {
  await box(page, "credit.period_years.unit").selectOption("days");
  await expect(box(page, "credit.period_years")).toHaveValue("72.8");
  await expect(figure(page)).toHaveText("$7,094.19");
  // Table 9, with a tenth of a year.
  await type(page, { "credit.period_years": "36.4" });
  await expect(figure(page)).toHaveText(/7,17[34]/);
  await button(page, "The paper").click();
  await type(page, { "credit.period_years": "36.4 days" });
  await expect(figure(page)).toHaveText(/7,17[34]/);
});

test("a unit chosen just after typing says what the number meant; typed words move beside the box", async ({ page }) => {
  await type(page, { "demand.per_year": "20" });
  await box(page, "demand.per_year.unit").selectOption("a week");
  expect((await saved(page)).demand.per_year).toBe(1040);
  await type(page, { "demand.per_year": "100 a month" });
  await expect(box(page, "demand.per_year")).toHaveValue("100 a month");
  await page.keyboard.press("Tab");
  await page.reload();
  await expect(box(page, "demand.per_year")).toHaveValue("100");
  await expect(box(page, "demand.per_year.unit")).toHaveValue("a month");
});

test("variation changes between a standard deviation and a range, and keeps its value", async ({ page }) => {
  await box(page, "demand.sd_per_week.unit").selectOption("range");
  await expect(box(page, "demand.busy_week")).toHaveValue("23.1");
  await expect(box(page, "demand.sd_per_week")).toHaveAccessibleDescription(/standard deviation of 7(\.0\d)? a week/);
  await type(page, { "demand.per_year": "30 a week" });
  await expect(box(page, "demand.sd_per_week")).toHaveAccessibleDescription(/30 a week, is not between/);
  await box(page, "demand.sd_per_week.unit").selectOption({ value: "a week" });
  await expect(box(page, "demand.sd_per_week")).toHaveValue(/^7(\.0\d+)?$/);
});

test("a bare number in a percent box is a percentage, and a released link keeps its fractions", async ({
  open,
  page,
}) => {
  for (const [text, rate] of Object.entries({ 1: 0.01, 2: 0.02, 0.5: 0.005, "30%": 0.3 })) {
    await type(page, { "credit.pay_rate": text });
    expect((await saved(page)).credit.pay_rate).toBe(rate);
  }
  await expect(box(page, "credit.pay_rate")).toHaveAccessibleDescription(/% a year/);
  await open("?embed=1#v=1&rb=0.25&Ic=1&Id=2");
  for (const [name, text] of Object.entries({ "retailer.holding_rate": 25, "credit.pay_rate": 100, "credit.earn_rate": 2 }))
    await expect(box(page, name)).toHaveValue(String(text));
});

test("one lead-time box goes up and down, until stages are wanted", async ({ page }) => {
  await box(page, "preset").selectOption("A simple shop, no manufacturer");
  for (const days of [21, 7]) {
    await type(page, { [LEAD_TIME]: String(days) });
    expect((await saved(page)).lead_time.components).toMatchObject([{ normal_days: days, minimum_days: days }]);
    await expect(sentence(page)).not.toContainText("lead time");
  }
  await button(page, "I can pay for faster delivery").click();
  await type(page, { "lead_time.components.0.minimum_days": "2", "lead_time.components.0.crash_cost_per_day": "0.01" });
  await expect(sentence(page)).toContainText("Pay to cut the lead time from 7 to 2 days");
});

test("with its extras removed, nothing of the paper's example is left to bear on the answer", async ({ page }) => {
  await expect(page.locator(".remove")).toHaveCount(4);
  for (let extra = 0; extra < 4; extra++) await page.locator(".remove").first().click();
  await expect(page.locator(".remove")).toHaveCount(0);
  const { manufacturer, retailer, lead_time, backorders, credit } = await saved(page);
  expect([manufacturer, retailer.lost_sale_cost ?? 0, backorders?.fraction ?? 1]).toEqual([undefined, 0, 1]);
  expect([credit?.period_years ?? 0, credit?.pay_rate ?? 0, credit?.earn_rate ?? 0]).toEqual([0, 0, 0]);
  expect(lead_time.components).toMatchObject([{ normal_days: 56, minimum_days: 56 }]);
});

for (const start of ["My shop", "A textbook problem"]) {
  test(`each extra can be added to “${start}”, and removing it gives the same answer back`, async ({ page }) => {
    await button(page, start).click();
    // Credit is charged on the price, which a textbook problem does without.
    if (start !== "My shop") {
      await button(page, "My supplier gives credit").click();
      await expect(page.locator(".answer .note")).toContainText("Purchase price: This is missing");
      await box(page, "retailer.unit_cost").fill("10");
      await page.locator(".remove").click();
    }
    const [cost, offers] = [await figure(page).textContent(), await page.locator(".offers button").allTextContents()];
    expect(offers).toEqual(expect.arrayContaining(["My supplier gives credit", "Plan with the manufacturer"]));
    for (const offer of offers) {
      await button(page, offer).click();
      await expect(page.locator(".extra :focus"), offer).toHaveCount(1);
      await expect(page.locator("[aria-invalid]"), offer).toHaveCount(0);
      await button(page, `Remove “${offer}”`).click();
      await expect(figure(page), offer).toHaveText(cost);
    }
  });
}

test("a section stays while its last value is retyped", async ({ open, page }) => {
  await open("?embed=1#v=1&sdL=3");
  await box(page, "lead_time.sd_days").fill("");
  await expect(figure(page)).toHaveText("$7,094.19");
  await expect(box(page, "lead_time.sd_days")).toBeFocused();
});

test("an error names the box that was just changed, in view at 200% zoom, with a way out", async ({ page }) => {
  await page.setViewportSize({ width: 640, height: 400 });
  await type(page, { "demand.per_year": "40 a week" });
  const error = page.locator(".answer .note");
  await expect(error).toContainText("Out of date. Demand: This clashes with “Production rate”");
  await expect(error).not.toContainText("to mend");
  await expect(error).toBeInViewport({ ratio: 1 });
  await expect(box(page, "demand.per_year")).toBeInViewport({ ratio: 1 });
  await error.getByRole("button").click();
  await expect(button(page, "My shop")).toHaveAttribute("aria-pressed", "true");
  await expect(box(page, "demand.per_year")).toHaveValue("40");
  await expect(error).toHaveCount(0);
});

test("it says when it assumes constant watching, and one click checks weekly", async ({ page }) => {
  await expect(page.locator(".assumption")).toContainText("watched constantly");
  await button(page, "I check weekly").click();
  await expect(sentence(page)).toContainText("Every 7 days");
  await expect(page.locator(".assumption")).toHaveCount(0);
});

test("the single file opens on the scenario and the options that it was saved with", async ({ page, site }, info) => {
  await box(page, "demand.sd_per_week").fill("9");
  const plain = await downloaded(page, () => fromMenu(page, "Download as one file"));
  await fromMenu(page, "Embed");
  await box(page, "embed.limited").check();
  await box(page, "embed.editable.demand.per_year").check();
  const exercise = await downloaded(page, () => button(page, "Download this as one file").click());
  site.close();
  for (const [name, content] of Object.entries({ plain, exercise })) {
    writeFileSync(info.outputPath(`${name}.html`), content);
    await page.goto(pathToFileURL(info.outputPath(`${name}.html`)).href);
    await box(page, "demand.per_year").fill("700");
    await button(page, "Reset").click();
    await expect(figure(page)).toHaveText(/7,29[45]/);
  }
  await expect(page.locator(".inputs input[type=text]")).toHaveCount(1);
});

test("a quiet and a busy month are typed as such", async ({ open, page }) => {
  await open();
  await button(page, "My shop").click();
  await box(page, "demand.per_year").fill("3 a month");
  await expect(page.locator(".remark.is-doubtful")).toContainText("is not between them");
  await box(page, "demand.sd_per_week").fill("0");
  await box(page, "demand.busy_week").fill("8");
  await box(page, "demand.sd_per_week.unit").selectOption("range a month");
  await expect(box(page, "demand.busy_week")).toHaveValue("8");
  await expect(page.locator(".remark.is-doubtful")).toHaveCount(0);
  // 8 ÷ 3.29 a month is 1.168 a week.
  await box(page, "demand.sd_per_week.unit").selectOption({ label: "as a standard deviation…" });
  await expect(box(page, "demand.sd_per_week")).toHaveValue(/^1\.168/);
});
