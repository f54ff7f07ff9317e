// Registers the service worker, and reports when the site is stored and when a newer one is waiting.

import { ifAllowed } from "./address.js";
import { isSingleFile } from "./assets.js";

const CHECK_EVERY_MS = 60 * 60 * 1000;

/** @type {ServiceWorkerRegistration | undefined} */
let registration;

/** @param {(kind: string) => void} tell */
export async function goOffline(tell) {
  const workers = ifAllowed(() => navigator.serviceWorker);
  const version = document.querySelector("meta[name=lotwise-version]")?.getAttribute("content");
  if (!workers || isSingleFile || !version) return;
  registration = await workers.register("service-worker.js", { updateViaCache: "none" }).catch(() => undefined);
  if (!registration) return;
  const own = registration;
  const check = async () => {
    // The page is stored last, so with it the site is whole.
    const isStored = await caches.match("./", { cacheName: `lotwise ${own.scope} ${version}` }).catch(() => false);
    if (own.active?.state === "activated" && isStored) tell("offline");
    if (own.active && own.waiting) tell("update");
  };
  const watch = () =>
    [own.installing, own.waiting, own.active].forEach((worker) => worker?.addEventListener("statechange", check));
  const look = () => !document.hidden && navigator.onLine && own.update().catch(() => {});
  own.addEventListener("updatefound", watch);
  document.addEventListener("visibilitychange", look);
  setInterval(look, CHECK_EVERY_MS);
  own.active?.postMessage({ running: version });
  watch();
  await check();
}

export function applyUpdate() {
  const waiting = registration?.waiting;
  // Another tab may have let the new version in already.
  if (!waiting) return location.reload();
  waiting.addEventListener("statechange", () => waiting.state === "activated" && location.reload());
  waiting.postMessage("activate");
}
