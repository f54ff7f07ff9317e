// Serves the site in the given folder from a sub-folder, opens it in Chromium, and prints the cost it shows.

import { chromium } from "@playwright/test";
import { chromiumPath } from "./browsers.js";
import { serve } from "./serve.js";

const server = await serve({ "/some/folder/": process.argv[2] });
const browser = await chromium.launch({ executablePath: chromiumPath });
const page = await browser.newPage();
await page.goto(`${server.origin}/some/folder/`);
console.log(await page.locator("output[name='cost.total']").textContent());
await browser.close();
server.close();
