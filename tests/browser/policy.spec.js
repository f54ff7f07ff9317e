import { box, button, cells, chart, downloaded, expect, expectRedrawn, figure, table, test } from "./support.js";

test.beforeEach(({ open }) => open());

test("opens on the paper's example, solved, with the chart in view", async ({ page }) => {
  await expect(page.locator(".sentence")).toHaveText(
    "Order 136 units when stock plus what is on order falls to 65. Pay to cut the lead time from 56 to 28 days. Make 3 shipments per production run. Expected cost: $7,094 a year.",
  );
  await expect(figure(page, "policy.order_quantity")).toHaveText("136.3");
  await box(page, "credit.formula").scrollIntoViewIfNeeded();
  await expect(page.locator(".sentence")).toBeInViewport({ ratio: 1 });
  await expect(chart(page, "Best cost")).toBeInViewport({ ratio: 1 });
});

test("shows both demand models, the breakdown, the components and Table 4", async ({ page }) => {
  await expect(cells(page, "each demand model", "Cost a year")).toHaveText([/7,094/, /7,652/]);
  await expect(cells(page, "Cost by party", "Retailer")).toHaveText("$2,791.10");
  await expect(cells(page, "Cost by party", "Manufacturer")).toHaveText("$4,303.09");
  await expect(table(page, "cheapest first").locator("td:last-child")).toHaveText(["Shorten", "Shorten", "Leave"]);
  await expect(cells(page, "each number of shipments", "1").nth(5)).toHaveText(/8,349/);
  await box(page, "demand.distribution").selectOption("distribution_free");
  await expect(cells(page, "each number of shipments", "1").nth(5)).toHaveText(/8,65[78]/);
});

test("typing changes the answer and both charts at once", async ({ page }) => {
  await expectRedrawn(chart(page, "Best cost"), () => box(page, "demand.sd_per_week").fill("9"));
  await expect(figure(page)).toHaveText(/7,29[45]/);
  await expectRedrawn(chart(page, "production cycle"), () => box(page, "manufacturer.setup_cost").fill("4000"));
  await expectRedrawn(chart(page, "Best cost"), () => box(page, "chart.input").selectOption("retailer.order_cost"));
});

test("every box that is showing moves the cost", async ({ page }) => {
  const boxes = await page.locator(".inputs input[inputmode]:visible").all();
  expect(boxes.length).toBeGreaterThan(24);
  for (const input of boxes) {
    const [name, text] = [await input.getAttribute("name"), await input.inputValue()];
    // An optional input that the example leaves out.
    if (!text) continue;
    // The dearest component is not shortened, so how far it could be does not matter.
    if (name.endsWith("2.minimum_days")) continue;
    await input.fill(text.replace(/[\d.]+/, (number) => number * (name.endsWith("2.crash_cost_per_day") ? 0.1 : 0.9)));
    await expect(figure(page), name).not.toHaveText("$7,094.19");
    await input.fill(text);
    await expect(figure(page)).toHaveText("$7,094.19");
  }
});

test("a slider moves its box, and follows a value typed beyond it", async ({ page }) => {
  const slider = page.getByRole("slider", { name: "Weekly variation" });
  await slider.press("End");
  await expect(box(page, "demand.sd_per_week")).toHaveValue("20");
  await expect(figure(page)).toHaveText(/8,29[67]/);
  await box(page, "demand.sd_per_week").fill("300");
  await expect(slider).toHaveValue("300");
});

test("takes numbers as people type them, and says how it read an unclear one", async ({ page }) => {
  for (const [name, text] of [
    ["manufacturer.setup_cost", "1 500"],
    ["manufacturer.production_per_year", "2e3"],
    ["retailer.order_cost", "$200"],
    ["retailer.holding_rate", "20,0"],
    ["manufacturer.setup_cost", "1,500"],
  ]) {
    await box(page, name).fill(text);
  }
  await expect(box(page, "manufacturer.setup_cost")).toHaveAccessibleDescription(/Read as 1500/);
  await expect(box(page, "retailer.holding_rate")).toHaveAccessibleDescription(/Read as 20%/);
  await expect(page.locator("[aria-invalid]")).toHaveCount(0);
  await expect(figure(page)).toHaveText("$7,094.19");
});

