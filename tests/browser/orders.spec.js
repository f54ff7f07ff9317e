import { readFileSync } from "node:fs";
import { box, button, downloaded, drop, expect, table, test } from "./support.js";
import { codes, dropAll, headline, sample, tab } from "./data-support.js";

const STORED = "tests/stored/workspace-v1/";
const [SALES, STOCK] = ["1000", "1001"].map((end) => readFileSync(`${STORED}1741000000000-${end}.csv`, "utf8"));
const ITEMS = "Item,Annual demand,Unit cost,On hand\nTwine,1300,12,4\nChalk,1300,12,900\nGlue,1300,12,\nTape,1300,12,\n";

const dayFirst = (page) => page.locator(".answers button", { hasText: /^day/i }).click();
const kept = (page) => page.getByText("Kept on this device. Browsers may clear it.");

/** Reads the device's store, after putting `entries` in it. */
function stored(page, entries = {}) {
  return page.evaluate(async (entries) => {
    const done = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const database = await done(indexedDB.open(`lotwise:${location.pathname}`));
    const store = database.transaction("my-data", "readwrite").objectStore("my-data");
    for (const [key, text] of Object.entries(entries))
      store.put(key === "workspace" ? text : new TextEncoder().encode(text).buffer, key);
    return (await done(store.getAll())).map((value) => (value.byteLength ? "a file" : value));
  }, entries);
}

test.beforeEach(async ({ open, page }) => {
  await open("#v=1&view=data");
  await expect(button(page, "Try a synthetic sample")).toBeVisible();
});

test("sales and stock dropped together become a list that leads the screen, under its backtest", async ({ page }) => {
  await page.setViewportSize({ width: 1280, height: 800 });
  await page.clock.setFixedTime("2025-03-13T12:00");
  await dropAll(page, ["b.csv", STOCK], ["a.csv", SALES]);
  await dayFirst(page);
  await expect(codes(page, "To order")).toHaveText(["A-100"]);
  await expect(box(page, "plan.retailer.order_cost")).toBeVisible();
  await expect(box(page, "retailer.order_cost")).toBeHidden();
  await button(page, "Show the list").click();
  await expect(box(page, "plan.retailer.order_cost")).toHaveCount(0);
  const { y, width } = await table(page, "To order").boundingBox();
  expect([y < 400, width > 1200]).toEqual([true, true]);
  await tab(page, "No match").click();
  await expect(codes(page, "No match")).toHaveText(["Z-9"]);
});

test("the backtest's sentence stands above the list, and follows the settings", async ({ page }) => {
  await sample(page);
  const sentence = page.locator(".verdict:not(.is-waiting) > p");
  await expect(sentence).toContainText(/the 95(\.\d)?% promised/);
  await box(page, "plan.limits.fill_rate").fill("80");
  await expect(sentence).toContainText(/the 8\d(\.\d)?% promised/);
  expect((await sentence.boundingBox()).y).toBeLessThan((await table(page, "To order").boundingBox()).y);
});

test("stock is typed down a column, and a quantity overruled, without the rows moving", async ({ page }) => {
  await drop(page, "items.csv", ITEMS);
  await tab(page, "Stock not known").click();
  await box(page, "item.on_hand.Glue").pressSequentially("2000", { delay: 60 });
  await expect(box(page, "item.order.Glue")).toHaveAttribute("placeholder", "0");
  await expect(box(page, "item.on_hand.Glue")).toBeFocused();
  await page.keyboard.press("Enter");
  await page.keyboard.type("0");
  await expect(headline(page)).toContainText("Order 2 items today");
  await expect(codes(page, "Stock not known")).toHaveText(["Glue", "Tape"]);
  await tab(page, "To order").click();
  await box(page, "item.order.Tape").fill("10");
  await box(page, "item.order.Twine").fill("5");
  await expect(headline(page)).toHaveText("Order 2 items today, worth 180.00.");
  const csv = String(await downloaded(page, () => button(page, "Export CSV").click()));
  expect(csv).toBe("\ufeffitem,order_now,unit_cost,value\nTape,10,12,120\nTwine,5,12,60\n");
  await tab(page, "Overstock").click();
  await expect(codes(page, "Overstock")).toHaveText(["Glue", "Chalk"]);
});

