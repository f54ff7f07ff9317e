// Trunk's last step: turns its WebAssembly programs, web/ and style/ into the site, the single file and the module.

import { createHash } from "node:crypto";
import { cpSync, mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";

const stage = resolve(process.env.TRUNK_STAGING_DIR ?? "");
// Trunk's development server adds an inline script, and a stored copy of the site would hide each rebuild.
const isRelease = process.env.TRUNK_PROFILE === "release";
const PROGRAMS = ["page", "engine", "sheets"];
/** The oldest browsers supported, which docs/hosting.md states and style/theme.css detects. */
const BROWSERS = ["chrome111", "edge111", "firefox121", "safari16.4"];

/** @typedef {string | Uint8Array} Content */

/** @param {string} name */
const staged = (name) => readFileSync(join(stage, name));
/** @type {(name: string, content: Content) => void} */
const write = (name, content) => writeFileSync(join(stage, name), content);
/** @param {Content} content */
const digest = (content) => createHash("sha256").update(content).digest();
/** @param {Content} content */
const shortHash = (content) => digest(content).toString("hex").slice(0, 12);

/**
 * @param {string} entry
 * @param {Record<string, unknown>} constants
 * @param {"iife" | "esm"} format
 */
function bundle(entry, constants = {}, format = "iife") {
  const define = Object.fromEntries(Object.entries(constants).map(([name, value]) => [name, JSON.stringify(value)]));
  const glue = Object.fromEntries(PROGRAMS.map((name) => [`wasm:${name}`, join(stage, `${name}.js`)]));
  const { outputFiles } = buildSync({
    entryPoints: [entry],
    alias: { ...glue, "lotwise:host": resolve("web/host.js") },
    define: format === "iife" ? { ...define, "import.meta.url": '""' } : define,
    format,
    bundle: true,
    target: BROWSERS,
    // The module keeps the comments that tell other people's bundlers what to leave alone.
    minify: isRelease && format !== "esm",
    charset: "utf8",
    // wasm-bindgen lists the host module once for each function it imports.
    logOverride: { "duplicate-object-key": "silent" },
    write: false,
  });
  return outputFiles[0].text;
}

/**
 * @param {string} name
 * @param {Content} content
 */
function writeHashed(name, content) {
  const hashed = name.replace(".", `-${shortHash(content)}.`);
  write(hashed, content);
  return hashed;
}

/** @param {Record<string, string>} sources */
function policy(sources) {
  const rules = { "default-src": "'none'", "base-uri": "'none'", "form-action": "'none'", ...sources };
  const text = Object.entries(rules).map(([name, value]) => `${name} ${value}`);
  return isRelease ? `<meta http-equiv="Content-Security-Policy" content="${text.join("; ")}" />` : "";
}

// The glue is always handed its program. A bundler would go looking for the default, under a name that is not shipped.
for (const name of PROGRAMS) {
  const glue = staged(`${name}.js`).toString();
  write(`${name}.js`, glue.replace(`new URL('${name}_bg.wasm', import.meta.url)`, "undefined"));
}

const template = staged("index.html")
  .toString()
  .replace(/<!-- [A-Z].*?-->\s*/, "");
/** @type {(head: string[], body: string[]) => string} */
const page = (head, body) =>
  template.replace("<!-- head -->", () => head.join("\n")).replace("<!-- body -->", () => body.join("\n"));

const style = bundle("style/main.css");
const icon = `data:image/svg+xml,${encodeURIComponent(readFileSync("web/icon.svg", "utf8").trim())}`;
/** @type {[string, Content][]} */
const assets = [["worker.js", bundle("web/worker.js")]];
for (const name of PROGRAMS) assets.push([`${name}.wasm`, staged(`${name}_bg.wasm`)]);

function site() {
  const names = Object.fromEntries(assets.map(([name, content]) => [name, writeHashed(name, content)]));
  const [script, sheet] = [
    writeHashed("app.js", bundle("web/app.js", { ASSETS: names })),
    writeHashed("style.css", style),
  ];
  const head = [
    policy({
      "default-src": "'self'",
      "script-src": "'self' 'wasm-unsafe-eval'",
      "worker-src": "'self' blob:",
      "img-src": "'self' data:",
      "object-src": "'none'",
    }),
    `<link rel="stylesheet" href="${sheet}" />`,
    `<script defer src="${script}"></script>`,
    `<link rel="preload" as="fetch" crossorigin href="${names["page.wasm"]}" />`,
    `<link rel="icon" href="${icon}" />`,
    '<link rel="apple-touch-icon" href="icon-192.png" />',
    '<link rel="manifest" href="manifest.webmanifest" />',
  ];
  cpSync("web/static", stage, { recursive: true });
  return { head, files: [script, sheet, ...Object.values(names), ...readdirSync("web/static")] };
}

/** @param {string} stamp */
function singleFile(stamp) {
  const script = bundle("web/app.js", { ASSETS: {} });
  /** @param {string} inline */
  const allow = (inline) => `'sha256-${digest(inline).toString("base64")}'`;
  const sources = {
    "script-src": `${allow(script)} 'wasm-unsafe-eval'`,
    "style-src": allow(style),
    "worker-src": "blob:",
    "img-src": "data:",
    "frame-src": "'self' file:",
  };
  const packed = assets.map(
    ([name, content]) =>
      `<script type="application/gzip" id="${name}">${gzipSync(content, { level: isRelease ? 9 : 1 }).toString("base64")}</script>`,
  );
  return page(
    [policy(sources), stamp, `<link rel="icon" href="${icon}" />`, `<style>${style}</style>`],
    [...packed, `<script>${script}</script>`],
  );
}

function module() {
  const version = /^version = "(.*)"/m.exec(readFileSync("Cargo.toml", "utf8"))?.[1];
  const description = "Inventory policies under uncertain demand, impatient customers and trade credit";
  const exports = { types: "./lotwise.d.ts", default: "./lotwise.js" };
  mkdirSync(join(stage, "api"));
  write(
    "api/package.json",
    JSON.stringify(
      { name: "lotwise", version, description, license: "MIT", type: "module", types: exports.types, exports },
      null,
      2,
    ),
  );
  write("api/lotwise.js", bundle("web/api/lotwise.js", {}, "esm"));
  write("api/lotwise.d.ts", readFileSync("web/api/lotwise-types.d.ts"));
  write("api/LICENSE", readFileSync("LICENSE"));
  for (const name of ["engine", "sheets"]) write(`api/${name}.wasm`, staged(`${name}_bg.wasm`));
  for (const name of ["example.html", "example.js"]) write(`api/${name}`, readFileSync(`web/api/${name}`));
}

const { head, files } = site();
const version = shortHash(
  Buffer.concat([Buffer.from(page(head, [])), readFileSync("web/service-worker.js"), ...files.map(staged)]),
);
const stamp = isRelease ? `<meta name="lotwise-version" content="${version}" />` : "";
write("index.html", page([...head, stamp], []));
write("lotwise.html", singleFile(stamp));
write("service-worker.js", bundle("web/service-worker.js", { VERSION: version, FILES: [...files, "lotwise.html"] }));
module();
for (const name of PROGRAMS.flatMap((program) => [`${program}.js`, `${program}_bg.wasm`])) rmSync(join(stage, name));
