// Starts the page, or says plainly why it cannot.

import init from "wasm:page";
import { fetchAsset } from "./assets.js";

/** @param {string} message */
function fail(message) {
  const status = document.querySelector("#loading [role=status]");
  if (status) status.textContent = message;
  document.querySelector("#loading .slow")?.remove();
}

if (typeof WebAssembly === "undefined") {
  fail(
    "Lotwise could not start: this browser has WebAssembly turned off. Turn it on, or use a current Chrome, Edge, Firefox or Safari.",
  );
} else {
  init({ module_or_path: fetchAsset("page.wasm") }).then(
    () => document.querySelector("#loading")?.remove(),
    (error) =>
      fail(`Lotwise could not start (${error?.message}). Check the connection and reload, or use a current browser.`),
  );
}
