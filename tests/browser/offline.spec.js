import { cpSync, readFileSync, readdirSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { serve } from "../../scripts/serve.js";
import { box, button, downloaded, expect, figure, fromMenu, show, test } from "./support.js";

async function expectEveryViewToWork(page) {
  await expect(figure(page)).toHaveText("$7,094.19");
  for (const [view, text] of [
    ["sensitivity", "Dashed rules mark"],
    ["compare", "$107.61"],
    ["method", "found the global optimum"],
    ["simulate", "Over 500 years"],
  ]) {
    await show(page, view);
    await expect(page.getByText(text)).toBeVisible();
  }
  await show(page, "data");
  await box(page, "table.file").setInputFiles("tests/tables/items-in-rows.xlsx");
  await expect(page.getByText("3 of 3 items planned")).toBeVisible();
}

const ready = (page) => expect(page.locator("#offline")).toHaveText("Ready offline");
const version = (tab) => tab.locator("meta[name=lotwise-version]").getAttribute("content");
const storedVersions = (tab) => tab.evaluate(async () => (await caches.keys()).map((name) => name.split(" ").at(-1)));

/** Turns a copy of the site into another version, in which every hashed file has a new name. */
function redeploy(folder) {
  const renamed = (text) => text.replace(/\b[0-9a-f]{12}\b/g, (hash) => hash.slice(1) + hash[0]);
  for (const name of readdirSync(folder).filter((name) => name.includes("."))) {
    if (/\.(js|html)$/.test(name)) writeFileSync(join(folder, name), renamed(readFileSync(join(folder, name), "utf8")));
    renameSync(join(folder, name), join(folder, renamed(name)));
  }
}

test.describe(() => {
  test.use({ excused: /fetching the script|Failed to load resource/ });

  test("after one visit, every view works with the server stopped", async ({ context, open, page, site }) => {
    await open();
    await ready(page);
    site.close();
    await page.close();
    const later = await context.newPage();
    await later.goto(site.url);
    await expectEveryViewToWork(later);
    expect(String(await downloaded(later, () => fromMenu(later, "Download as one file")))).toContain("engine.wasm");
  });

  test("it does not claim to be ready while a file is missing", async ({ page }, info) => {
    cpSync("dist", info.outputPath("site"), { recursive: true, filter: (file) => !file.includes("sheets-") });
    const server = await serve({ "/": info.outputPath("site") });
    await page.goto(server.origin);
    await expect(figure(page)).toHaveText("$7,094.19");
    const outcome = () =>
      navigator.serviceWorker
        .register("service-worker.js")
        .then(({ installing, active }) =>
          installing
            ? new Promise((settle) => (installing.onstatechange = () => settle(installing.state)))
            : active?.state,
        );
    expect(await page.evaluate(outcome)).toBe("redundant");
    await expect(page.locator("#offline")).toHaveText("");
    server.close();
  });

  test("a new deployment is offered, never mixed in, and leaves another folder alone", async ({
    context,
    page,
  }, info) => {
    const folder = info.outputPath("site");
    cpSync("dist", folder, { recursive: true });
    const server = await serve({ "/a/": folder, "/a/b/": "dist" });
    await page.goto(`${server.origin}/a/`);
    await ready(page);
    await box(page, "demand.per_year").fill("777");
    const neighbour = await context.newPage();
    await neighbour.goto(`${server.origin}/a/b/`);
    await ready(neighbour);
    await expect(box(neighbour, "demand.per_year")).toHaveValue("600");
    const old = await version(page);

    redeploy(folder);
    await page.reload();
    await expect(page.getByText("A new version of Lotwise is ready")).toBeVisible();
    expect(await version(page)).toBe(old);
    const straggler = await context.newPage();
    await straggler.goto(`${server.origin}/a/`);
    await Promise.all([page.waitForEvent("load"), button(page, "Reload").click()]);
    await expect(box(page, "demand.per_year")).toHaveValue("777");
    expect(await version(page)).not.toBe(old);

    // The old version's files are gone from the server, yet a tab that still runs it can load the rest of it.
    await show(straggler, "simulate");
    await expect(straggler.getByText("Over 500 years")).toBeVisible();
    server.close();
    await neighbour.reload();
    await expectEveryViewToWork(neighbour);
  });

  test("a tab outlives any number of deployments, whose files go once it has closed", async ({
    context,
    page,
  }, info) => {
    const folder = info.outputPath("site");
    cpSync("dist", folder, { recursive: true });
    const server = await serve({ "/": folder });
    const straggler = await context.newPage();
    await straggler.goto(server.origin);
    await ready(straggler);
    await page.goto(server.origin);
    for (let deployment = 0; deployment < 2; deployment++) {
      redeploy(folder);
      await page.reload();
      await Promise.all([page.waitForEvent("load"), button(page, "Reload").click()]);
      await ready(page);
    }
    await show(straggler, "simulate");
    await expect(straggler.getByText("Over 500 years")).toBeVisible();
    expect(await storedVersions(page)).toHaveLength(3);

    await straggler.close();
    await page.reload();
    await expect.poll(() => storedVersions(page)).toEqual([await version(page)]);
    server.close();
  });

  test("the stored copy keeps the host's headers", async ({ page }) => {
    const headers = { "content-security-policy": "frame-ancestors 'self'", "x-frame-options": "SAMEORIGIN" };
    const server = await serve({ "/": "dist" }, { headers: { ...headers, vary: "*" } });
    await page.goto(server.origin);
    await ready(page);
    server.close();
    for (const address of ["", "index.html", "lotwise.html"]) {
      expect((await page.goto(`${server.origin}/${address}`)).headers()).toMatchObject(headers);
      await expect(figure(page)).toHaveText("$7,094.19");
    }
  });

  for (const [host, index] of [
    ["has no index of folders", "none"],
    ["gives another page for a folder", "api/example.html"],
  ]) {
    test(`it works offline from a host that ${host}`, async ({ page }) => {
      const server = await serve({ "/": "dist" }, { index });
      await page.goto(`${server.origin}/index.html`);
      await ready(page);
      server.close();
      // An installed copy starts at the folder.
      for (const address of ["index.html", ""]) {
        await page.goto(`${server.origin}/${address}`);
        await expect(figure(page)).toHaveText("$7,094.19");
      }
    });
  }
});

test("it is installable", async ({ context, open, page }) => {
  await open();
  await ready(page);
  const session = await context.newCDPSession(page);
  const { errors, data } = await session.send("Page.getAppManifest");
  expect([errors, JSON.parse(data).display]).toEqual([[], "standalone"]);
  for (const { src, sizes } of JSON.parse(data).icons)
    expect(readFileSync(join("dist", src)).readUInt32BE(16)).toBe(parseInt(sizes));
});

test("the single file downloads from the page, and works from file://", async ({ open, page, site }, info) => {
  await open();
  writeFileSync(info.outputPath("saved.html"), await downloaded(page, () => fromMenu(page, "Download as one file")));
  await ready(page);
  site.close();
  await page.goto(pathToFileURL(info.outputPath("saved.html")).href);
  await expectEveryViewToWork(page);
  await show(page, "policy");
  await fromMenu(page, "Embed");
  await expect(figure(page.frameLocator("dialog iframe"))).toHaveText("$7,094.19");
});
