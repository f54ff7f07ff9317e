// Loads the page's second program, and carries messages between the two (see src/ui/bridge.rs).

import init from "wasm:views";
import { fetchAsset } from "./assets.js";

/** @typedef {(kind: string, text: string, more: unknown) => void} Listener */

/** @type {Listener} */
let page = () => {};
/** @type {Listener | undefined} */
let views;
/** @type {Parameters<Listener>[]} */
const waiting = [];
let isLoading = false;

export function loadViews() {
  if (isLoading) return;
  isLoading = true;
  init({ module_or_path: fetchAsset("views.wasm") }).then(
    () => {
      page("started", "", "");
      // By then the page has sent the draft, which these may need.
      setTimeout(() => waiting.splice(0).forEach((message) => tellViews(...message)));
    },
    (error) => {
      isLoading = false;
      waiting.length = 0;
      page("failed", error.message, "");
    },
  );
}

/** @param {Listener} listener */
export function hearAsPage(listener) {
  page = listener;
}

/** @param {Listener} listener */
export function hearAsViews(listener) {
  views = listener;
}

/** @type {Listener} */
export function tellPage(kind, text, more) {
  page(kind, text, more);
}

/** @type {Listener} */
export function tellViews(kind, text, more) {
  if (views) views(kind, text, more);
  else waiting.push([kind, text, more]);
}
