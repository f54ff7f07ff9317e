// Finds the browsers that scripts/setup.sh made sure of.

import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/** @param {string[]} names */
function onPath(names) {
  return names
    .flatMap((name) => (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, name)))
    .find(existsSync);
}

export const chromiumPath = process.env.CHROMIUM || onPath(["chromium", "chromium-browser", "google-chrome"]);
export const firefoxPath = process.env.FIREFOX || onPath(["firefox-esr", "firefox"]);
