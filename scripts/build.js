// `make dist`: builds the programs that index.html lists, side by side, then assembles the site.
// It gives what `trunk build --release` does, without the minutes that Trunk itself takes to compile.

import { spawn } from "node:child_process";
import { createHash } from "node:crypto";
import { cpSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createInterface } from "node:readline";

const STAGE = "target/site";
const LINK = /<link data-trunk [^>]*>/g;
const html = readFileSync("index.html", "utf8");
const stop = new AbortController();

/** @type {(name: string, text: string) => void} */
function say(name, text) {
  const seconds = Math.round(process.uptime());
  console.error(`${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, "0")} ${name.padEnd(7)}${text}`);
}

/**
 * Runs a command, showing its progress under `name`.
 * @param {string} name
 * @param {string[]} words
 * @param {Record<string, string>} variables
 * @returns {Promise<string>} Its standard output.
 */
function run(name, [command, ...rest], variables = {}) {
  const env = { ...process.env, ...variables };
  const child = spawn(command, rest, { env, signal: stop.signal, stdio: ["ignore", "pipe", "pipe"] });
  let output = "";
  child.stdout.on("data", (text) => (output += text));
  createInterface(child.stderr).on("line", (line) => /^ *(Blocking|Downloaded) /.test(line) || say(name, line));
  return new Promise((resolve, reject) =>
    child.on("error", reject).on("close", (code) => (code === 0 ? resolve(output) : reject(`${name} failed`))),
  );
}

/** @param {string} link */
function readProgram(link) {
  /** @param {string} name */
  const attribute = (name) => new RegExp(`data-${name}="([^"]*)"`).exec(link)?.[1] ?? "";
  return {
    name: attribute("bin"),
    features: attribute("cargo-features"),
    profile: attribute("cargo-profile-release") || "release",
    shrinking: `-O${attribute("wasm-opt")} ${attribute("wasm-opt-params")}`.trim().split(/\s+/),
  };
}

/** @typedef {ReturnType<typeof readProgram>} Program */

/**
 * @param {Program} program
 * @returns {Promise<string>} The file that Cargo wrote.
 */
async function compile({ name, features, profile }) {
  const messages = await run(name, [
    ...["scripts/with-wasm.sh", "cargo", "build", "--locked", "--target", "wasm32-unknown-unknown"],
    ...["--bin", name, "--profile", profile, "--no-default-features", "--features", features],
    ...["--message-format", "json-render-diagnostics"],
  ]);
  const files = messages.split("\n").map((line) => line && JSON.parse(line).executable);
  return files.find(Boolean);
}

/**
 * Writes a program's glue and shrinks it, unless that was done for the same bytes before.
 * @param {Program} program
 * @param {string} compiled
 */
async function finish({ name, shrinking }, compiled) {
  const folder = `target/programs/${name}`;
  const hash = createHash("sha256").update(readFileSync(compiled)).update(readFileSync("package-lock.json"));
  const done = `${folder}/${hash.update(shrinking.join()).digest("hex")}`;
  const wasm = `${folder}/${name}_bg.wasm`;
  if (!existsSync(done)) {
    rmSync(folder, { recursive: true, force: true });
    say(name, "writing its glue with wasm-bindgen");
    await run(name, [
      "scripts/with-wasm.sh",
      "wasm-bindgen",
      "--target=web",
      "--no-typescript",
      `--out-dir=${folder}`,
      compiled,
    ]);
    say(name, "optimising it with wasm-opt");
    await run(name, ["node_modules/.bin/wasm-opt", wasm, `--output=${wasm}`, ...shrinking]);
    writeFileSync(done, "");
  }
  for (const file of [`${name}.js`, `${name}_bg.wasm`]) cpSync(`${folder}/${file}`, `${STAGE}/${file}`);
}

async function build() {
  rmSync(STAGE, { recursive: true, force: true });
  mkdirSync(STAGE, { recursive: true });
  const tools = run("tools", ["scripts/setup.sh", "bindgen"]);
  // Cargo runs one build of a profile at a time.
  /** @type {Record<string, Promise<string>>} */
  const latest = {};
  const finished = (html.match(LINK) ?? []).map(readProgram).map(async (program) => {
    const before = latest[program.profile] ?? Promise.resolve();
    const [compiled] = await Promise.all([(latest[program.profile] = before.then(() => compile(program))), tools]);
    await finish(program, compiled);
  });
  await Promise.all(finished);
  writeFileSync(`${STAGE}/index.html`, html.replace(LINK, ""));
  await run("site", [process.execPath, "scripts/assemble.js"], { TRUNK_STAGING_DIR: STAGE, TRUNK_PROFILE: "release" });
  rmSync("dist", { recursive: true, force: true });
  // A copy, since target/ may be on another disk.
  cpSync(STAGE, "dist", { recursive: true });
  say("site", "is in dist/");
}

await build().catch((error) => {
  stop.abort();
  console.error(`build: ${error}`);
  process.exitCode = 1;
});