test("a picture is refused as such, and the open plan stays", async ({ page }) => {
  await drop(page, "items.csv", ITEMS);
  await box(page, "item.order.Twine").fill("5");
  await drop(page, "shelf.gif", "GIF89a\u0001\u0000\u0001\u0000");
  await expect(page.getByText("“shelf.gif” was not opened. This is a picture")).toBeVisible();
  await expect(box(page, "item.order.Twine")).toHaveValue("5");
  await box(page, "plan.lead_time.days").fill("400");
  await expect(codes(page, "To order")).toHaveText(["Twine", "Chalk"]);
});

test("printing gives every line, and nothing else", async ({ page }) => {
  const rows = Array.from({ length: 130 }, (_, index) => `P${index},364,0`);
  await drop(page, "items.csv", `Item,Annual demand,On hand\n${rows.join("\n")}`);
  await expect(codes(page, "To order")).toHaveCount(50);
  await page.evaluate(() => (window.print = () => (window.lines = document.querySelectorAll(".paper tbody tr").length)));
  await button(page, "Print").click();
  await expect.poll(() => page.evaluate(() => window.lines)).toBe(130);
  await page.emulateMedia({ media: "print" });
  await expect(page.locator("table:visible tbody tr")).toHaveCount(130);
});

test("what is kept is there offline, answers next week's export, and can be forgotten", async ({ page, site }) => {
  await dropAll(page, ["a.csv", SALES], ["b.csv", STOCK]);
  await dayFirst(page);
  await box(page, "item.order.A-100").fill("48");
  expect(await stored(page)).toEqual([]);
  await button(page, "Keep on this device").click();
  await expect(kept(page)).toBeVisible();
  await box(page, "plan.lead_time.days").fill("9");
  await expect.poll(() => stored(page)).toEqual(["a file", "a file", expect.stringContaining("lead_time.days=9")]);
  await expect(page.locator("#offline")).toHaveText("Ready offline");
  site.close();
  await page.reload();
  await expect(box(page, "item.order.A-100")).toHaveValue("48");
  await expect(box(page, "plan.lead_time.days")).toHaveValue("9");
  await drop(page, "next.csv", SALES.replaceAll("/03/", "/04/"));
  await expect(page.getByText("from 2025-04-01 to 2025-04-12")).toBeVisible();
  await expect.poll(() => stored(page)).toEqual(["a file", "a file", expect.stringContaining("next.csv")]);
  await button(page, "Forget").click();
  await expect(button(page, "Keep on this device")).toBeVisible();
  expect(await stored(page)).toEqual([]);
  await page.reload();
  await expect(button(page, "Try a synthetic sample")).toBeVisible();
});

test("a version 1 workspace opens, and a newer one is left as it is", async ({ page }) => {
  const workspace = readFileSync(`${STORED}workspace.txt`, "utf8").trim();
  await stored(page, { workspace, "1741000000000-1000": SALES, "1741000000000-1001": STOCK });
  await page.reload();
  await expect(headline(page)).toHaveText("Order 1 item today from 1 supplier, worth €120.00.");
  await expect(page.getByText("The stock is from the file that you opened on 2025-03-13.")).toBeVisible();
  await stored(page, { workspace: "v=2&anything" });
  await page.reload();
  await expect(page.getByText("from a newer Lotwise")).toBeVisible();
  await drop(page, "items.csv", ITEMS);
  await expect(headline(page)).toBeVisible();
  expect(await stored(page)).toContain("v=2&anything");
});

test("says so when saving fails", async ({ page }) => {
  await drop(page, "items.csv", ITEMS);
  await page.evaluate(() => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException("No room", "QuotaExceededError");
    };
  });
  await button(page, "Keep on this device").click();
  await expect(page.getByText("This could not be saved")).toBeVisible();
  await expect(kept(page)).toHaveCount(0);
});
