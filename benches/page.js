// Times the release page in Chromium.

import { chromium } from "@playwright/test";
import { chromiumPath } from "../scripts/browsers.js";
import { serve } from "../scripts/serve.js";

const LIVE_VIEWS = ["policy", "sensitivity", "compare", "method"];
const EDITS = 200;
/** Fresh pages for each figure, since one alone is at the mercy of the machine. */
const ROUNDS = 5;
/** Shows what the browser and the machine take before Lotwise does anything. */
const BARE_PAGE = `<input type="range" max="400" aria-label="Cost of an order" oninput="this.nextSibling.value = this.value"><output name="cost.total"></output>`;

/**
 * Runs in the page. Each edit is made as a frame begins, and timed until that frame has been laid out and painted.
 * @param {number} edits
 */
async function dragSlider(edits) {
  const slider = /** @type {HTMLInputElement} */ (
    document.querySelector("[aria-label^='Cost of an order'][type=range]")
  );
  const cost = () => document.querySelector("output[name='cost.total']")?.textContent;
  const channel = new MessageChannel();
  const times = [];
  slider.focus({ preventScroll: true });
  for (let edit = 0; edit < edits; edit++) {
    const before = cost();
    await new Promise(requestAnimationFrame);
    const start = performance.now();
    slider.value = String(100 + 5 * Math.abs((edit % 100) - 50));
    slider.dispatchEvent(new Event("input", { bubbles: true }));
    await new Promise((painted) => {
      channel.port1.onmessage = painted;
      channel.port2.postMessage(0);
    });
    times.push(performance.now() - start);
    if (cost() === before) throw new Error("the answer was not ready within the frame");
  }
  return times;
}

/**
 * Each edit's milliseconds, and how the main thread spends the average one.
 * @param {() => Promise<import("@playwright/test").Page>} open
 */
async function timeEdits(open) {
  const times = [];
  for (let round = 0; round < ROUNDS; round++) {
    const fresh = await open();
    times.push(...(await fresh.evaluate(dragSlider, EDITS)));
    await fresh.close();
  }
  const page = await open();
  const browser = /** @type {import("@playwright/test").Browser} */ (page.context().browser());
  await browser.startTracing(page, { categories: ["devtools.timeline"] });
  await page.evaluate(dragSlider, EDITS);
  /** @type {{name: string, dur?: number}[]} */
  const events = JSON.parse(String(await browser.stopTracing())).traceEvents;
  await page.close();
  const mean = (/** @type {string[]} */ ...names) =>
    events.reduce((sum, { name, dur = 0 }) => sum + (names.includes(name) ? dur : 0), 0) / EDITS / 1000;
  return { times, script: mean("FireAnimationFrame"), layout: mean("UpdateLayoutTree", "Layout", "PrePaint") };
}

/**
 * @param {import("@playwright/test").Browser} browser
 * @param {string} origin
 */
async function coldStart(browser, origin) {
  const page = await browser.newPage();
  const session = await page.context().newCDPSession(page);
  await session.send("Network.enable");
  await session.send("Network.emulateNetworkConditions", {
    offline: false,
    latency: 150,
    downloadThroughput: 1.6e6 / 8,
    uploadThroughput: 0.75e6 / 8,
  });
  await page.goto(origin, { waitUntil: "commit" });
  const answered = await page.waitForFunction(() => {
    const entries = /** @type {PerformanceResourceTiming[]} */ ([
      ...performance.getEntriesByType("navigation"),
      ...performance.getEntriesByType("resource"),
    ]);
    const isAnswered = document.querySelector("output[name='cost.total']")?.textContent === "$7,094.19";
    return (
      isAnswered && {
        seconds: performance.now() / 1000,
        bytes: entries.reduce((sum, entry) => sum + entry.encodedBodySize, 0),
      }
    );
  });
  const outcome = /** @type {{seconds: number, bytes: number}} */ (await answered.jsonValue());
  await page.close();
  return outcome;
}

/** @param {string} table A file to plan in the My data view. */
export async function timePage(table) {
  const server = await serve({ "/": "dist" });
  const browser = await chromium.launch({ executablePath: chromiumPath });
  /** @param {string} view */
  const open = async (view) => {
    const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
    await page.goto(`${server.origin}/#v=1&view=${view}`);
    await page.getByText("Ready offline").waitFor();
    await page.locator(".view > *:visible").first().waitFor();
    return page;
  };
  /** @type {Record<string, Awaited<ReturnType<typeof timeEdits>>>} */ const frames = {};
  const floor = await timeEdits(async () => {
    const bare = await browser.newPage({ viewport: { width: 1280, height: 800 } });
    await bare.setContent(BARE_PAGE);
    return bare;
  });
  for (const view of LIVE_VIEWS) frames[view] = await timeEdits(() => open(view));
  const slowed = await timeEdits(async () => {
    const phone = await open("policy");
    const session = await phone.context().newCDPSession(phone);
    await session.send("Emulation.setCPUThrottlingRate", { rate: 4 });
    return phone;
  });
  frames["policy, CPU slowed 4×"] = slowed;
  const page = await open("data");
  const start = performance.now();
  await page.locator("[name='table.file']").setInputFiles(table);
  await page.getByText("items planned").waitFor({ timeout: 300_000 });
  const planSeconds = (performance.now() - start) / 1000;
  await page.close();
  const starts = [];
  for (let round = 0; round < ROUNDS; round++) starts.push(await coldStart(browser, server.origin));
  const version = browser.version();
  await browser.close();
  server.close();
  return { frames, floor, starts, planSeconds, version };
}
