// Builds a small page on the npm package with webpack and Vite, and runs each result in Chromium.
// It is run in a project where the package is installed, beside paper.json and book.xlsx.

import { readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { promisify } from "node:util";
import { chromium } from "@playwright/test";
import { build, createLogger, createServer } from "vite";
import webpack from "webpack";
import { chromiumPath } from "./browsers.js";
import { serve } from "./serve.js";

/** The one setting that docs/api.md asks for. */
const VITE_SETTINGS = { optimizeDeps: { exclude: ["lotwise"] } };
const ANSWER = /^7094\.19 Sales$/;

// The workbook makes the page load the package's second WebAssembly file.
writeFileSync(
  "main.js",
  `import { readWorkbook, solve } from "lotwise";
  const { cost } = solve(${readFileSync("paper.json", "utf8")});
  const { sheet } = await readWorkbook(new Uint8Array([${readFileSync("book.xlsx").join()}]), "Sales");
  document.body.innerHTML = "<output>" + cost.total.toFixed(2) + " " + sheet + "</output>";`,
);
const PAGE = '<!doctype html><title>Use</title><body><script type="module" src="./main.js"></script>';
writeFileSync("index.html", PAGE);

const browser = await chromium.launch({ executablePath: chromiumPath });

/**
 * @param {string} what
 * @param {string} address
 * @param {RegExp} expected What the page shows, or the error that stops it.
 */
async function visit(what, address, expected) {
  const page = await browser.newPage();
  const error = new Promise((settle) => page.on("pageerror", ({ message }) => settle(message)));
  await page.goto(address);
  const outcome = await Promise.race([error, page.locator("output").textContent({ timeout: 60_000 })]);
  await page.close();
  if (!expected.test(outcome)) throw new Error(`${what} gave: ${outcome}`);
  console.log(`packages: ${what} works`);
}

/**
 * @param {string} what
 * @param {string} folder
 */
async function visitBuilt(what, folder) {
  const server = await serve({ "/some/folder/": folder });
  await visit(what, `${server.origin}/some/folder/`, ANSWER).finally(server.close);
}

/**
 * @param {string} what
 * @param {import("vite").InlineConfig} settings
 * @param {RegExp} expected
 */
async function visitViteServer(what, settings, expected) {
  const server = await createServer({ ...settings, logLevel: "error", server: { host: "127.0.0.1", port: 0 } });
  await server.listen();
  await visit(what, server.resolvedUrls?.local[0] ?? "", expected).finally(() => server.close());
}

/** @param {string} warning */
function refuse(warning) {
  throw new Error(`a bundler warned: ${warning}`);
}

try {
  const output = { path: resolve("by-webpack") };
  const stats = await promisify(webpack)([{ mode: "production", entry: "./main.js", output, performance: false }]);
  if (stats?.hasErrors() || stats?.hasWarnings()) refuse(stats.toString("errors-warnings"));
  writeFileSync("by-webpack/index.html", PAGE.replace('type="module"', "defer"));
  await visitBuilt("a build by webpack", "by-webpack");

  await visitViteServer("Vite's development server", VITE_SETTINGS, ANSWER);
  await visitViteServer("the advice for Vite without its setting", {}, /optimizeDeps/);

  const customLogger = { ...createLogger("error"), warn: refuse, warnOnce: refuse };
  await build({ ...VITE_SETTINGS, base: "./", customLogger, logLevel: "warn", build: { outDir: "by-vite" } });
  await visitBuilt("a build by Vite", "by-vite");
} finally {
  await browser.close();
}
