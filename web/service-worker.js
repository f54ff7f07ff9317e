// Keeps one whole version of the site, and serves from it. A new version waits until the user reloads into it.

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const { scope } = worker.registration;
/** Copies in other folders of the host have other prefixes. */
const PREFIX = `lotwise ${scope} `;
const CACHE = PREFIX + VERSION;
/** The page's two addresses. A host may serve only one of them. */
const PAGES = ["index.html", "./"];

/** @param {string} file */
async function fetchFresh(file) {
  const response = await fetch(file, { cache: "no-cache" });
  const body = await response.blob();
  // A host in the middle of a deployment can answer with another version's page, or with a page for everything.
  const isPage = file === "./" || file.endsWith(".html");
  const isRight = isPage ? (await body.text()).includes(VERSION) : !body.type.startsWith("text/html");
  if (!response.ok || !isRight) throw new Error(`${file} is not from version ${VERSION}`);
  // The host's rules, such as who may frame the page, stay with it. What describes the transfer does not.
  const headers = new Headers(response.headers);
  for (const name of ["Content-Encoding", "Content-Length", "Vary"]) headers.delete(name);
  return new Response(body, { headers });
}

/** @param {string} page */
function fetchPage(page) {
  return fetchFresh(page).catch(() => fetchFresh(PAGES[1 - PAGES.indexOf(page)]));
}

async function install() {
  const responses = await Promise.all([...FILES.map(fetchFresh), ...PAGES.map(fetchPage)]);
  const cache = await caches.open(CACHE);
  for (const [index, file] of [...FILES, ...PAGES].entries()) await cache.put(file, responses[index]);
}

async function ownCaches() {
  return (await caches.keys()).filter((name) => name.startsWith(PREFIX));
}

/**
 * Any other tab may be running any older version, so those stay until a tab of this version finds itself alone.
 * @param {Client} tab
 */
async function dropOlderVersions(tab) {
  const others = (await ownCaches()).filter((name) => name !== CACHE);
  const isAlone = (await worker.clients.matchAll()).every(({ id }) => id === tab.id);
  const { installing, waiting } = worker.registration;
  if (isAlone && !installing && !waiting) await Promise.all(others.map((name) => caches.delete(name)));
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
worker.addEventListener("activate", (event) => event.waitUntil(worker.clients.claim()));
worker.addEventListener("message", (event) => {
  if (event.data === "activate") worker.skipWaiting();
  if (event.data?.running === VERSION && event.source instanceof Client)
    event.waitUntil(dropOlderVersions(event.source));
});
worker.addEventListener("fetch", (event) => {
  const url = event.request.url.split(/[?#]/)[0];
  const file = url.slice(scope.length) || "./";
  const isKept = [...FILES, ...PAGES].includes(file) || /^\w+-[0-9a-f]{12}\.\w+$/.test(file);
  if (url.startsWith(scope) && isKept && event.request.method === "GET")
    event.respondWith(respond(file, event.request));
});
