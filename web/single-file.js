// The single file, which can carry the scenario and the embedding options that it opens with.

import { download } from "./files.js";

const MARK = "lotwise-start";

/** @returns {{search: string, hash: string}} What this copy was saved with, each without its first character. */
export function savedStart() {
  const [search = "", hash = ""] = document.querySelector(`meta[name=${MARK}]`)?.getAttribute("content")?.split("#") ?? [];
  return { search, hash };
}

/**
 * Fetched first, since a download link bypasses the service worker and would fail offline.
 * @param {string} start The options, `#` and a link.
 * @param {() => void} failed
 */
export function downloadSingleFile(start, failed) {
  const mark = Object.assign(document.createElement("meta"), { name: MARK, content: start }).outerHTML;
  fetch("lotwise.html")
    .then((response) => (response.ok ? response.text() : Promise.reject()))
    .then((page) => download("lotwise.html", page.replace("<title>", () => `${mark}<title>`)), failed);
}
