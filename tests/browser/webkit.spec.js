import { spawn } from "node:child_process";
import { once } from "node:events";
import { resolve } from "node:path";
import { webkitDriverPath } from "../../scripts/browsers.js";
import { serve } from "../../scripts/serve.js";
import { expect, test as base } from "./support.js";

async function freePort() {
  const { origin, close } = await serve({});
  close();
  return new URL(origin).port;
}

// Playwright drives only its own build of WebKit, so the stock one gets plain WebDriver, on a screen of its own.
const test = base.extend({
  webkit: async ({ site }, use) => {
    const screen = spawn("Xvfb", ["-displayfd", "1", "-nolisten", "tcp", "-screen", "0", "1280x900x24"], {
      stdio: ["ignore", "pipe", "ignore"],
    });
    const [display] = await once(screen.stdout, "data");
    const port = await freePort();
    const driver = spawn(webkitDriverPath, ["--host=127.0.0.1", `--port=${port}`], {
      env: { ...process.env, DISPLAY: `:${String(display).trim()}`, GDK_BACKEND: "x11" },
      stdio: "ignore",
    });
    const send = async (method, path, body) => {
      const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: JSON.stringify(body) });
      const { value } = await response.json();
      if (!response.ok) throw new Error(`${path}: ${value.error} ${value.message}`);
      return value;
    };
    try {
      await expect(() => send("GET", "/status")).toPass();
      const session = `/session/${(await send("POST", "/session", { capabilities: {} })).sessionId}`;
      const command = (path, body = {}) => send("POST", session + path, body);
      await command("/timeouts", { implicit: 20_000 });
      await command("/window/rect", { width: 1280, height: 900 });
      await use({
        open: (address) => command("/url", { url: site.url + address }),
        evaluate: (action) => command("/execute/sync", { script: `return (${action})()`, args: [] }),
        type: async (selector, text) => {
          const [element] = Object.values(await command("/element", { using: "css selector", value: selector }));
          await command(`/element/${element}/value`, { text });
        },
      });
      await send("DELETE", session);
    } finally {
      driver.kill();
      screen.kill();
    }
  },
});

test.skip(process.platform !== "linux", "WebKitGTK runs on Linux");

test("WebKit solves an edit, draws, simulates and reads a table", async ({ webkit }) => {
  const shows = (text) => expect.poll(() => webkit.evaluate(() => document.body.innerText)).toMatch(text);
  const picture = () => webkit.evaluate(() => document.querySelector("canvas")?.toDataURL() ?? "");
  await webkit.open("#v=1&sd=7");
  await shows(/\$7,094\.19/);
  await webkit.evaluate(() => {
    window.faults = [];
    addEventListener("error", ({ message }) => window.faults.push(message));
    addEventListener("unhandledrejection", ({ reason }) => window.faults.push(String(reason)));
    document.querySelector("canvas").scrollIntoView();
  });
  await expect.poll(async () => (await picture()).length).toBeGreaterThan(10_000);
  const before = await picture();

  const BACKSPACE = "\uE003";
  await webkit.type('[name="demand.sd_per_week"]', `${BACKSPACE}1`);
  await shows(/\$6,418\.82/);
  await webkit.evaluate(() => document.querySelector("canvas").scrollIntoView());
  await expect.poll(picture).not.toBe(before);

  await webkit.open("#v=1&view=simulate&years=40");
  await shows(/Over 40 years/);

  await webkit.open("#v=1&view=data");
  await webkit.type(".view input[type=file]", resolve("tests/released/items-in-rows.xlsx"));
  await shows(/Café crème/);
  expect(await webkit.evaluate(() => window.faults)).toEqual([]);
});
