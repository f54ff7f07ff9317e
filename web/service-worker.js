// Keeps one whole version of the site, and serves from it. A new version waits until the user reloads into it.

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const { scope } = worker.registration;
/** Copies in other folders of the host have other prefixes. */
const PREFIX = `lotwise ${scope} `;
const CACHE = PREFIX + VERSION;

/** @param {string} file */
async function fetchFresh(file) {
  const response = await fetch(file, { cache: "no-cache" });
  const body = await response.blob();
  // A host in the middle of a deployment can answer with another version's page, or with a page for everything.
  const isPage = file === "./" || file.endsWith(".html");
  const isRight = isPage ? (await body.text()).includes(VERSION) : !body.type.startsWith("text/html");
  if (!response.ok || !isRight) throw new Error(`${file} is not from version ${VERSION}`);
  return new Response(body, { headers: { "Content-Type": body.type } });
}

async function install() {
  const responses = await Promise.all(FILES.map(fetchFresh));
  const cache = await caches.open(CACHE);
  for (const [index, file] of FILES.entries()) await cache.put(file, responses[index]);
}

async function ownCaches() {
  return (await caches.keys()).filter((name) => name.startsWith(PREFIX));
}

/** The version before this one stays, for tabs that still run it. */
async function activate() {
  const older = (await ownCaches()).filter((name) => name !== CACHE);
  await Promise.all(older.slice(0, -1).map((name) => caches.delete(name)));
  await worker.clients.claim();
}

/**
 * @param {string} file
 * @param {Request} request
 */
async function respond(file, request) {
  for (const cacheName of [CACHE, ...(await ownCaches())]) {
    const stored = await caches.match(file, { cacheName });
    if (stored) return stored;
  }
  return fetch(request);
}

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) => event.waitUntil(activate()));
worker.addEventListener("message", (event) => event.data === "activate" && worker.skipWaiting());
worker.addEventListener("fetch", (event) => {
  const url = event.request.url.split(/[?#]/)[0];
  const file = url.slice(scope.length).replace(/^(index\.html)?$/, "./");
  const isOwn = url.startsWith(scope) && (FILES.includes(file) || /^\w+-[0-9a-f]{12}\.\w+$/.test(file));
  if (isOwn && event.request.method === "GET") event.respondWith(respond(file, event.request));
});