test("keeps bad values, marks them all, and shows the last answer as out of date", async ({ page }) => {
  await box(page, "retailer.order_cost").fill("2e");
  await box(page, "manufacturer.production_per_year").fill("500");
  await expect(page.locator("[aria-invalid]")).toHaveCount(2);
  await expect(box(page, "retailer.order_cost")).toHaveValue("2e");
  await expect(box(page, "manufacturer.production_per_year")).toHaveAccessibleDescription(/more than 600/);
  await expect(page.locator(".answer .note")).toContainText("Out of date");
  await expect(figure(page)).toHaveText("$7,094.19");
  await button(page, "Show me").click();
  await expect(box(page, "retailer.order_cost")).toBeFocused();
  await button(page, "Reset").click();
  await expect(page.locator(".is-stale")).toHaveCount(0);
});

test("adds and removes lead-time components", async ({ page }) => {
  await button(page, "Add a component").click();
  await expect(page.locator(".sentence")).toContainText("from 63 to 35 days");
  await button(page, "Remove component 1").click();
  await expect(box(page, "lead_time.components.0.crash_cost_per_day")).toHaveValue("1.2");
  await expect(page.locator(".sentence")).toContainText("from 43 to");
});

test("loads presets, and a shop has no manufacturer", async ({ page }) => {
  await box(page, "preset").selectOption("Paper, Example 6.2: distribution-free");
  await expect(figure(page)).toHaveText(/7,652/);
  await box(page, "preset").selectOption("A simple shop, no manufacturer");
  await expect(box(page, "manufacturer.setup_cost")).toHaveCount(0);
  await expect(page.locator(".sentence")).not.toContainText("shipment");
});

test("a note offers the other credit formula, or gamma demand", async ({ page }) => {
  await box(page, "credit.period_years").fill("0.9");
  await expect(figure(page)).toHaveText(/8,0(69|70)/);
  await button(page, "Use the extended formula").click();
  await expect(figure(page)).toHaveText(/6,91[34]/);
  await box(page, "demand.sd_per_week").fill("25");
  await button(page, "Use gamma demand").click();
  await expect(box(page, "demand.distribution")).toHaveValue("gamma");
});

test("limits are folded away, and one that binds is priced", async ({ page }) => {
  await expect(box(page, "limits.pack_size")).toBeHidden();
  await button(page, "Packs and order limits").click();
  await box(page, "limits.pack_size").fill("6");
  await box(page, "limits.max_order").fill("20");
  await expect(figure(page, "policy.order_quantity")).toHaveText("18");
  await expect(page.getByText(/The maximum order binds, and costs \$[\d,]+ a year/)).toBeVisible();
  await box(page, "limits.min_order").fill("30");
  await expect(page.locator(".answer .note")).toContainText(/minimum order.*maximum order/);
});

test("the service chart sets a target", async ({ page }) => {
  await page.getByText("What does better service cost?").click();
  const service = chart(page, "service level");
  await expectRedrawn(service, () => box(page, "service.measure").selectOption("fill_rate"));
  await service.locator(".plot").press("End");
  await service.locator(".plot").press("Enter");
  await expect(page.getByText("The fill-rate target binds")).toBeVisible();
});

test("a chart reads out by keys, lists its numbers and downloads", async ({ page }) => {
  const cost = chart(page, "Best cost");
  await cost.locator(".plot").press("End");
  await expect(cost.locator(".readout")).toHaveText(/: 20\s+Normal: \$8,29[67]/);
  await cost.getByRole("button", { name: "Table" }).click();
  await expect(cells(page, "Best cost", "7")).toHaveText([/7,094/, /7,652/]);
  expect(String(await downloaded(page, () => cost.getByRole("button", { name: "CSV" }).click()))).toMatch(
    /\n7,7094\.1[89]\d+,7652\.4/,
  );
  const picture = await downloaded(page, () => cost.getByRole("button", { name: "PNG" }).click());
  expect([picture.toString("latin1", 1, 4), picture.readUInt32BE(16)]).toEqual(["PNG", 1800]);
});

test("a scenario that is slow to solve leaves the charts until they are asked for", async ({ page }) => {
  await button(page, "Packs and order limits").click();
  await box(page, "limits.whole_units").check();
  await box(page, "lead_time.components.0.normal_days").fill("30000");
  await expect(page.locator(".sentence")).toContainText("from 30,036 to");
  await expect(button(page, "Update them")).toBeVisible();
});
