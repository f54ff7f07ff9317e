import { readFileSync } from "node:fs";
import { box, button, cells, downloaded, drop, expect, figure, fromMenu, show, test } from "./support.js";

const demand = (page) => box(page, "demand.per_year");

test("Copy link reproduces the screen, half-typed text and all", async ({ browser, context, open, page }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await open();
  await demand(page).fill("1,200");
  await show(page, "compare");
  await box(page, "policy.order_quantity").fill("15x");
  await button(page, "Copy link").click();
  await expect(page.getByText("Link copied")).toBeVisible();
  const other = await browser.newPage();
  await other.goto(await page.evaluate(() => navigator.clipboard.readText()));
  await expect(box(other, "policy.order_quantity")).toHaveValue("15x");
  await expect(demand(other)).toHaveValue("1,200");
  await expect(figure(other)).toHaveText(await figure(page).textContent());
  await other.close();
});

test("editing adds no history, and Back changes the view but keeps the edits", async ({ open, page }) => {
  await open();
  const entries = await page.evaluate(() => history.length);
  for (let value = 601; value <= 640; value++) await demand(page).fill(String(value));
  await expect(page).toHaveURL(/D=640/);
  expect(await page.evaluate(() => history.length)).toBe(entries);
  await show(page, "method");
  await demand(page).fill("700");
  await page.goBack();
  await expect(page.locator("nav [aria-current]")).toHaveText("Policy");
  await expect(demand(page)).toHaveValue("700");
  await page.goForward();
  await expect(page.locator("nav [aria-current]")).toHaveText("Method");
});

test("work survives a reload and a new tab", async ({ context, open, page, site }) => {
  await open();
  await demand(page).fill("777");
  await page.reload();
  await expect(demand(page)).toHaveValue("777");
  const tab = await context.newPage();
  await tab.goto(site.url);
  await expect(demand(tab)).toHaveValue("777");
});

test("a dragged slider reaches the address and the saved work when it is let go, or rests", async ({ open, page }) => {
  await open();
  const slider = page.getByRole("slider", { name: "Cost of an order" });
  // Gives what is recorded straight after the event, before any timer can run.
  const send = (type, value) =>
    slider.evaluate(
      async (input, [type, value]) => {
        input.value = value;
        input.dispatchEvent(new Event(type, { bubbles: true }));
        for (let turn = 0; turn < 100; turn++) await null;
        const written = [location.hash, ...Object.values(localStorage)].join(" ").match(/A=\d+/g);
        return { typed: document.getElementById("retailer.order_cost").value, written };
      },
      [type, value],
    );
  expect(await send("input", "250")).toEqual({ typed: "250", written: null });
  await expect(page).toHaveURL(/A=250/);
  await send("input", "300");
  expect(await send("change", "300")).toEqual({ typed: "300", written: ["A=300", "A=300"] });
});

test("someone's link never destroys my work", async ({ context, open, page, site }) => {
  await open();
  await demand(page).fill("777");
  const tab = await context.newPage();
  await tab.goto(`${site.url}#v=1&D=900`);
  await demand(tab).fill("901");
  await tab.reload();
  await expect(demand(tab)).toHaveValue("901");
  await button(tab, "Back to my work").click();
  await expect(demand(tab)).toHaveValue("777");

  await open("#v=1&D=950");
  await expect(demand(page)).toHaveValue("950");
  await page.goBack();
  await expect(demand(page)).toHaveValue("777");
  await page.goForward();
  await button(page, "Keep this instead").click();
  await expect(page.getByText("Your own work is safe")).toHaveCount(0);
  await button(page, "Undo").click();
  await expect(demand(page)).toHaveValue("777");
});

test("Reset, a preset and an import can each be undone", async ({ open, page }) => {
  await open();
  await demand(page).fill("777");
  await button(page, "Reset").click();
  await box(page, "preset").selectOption("A simple shop, no manufacturer");
  await box(page, "scenario.file").setInputFiles("tests/stored/v1/scenario.json");
  for (const value of ["800", "1300", "600"]) {
    await expect(demand(page)).toHaveValue(value);
    await button(page, "Undo").click();
  }
  await expect(demand(page)).toHaveValue("777");
});

test("a stored link saves as the stored file, which opens again by dropping", async ({ open, page }) => {
  await open(`#${readFileSync("tests/stored/v1/link.txt", "utf8").trim()}`);
  await expect(figure(page)).toContainText("€");
  const saved = String(await downloaded(page, () => fromMenu(page, "Save scenario")));
  expect(JSON.parse(saved)).toEqual(JSON.parse(readFileSync("tests/stored/v1/scenario.json", "utf8")));
  await button(page, "Reset").click();
  await drop(page, "mine.json", saved);
  await expect(box(page, "lead_time.components.1.name")).toHaveValue("Sea & rail");
});

test("a damaged, oversized or newer link or file names its cause and changes nothing", async ({ open, page }) => {
  await open();
  await demand(page).fill("777");
  const attempts = [
    [() => open("#v=1&x=abcdef&D=9"), "cut short or altered"],
    [() => open("#v=2&D=9"), "version 2"],
    [() => open(`#v=1&name=${"x".repeat(200_001)}`), "200,000 characters"],
    [() => drop(page, "a.json", '{"demand": '), "damaged or not JSON"],
    [() => drop(page, "a.json", '{"version": 3}'), "version 3"],
    [() => drop(page, "a.json", " ".repeat(2_000_000)), "larger than 1 MB"],
  ];
  for (const [attempt, cause] of attempts) {
    await attempt();
    await expect(page.locator(".message.is-error")).toContainText(cause);
    await expect(demand(page)).toHaveValue("777");
  }
});

test("a baseline shows what changed in inputs and results, in my currency", async ({ open, page }) => {
  await open();
  await fromMenu(page, "Pin as baseline");
  await box(page, "credit.manufacturer_rate").fill("5%");
  await page.getByText("Name and currency").click();
  await box(page, "currency").fill("<i>");
  await expect(cells(page, "Inputs that changed", "Manufacturer’s interest")).toHaveText(["4%", "5%"]);
  await expect(cells(page, "Results against", "Cost a year")).toHaveText(["<i>7,094.19", "<i>7,214.19", "+<i>120.00"]);
  await button(page, "Unpin").click();
  await expect(page.getByText("Against the baseline")).toHaveCount(0);
});

test("printing gives a light report with the inputs as a table and no controls", async ({ open, page }) => {
  await page.emulateMedia({ colorScheme: "dark" });
  await open();
  await page.emulateMedia({ media: "print" });
  await expect(cells(page, "Inputs", "Yearly demand")).toHaveText(["600", "units a year"]);
  await expect(page.locator("html")).toHaveCSS("color-scheme", "light");
  await expect(page.locator(":is(button, input):visible")).toHaveCount(0);
});
