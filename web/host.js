// Everything that the Rust page asks of the browser, as src/ui/host/browser.rs declares it.

export { isFramed, pageAddress, readAddress, readEntry, readStored, setAddress, store } from "./address.js";
export { copyText, download, downloadCanvas, readFile } from "./files.js";
export { cancelJob, startJob } from "./jobs.js";
export { forgetWorkspace, keepWorkspace, restoreWorkspace } from "./keeping.js";
export { applyUpdate } from "./offline.js";
export { downloadSingleFile } from "./single-file.js";
export { after, focusOn, palette, setTheme, watchSight, watchWidth } from "./screen.js";
export { holdOnly, holdTable, today } from "./tables.js";

import { isSingleFile } from "./assets.js";
import { watchColumns } from "./columns.js";
import { watchDrops } from "./files.js";
import { goOffline } from "./offline.js";
import { reportHeight, watchLook } from "./screen.js";

export function isOneFile() {
  return isSingleFile;
}

/** @param {(kind: string, file?: File) => void} tell Hears what happens outside the page's own elements. */
export function listen(tell) {
  addEventListener("popstate", () => tell("navigate"));
  watchLook(tell);
  watchDrops((file) => tell("drop", file));
  watchColumns();
  reportHeight();
  goOffline(tell);
}
