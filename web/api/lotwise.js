// The public module. It is ready as soon as it is imported; lotwise-types.d.ts documents it.

import initEngine from "wasm:engine";
import initSheets, { readWorkbook as readSheet } from "wasm:sheets";

export { backtest, compare, estimate, evaluate, orders, plan, simulate, solve, solveBatch, sweep } from "wasm:engine";

/**
 * @param {URL} url
 * @returns {Promise<BufferSource>}
 */
async function read(url) {
  // A name that bundlers cannot follow, since only Node has it.
  const files = ["node:fs", "promises"].join("/");
  if (url.protocol === "file:") return (await import(/* @vite-ignore */ /* webpackIgnore: true */ files)).readFile(url);
  const bytes = await (await fetch(url)).arrayBuffer();
  // Vite's development server moves the module away from its files, and may answer for them with a page.
  if (new TextDecoder().decode(bytes.slice(0, 4)) === "\0asm") return bytes;
  throw new Error(`${url} could not be fetched. With Vite, set optimizeDeps: { exclude: ["lotwise"] }.`);
}

await initEngine({ module_or_path: read(new URL("engine.wasm", import.meta.url)) });

/** @type {Promise<unknown> | undefined} */
let sheets;

/** @param {string} message */
const refusal = (message) => Object.assign(new Error(`file: ${message}`), { problems: [{ path: "file", message }] });

/** @type {typeof import("./lotwise-types").readWorkbook} */
export async function readWorkbook(bytes, sheet) {
  if (!(bytes instanceof Uint8Array)) throw refusal("Give the workbook as a Uint8Array.");
  sheets ??= initSheets({ module_or_path: read(new URL("sheets.wasm", import.meta.url)) });
  await sheets.catch((error) => {
    sheets = undefined;
    throw error;
  });
  try {
    return readSheet(bytes, sheet?.toString());
  } catch (error) {
    throw error instanceof WebAssembly.RuntimeError
      ? refusal("This workbook is damaged. Save it again as xlsx or CSV.")
      : error;
  }
}
