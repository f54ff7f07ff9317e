// Finds the browsers that the tests drive. As a command, it fails if the one named is missing.

import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

/**
 * @param {string[]} commands Looked for on PATH.
 * @param {string[]} programs Looked for among a Mac's applications.
 */
function find(commands, programs = []) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return [
    ...commands.flatMap((command) => folders.map((folder) => join(folder, command))),
    ...programs.map((program) => join("/Applications", program)),
  ].find(existsSync);
}

export const chromiumPath =
  process.env.CHROMIUM ||
  find(
    ["chromium", "chromium-browser", "google-chrome"],
    ["Google Chrome.app/Contents/MacOS/Google Chrome", "Chromium.app/Contents/MacOS/Chromium"],
  );
export const firefoxPath =
  process.env.FIREFOX || find(["firefox-esr", "firefox"], ["Firefox.app/Contents/MacOS/firefox"]);
export const webkitDriverPath = find(["WebKitWebDriver"]);

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const path = { chromium: chromiumPath, firefox: firefoxPath, webkit: webkitDriverPath }[process.argv[2]];
  process.exitCode = path ? 0 : 1;
}
