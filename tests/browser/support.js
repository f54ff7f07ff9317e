import { readFileSync } from "node:fs";
import { test as base, expect } from "@playwright/test";
import { serve } from "../../scripts/serve.js";

export { expect };

export const VIEWS = {
  policy: "Policy",
  sensitivity: "Sensitivity",
  compare: "Compare",
  simulate: "Simulate",
  data: "My data",
  method: "Method",
};

export const test = base.extend({
  // The release build, from a sub-folder.
  site: async ({ browserName }, use) => {
    const server = await serve({ [`/course/${browserName}/`]: "dist" });
    await use({ ...server, url: `${server.origin}/course/${browserName}/` });
    server.close();
  },
  // Console errors that a test provokes on purpose.
  excused: [undefined, { option: true }],
  // Every test fails on a console error, an uncaught exception, or a request that leaves this machine's servers.
  faults: [
    async ({ context, excused }, use) => {
      const faults = [];
      context.on(
        "console",
        (message) => message.type() === "error" && !excused?.test(message.text()) && faults.push(message.text()),
      );
      context.on("weberror", (error) => faults.push(String(error.error().stack)));
      context.on(
        "request",
        (request) =>
          /^(https?:\/\/(127\.0\.0\.1|localhost):|blob:|data:|file:)/.test(request.url()) || faults.push(request.url()),
      );
      await use(faults);
      expect(faults).toEqual([]);
    },
    { auto: true },
  ],
  open: async ({ page, site }, use) => {
    await use(async (address = "") => {
      await page.goto(site.url + address);
      await expect(page.locator(".shell")).toBeVisible();
    });
  },
});

export const box = (page, name) => page.locator(`:is(input, select, textarea)[name="${name}"]`);
export const figure = (page, name = "cost.total") => page.locator(`output[name="${name}"]`);
export const button = (page, name) => page.getByRole("button", { name, exact: true });
export const chart = (page, title) =>
  page.locator("figure").filter({ has: page.locator(".chart-title", { hasText: new RegExp(title) }) });
export const table = (page, name) => page.getByRole("table", { name });
export const cells = (page, name, row) =>
  table(page, name)
    .getByRole("row")
    .filter({ has: page.getByRole("rowheader", { name: row, exact: true }) })
    .getByRole("cell");

export async function show(page, view) {
  await page.getByRole("navigation").getByRole("button", { name: VIEWS[view] }).click();
  await expect(page.locator(`[data-view="${view}"] > *:visible`).first()).toBeVisible();
}

export async function fromMenu(page, name) {
  await page.locator(".menu summary").click();
  await page.locator(".menu").getByText(name).click();
}

export async function downloaded(page, action) {
  const [download] = await Promise.all([page.waitForEvent("download"), action()]);
  return readFileSync(await download.path());
}

export async function drop(page, name, content) {
  const dataTransfer = await page.evaluateHandle(
    ([name, content]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([content], name));
      return transfer;
    },
    [name, content],
  );
  await page.dispatchEvent("main", "drop", { dataTransfer });
}

/** How many of a chart's pixels are in a series' colour, and a checksum of them all. */
export function inspect(figure) {
  return figure.locator("canvas").evaluate((canvas) => {
    const copy = new OffscreenCanvas(canvas.width, canvas.height).getContext("2d");
    copy.drawImage(canvas, 0, 0);
    const { data } = copy.getImageData(0, 0, canvas.width, canvas.height);
    let [coloured, checksum] = [0, 0];
    for (let at = 0; at < data.length; at += 4) {
      coloured += Math.abs(data[at] - data[at + 2]) > 60;
      checksum = (checksum * 31 + data[at]) | 0;
    }
    return { coloured, checksum };
  });
}

export async function expectDrawn(figure) {
  await figure.scrollIntoViewIfNeeded();
  await expect.poll(async () => (await inspect(figure)).coloured).toBeGreaterThan(300);
}

export async function expectRedrawn(figure, change) {
  await expectDrawn(figure);
  const before = (await inspect(figure)).checksum;
  await change();
  await figure.scrollIntoViewIfNeeded();
  await expect.poll(async () => (await inspect(figure)).checksum).not.toBe(before);
  await expectDrawn(figure);
}
