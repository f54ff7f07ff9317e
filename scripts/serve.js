// A static file server with gzip, for `make run`, the browser tests and the benchmarks.

import { spawn } from "node:child_process";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join, normalize } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";

/** @type {Record<string, string>} */
const TYPES = {
  ".css": "text/css",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
  ".webmanifest": "application/manifest+json",
};

/**
 * @param {Record<string, string>} folders Each folder by the path it is served at, such as `{"/": "dist"}`.
 * @param {{port?: number, headers?: Record<string, string>, index?: string}} host Any free port unless given, headers
 *   for every file, and the file that a folder's own address gives.
 * @returns {Promise<{origin: string, close: () => void}>}
 */
export function serve(folders, { port = 0, headers = {}, index = "index.html" } = {}) {
  /** @type {Map<string, {plain: Buffer, packed: Buffer}>} */
  const packedFiles = new Map();
  const server = createServer(async (request, response) => {
    try {
      const path = decodeURIComponent(new URL(request.url ?? "/", "http://localhost").pathname).replace(
        /\/$/,
        `/${index}`,
      );
      const [mount] = Object.keys(folders)
        .filter((start) => path.startsWith(start))
        .sort()
        .reverse();
      const file = join(folders[mount], normalize(`/${path.slice(mount.length)}`));
      const plain = await readFile(file);
      if (!packedFiles.get(file)?.plain.equals(plain)) packedFiles.set(file, { plain, packed: gzipSync(plain) });
      const packed = request.headers["accept-encoding"]?.includes("gzip") && packedFiles.get(file)?.packed;
      response.writeHead(200, {
        "Content-Type": TYPES[extname(file)] ?? "text/plain",
        "Cache-Control": "no-cache",
        ...headers,
        ...(packed && { "Content-Encoding": "gzip" }),
      });
      response.end(packed || plain);
    } catch {
      response.writeHead(404).end("Not found");
    }
  });
  const close = () => {
    server.close();
    server.closeAllConnections();
  };
  return new Promise((resolve, reject) => {
    server.on("error", reject).listen(port, "127.0.0.1", () => {
      resolve({
        origin: `http://127.0.0.1:${/** @type {import("node:net").AddressInfo} */ (server.address()).port}`,
        close,
      });
    });
  });
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const port = Number(process.env.PORT ?? 8080);
  const { origin } = await serve({ "/": "dist" }, { port }).catch(() => serve({ "/": "dist" }));
  console.log(`Lotwise is at ${origin}/ (Ctrl+C stops it)`);
  // Without a desktop there is nothing to open, and the address above is enough.
  spawn(process.platform === "darwin" ? "open" : "xdg-open", [origin], { stdio: "ignore" }).on("error", () => {});
}
