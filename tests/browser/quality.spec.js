import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import AxeBuilder from "@axe-core/playwright";
import { VIEWS, box, button, expect, figure, fromMenu, show, test } from "./support.js";

test.use({ serviceWorkers: "block" });

test("the page with all its views is at most 520 KB gzipped", async ({ open, page, site }) => {
  const files = new Set();
  page.on(
    "request",
    (request) =>
      request.url().startsWith(site.url) &&
      files.add(request.url().slice(site.url.length).split("#")[0] || "index.html"),
  );
  await open();
  await expect(figure(page)).toHaveText("$7,094.19");
  // Simulate starts the worker, which is not part of the page.
  for (const view of ["sensitivity", "compare", "data", "method"]) await show(page, view);
  const bytes = [...files].reduce((sum, file) => sum + gzipSync(readFileSync(`dist/${file}`)).length, 0);
  expect([...files].join()).toContain(".wasm");
  expect(bytes).toBeLessThanOrEqual(520_000);
});

test.describe(() => {
  test.use({ excused: /Failed to load resource|Content Security Policy/ });

  test("it says what it is while loading, and says so if it cannot load", async ({ page, site }) => {
    let refuse;
    const request = new Promise((resolve) => (refuse = resolve));
    await page.route("**/*.wasm", (route) => request.then(() => route.abort()));
    await page.goto(site.url, { waitUntil: "domcontentloaded" });
    await expect(page.getByText("How much to order")).toBeVisible();
    refuse();
    await expect(page.getByRole("status")).toContainText("Lotwise could not start");
  });

  test("the content security policy stops inline script and other origins", async ({ open, page, site }) => {
    await open();
    const policy = await page.locator("meta[http-equiv]").getAttribute("content");
    expect(policy).not.toMatch(/'unsafe-(eval|inline)'|sha256/);
    const outcomes = await page.evaluate(
      async (elsewhere) => {
        document.head.append(Object.assign(document.createElement("script"), { textContent: "window.ran = true" }));
        return [
          window.ran ?? false,
          await fetch(elsewhere, { mode: "no-cors" }).then(
            () => true,
            () => false,
          ),
        ];
      },
      site.url.replace("127.0.0.1", "localhost"),
    );
    expect(outcomes).toEqual([false, false]);
  });
});

for (const [colorScheme, width] of [
  ["light", 1280],
  ["dark", 1280],
  ["light", 375],
  ["dark", 375],
]) {
  test(`axe finds nothing and nothing scrolls sideways: ${colorScheme}, ${width} px`, async ({ open, page }) => {
    test.slow();
    const check = async (place) => {
      await page.evaluate(() => scrollTo(0, 0));
      const { violations } = await new AxeBuilder({ page })
        .options({ iframes: false, rules: { "target-size": { enabled: true } } })
        .analyze();
      expect
        .soft(
          violations.map(
            ({ id, nodes }) => `${id}: ${nodes.slice(0, 3).map((node) => node.html + node.failureSummary)}`,
          ),
          place,
        )
        .toEqual([]);
      expect.soft(await page.evaluate(() => document.documentElement.scrollWidth), place).toBeLessThanOrEqual(width);
    };
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 800 });
    await open("#v=1&tc=0.5&base=v%3D1&table=11");
    for (const view of Object.keys(VIEWS)) {
      await show(page, view);
      if (view === "data") await button(page, "Try a synthetic sample").click();
      await expect(page.locator(".results canvas:visible, .results math, .today .verdict details").first()).toBeVisible();
      await page.locator("main details").evaluateAll((folds) => folds.forEach((fold) => (fold.open = true)));
      await check(view);
      if (view !== "data") continue;
      await button(page, "00101").click();
      await expect(page.locator("dialog canvas").first()).toBeVisible();
      await check("an item");
      await page.keyboard.press("Escape");
    }
    await box(page, "demand.per_year").fill("x");
    await check("out of date");
    await fromMenu(page, "Embed");
    await box(page, "embed.limited").check();
    await check("embed");
  });
}

test("on a phone the answer stays pinned while an input is changed", async ({ open, page }) => {
  await page.setViewportSize({ width: 375, height: 667 });
  await open();
  await box(page, "credit.period_years").fill("0.1");
  await expect(page.locator(".sentence")).toContainText("$7,174");
  await expect(page.locator(".sentence")).toBeInViewport({ ratio: 1 });
});

test("it works by keyboard alone, and announces the answer once typing settles", async ({ open, page }) => {
  await page.clock.install();
  await open();
  const tabTo = async (target) => {
    for (
      let presses = 0;
      presses < 40 && !(await target.evaluate((element) => element === document.activeElement));
      presses++
    )
      await page.keyboard.press("Tab");
    await expect(target).toBeFocused();
  };
  await tabTo(button(page, "Compare"));
  await page.keyboard.press("Enter");
  await expect(page.getByText("Together or apart?")).toBeVisible();
  await tabTo(page.locator(".menu summary"));
  await page.keyboard.press("Enter");
  await tabTo(button(page, "Embed"));
  await page.keyboard.press("Enter");
  await expect(page.getByRole("dialog")).toBeVisible();
  await page.keyboard.press("Escape");
  await tabTo(box(page, "demand.sd_per_week"));
  await page.clock.pauseAt(Date.now() + 60_000);
  await page.keyboard.type("14");
  await expect(figure(page)).toHaveText(/7,76[12]/);
  await expect(page.locator("#announcement")).toHaveText("");
  await page.clock.runFor(1000);
  await expect(page.locator("#announcement")).toContainText("$7,762 a year");
});
