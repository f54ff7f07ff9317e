import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import puppeteer from "puppeteer-core";
import { firefoxPath } from "../../scripts/browsers.js";
import { expect, test } from "./support.js";

// Playwright drives only its own build of Firefox, and Puppeteer drives the stock one.
test("Firefox solves, draws and simulates, from the site and the single file", async ({ faults, site }) => {
  test.slow();
  const firefox = await puppeteer.launch({
    browser: "firefox",
    executablePath: firefoxPath,
    defaultViewport: { width: 1280, height: 800 },
  });
  try {
    for (const address of [site.url, pathToFileURL(resolve("dist/lotwise.html")).href]) {
      const page = await firefox.newPage();
      page.on("pageerror", (error) => faults.push(String(error)));
      page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
      const shows = (text) => expect.poll(() => page.evaluate(() => document.body.innerText)).toContain(text);
      const picture = () => page.$eval("canvas", (canvas) => canvas.toDataURL());
      await page.goto(address);
      await shows("$7,094.19");
      await expect.poll(async () => (await picture()).length).toBeGreaterThan(20_000);
      const before = await picture();
      await page.locator('[name="demand.sd_per_week"]').fill("1");
      await shows("$6,418.82");
      await expect.poll(picture).not.toBe(before);
      await page.locator("nav button:nth-child(4)").click();
      await shows("Over 500 years");
    }
  } finally {
    await firefox.close();
  }
});
