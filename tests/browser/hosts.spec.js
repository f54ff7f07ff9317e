// Browsers and course systems other than the one that runs the tests, by what is known of them.

import { expect, figure, test } from "./support.js";

test.use({ serviceWorkers: "block" });

/** Makes a feature of CSS unknown, as it is to an older browser. */
function forget(page, feature) {
  return page.route("**/style-*.css", async (route) => {
    const sheet = await (await route.fetch()).text();
    await route.fulfill({ contentType: "text/css", body: sheet.replaceAll(feature, `unknown-${feature}`) });
  });
}

test("both themes keep their colours without light-dark()", async ({ open, page }) => {
  await forget(page, "light-dark(");
  for (const [colorScheme, address, paper, edge] of [
    ["light", "", "rgb(255, 255, 255)", "rgb(130, 141, 153)"],
    ["dark", "", "rgb(20, 24, 29)", "rgb(108, 120, 133)"],
    ["dark", "?theme=light", "rgb(255, 255, 255)", "rgb(130, 141, 153)"],
  ]) {
    await page.emulateMedia({ colorScheme });
    await open(address);
    await expect(page.locator("html")).toHaveCSS("background-color", paper);
    await expect(page.locator(".inputs input[type=text]").first()).toHaveCSS("border-top-color", edge);
  }
  const sheet = await page.locator("link[rel=stylesheet]").evaluate((link) => link.href);
  expect(await (await page.request.get(sheet)).text()).not.toContain("light-dark(");
});

test("only an older browser is told that it is too old, and it may still try", async ({ open, page }) => {
  const notice = page.getByText(/too old.*Safari 16\.4/);
  await open();
  await expect(notice).toBeHidden();
  await forget(page, "has(");
  await page.reload();
  await expect(notice).toBeVisible();
  await expect(figure(page)).not.toBeEmpty();
});

test("a frame posts its height as an object, and as the JSON text that Moodle's plug-in reads", async ({
  page,
  site,
}) => {
  await page.goto(`${site.url}api/example.html`);
  const listen = (address) => {
    window.heard = [];
    addEventListener("message", ({ data }) => window.heard.push(data));
    document.body.append(Object.assign(document.createElement("iframe"), { src: address }));
  };
  await page.evaluate(listen, site.url.replace("127.0.0.1", "localhost"));
  await expect(figure(page.frameLocator("iframe"))).not.toBeEmpty();
  await expect.poll(() => page.evaluate(() => window.heard.length)).toBeGreaterThan(1);
  const [object, text] = await page.evaluate(() => window.heard);
  expect(object).toEqual({ subject: "lti.frameResize", height: expect.any(Number) });
  expect(JSON.parse(text)).toEqual(object);
});
