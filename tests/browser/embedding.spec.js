import { mkdirSync, writeFileSync } from "node:fs";
import { serve } from "../../scripts/serve.js";
import { box, button, cells, chart, expect, figure, fromMenu, show, test as base } from "./support.js";

const test = base.extend({
  // Shows a snippet on a course page of another origin, which records the heights it is sent.
  course: async ({ page }, use, info) => {
    mkdirSync(info.outputPath("course"), { recursive: true });
    const server = await serve({ "/": info.outputPath("course") });
    await use(async (snippet) => {
      const script = `<script>onmessage = ({data}) => { if (data.subject === "lti.frameResize") (window.heights ??= []).push(data.height) }</script>`;
      writeFileSync(
        info.outputPath("course/index.html"),
        `<!doctype html><title>Course</title><link rel="icon" href="data:,">${script}${snippet}`,
      );
      await page.goto(server.origin.replace("127.0.0.1", "localhost"));
      return page.frameLocator("iframe");
    });
    server.close();
  },
});

test("the dialog's snippet gives a course page two editable inputs", async ({ course, open, page }) => {
  await open("#v=1&sd=9");
  await fromMenu(page, "Embed");
  await box(page, "embed.limited").check();
  for (const name of ["editable.demand.per_year", "editable.demand.sd_per_week", "compact"])
    await box(page, `embed.${name}`).check();
  for (const view of ["sensitivity", "simulate", "data", "method"]) await box(page, `embed.view.${view}`).uncheck();
  await box(page, "embed.theme").selectOption("dark");
  await expect(page.frameLocator("dialog iframe").locator(".inputs input[type=text]")).toHaveCount(2);

  const frame = await course(await box(page, "embed.snippet").inputValue());
  await expect(figure(frame)).toHaveText(/7,29[45]/);
  await expect(frame.getByRole("navigation").getByRole("button")).toHaveText(["Policy", "Compare"]);
  await expect(frame.locator("html")).toHaveCSS("color-scheme", "dark");
  await expect(frame.getByText("How many shipments?")).toBeHidden();
  await box(frame, "demand.sd_per_week").fill("7");
  await expect(figure(frame)).toHaveText("$7,094.19");
  await frame.getByText("Fixed inputs").click();
  await expect(cells(frame, "Inputs", "Setup cost").first()).toHaveText("1500");
  await box(frame, "chart.input").selectOption("retailer.order_cost");
  await chart(frame, "cost of an order").locator("canvas").click();
  await expect(figure(frame)).toHaveText("$7,094.19");
  await button(frame, "Reset").click();
  await expect(box(frame, "demand.sd_per_week")).toHaveValue("9");
});

test("it posts its height, which does not chase the frame's, and works at a fixed one", async ({
  course,
  page,
  site,
}) => {
  const frame = await course(`<iframe src="${site.url}" width="1100" height="500"></iframe>`);
  const last = () => page.evaluate(() => window.heights?.at(-1));
  await box(frame, "credit.period_years").fill("0.1");
  await expect(figure(frame)).toHaveText(/7,17[34]/);
  await expect(frame.locator(".sentence")).toBeInViewport();
  const content = () => frame.locator(".shell").evaluate((shell) => Math.ceil(shell.getBoundingClientRect().height));
  await expect.poll(last).toBe(await content());
  const height = await last();
  await page.locator("iframe").evaluate((element, pixels) => (element.height = pixels + 500), height);
  expect(await content()).toBe(height);
});

test("an embedded copy never touches the user's saved work", async ({ open, page }) => {
  await open();
  await box(page, "demand.per_year").fill("777");
  await open("?embed=1");
  await expect(box(page, "demand.per_year")).toHaveValue("600");
  await box(page, "demand.per_year").fill("123");
  await page.reload();
  await expect(box(page, "demand.per_year")).toHaveValue("123");
  await open();
  await expect(box(page, "demand.per_year")).toHaveValue("777");
});

test("a mistyped option is reported", async ({ open, page }) => {
  await open("?views=compare,polcy&editable=demand.peryear");
  await expect(page.locator(".message")).toContainText(/“polcy”[^]*“demand.peryear”/);
  await expect(page.getByText("Together or apart?")).toBeVisible();
});

test.describe(() => {
  test.use({ excused: /Download is disallowed/ });

  test("the single file works in a bare sandbox, and hands over what it cannot copy or save", async ({
    course,
    site,
  }) => {
    const frame = await course(
      `<iframe sandbox="allow-scripts" src="${site.url}lotwise.html#v=1&sd=9" width="1100" height="700"></iframe>`,
    );
    await box(frame, "demand.sd_per_week").fill("7");
    await expect(figure(frame)).toHaveText("$7,094.19");
    for (const [action, text] of [
      [() => button(frame, "Copy link").click(), /lotwise\.html#v=1/],
      [() => fromMenu(frame, "Save scenario"), /"per_year": 600/],
      [() => frame.getByRole("button", { name: "CSV: Best cost" }).click(), /\n7,7094/],
    ]) {
      await action();
      await expect(box(frame, "handout")).toHaveValue(text);
      await expect(frame.getByRole("dialog").getByRole("link", { name: "Open in a new tab" })).toBeVisible();
      await button(frame, "Close").click();
    }
    await show(frame, "simulate");
    await expect(frame.getByText("Over 500 years")).toBeVisible();
    await frame.getByRole("button", { name: "PNG: Spread" }).click();
    await expect(frame.getByRole("img", { name: "The chart" })).toBeVisible();
  });
});
