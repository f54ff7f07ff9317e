// Runs one order at a time for jobs.js, and asks the page for each WebAssembly file when it first needs it.

import initEngine, { Desk, experiment, isWorkbook, largestTable } from "wasm:engine";
import initSheets, { readWorkbook, writeWorkbook } from "wasm:sheets";

/** @typedef {import("./jobs.js").Order} Order */

/** @type {(asset: ArrayBuffer) => void} */
let receive = () => {};
/** @type {Set<string>} */
const loaded = new Set();
/** @type {{key: string, desk: Desk} | undefined} */
let opened;

/** @param {import("./jobs.js").News} news */
const tell = (news) => postMessage(news);
/** @param {number} progress */
const report = (progress) => tell({ progress });

/**
 * @param {string} name
 * @param {typeof initEngine} init
 */
async function load(name, init) {
  if (loaded.has(name)) return;
  tell({ need: name });
  await init({ module_or_path: await new Promise((resolve) => (receive = resolve)) });
  loaded.add(name);
}

/** @param {Order} order */
async function deskFor({ table, sheet }) {
  const key = `${table?.id}/${sheet}`;
  if (opened?.key === key) return opened.desk;
  opened?.desk.free();
  opened = undefined;
  const bytes = new Uint8Array(await (table?.blob ?? new Blob()).slice(0, largestTable() + 1).arrayBuffer());
  if (isWorkbook(bytes.subarray(0, 8))) {
    await load("sheets.wasm", initSheets);
    const book = readWorkbook(bytes, sheet || undefined);
    opened = { key, desk: new Desk(new TextEncoder().encode(book.text), book.sheets, book.sheet) };
  }
  opened ??= { key, desk: new Desk(bytes, [], "") };
  return opened.desk;
}

/** @param {Order} order */
async function run(order) {
  await load("engine.wasm", initEngine);
  if (order.kind === "experiment") return experiment(order.request, report);
  const desk = await deskFor(order);
  if (order.kind === "plan") return desk.answer(order.request, report);
  if (order.kind === "csv") return desk.csv(order.request, report);
  await load("sheets.wasm", initSheets);
  return writeWorkbook(desk.sheet(order.request, report));
}

onmessage = (/** @type {MessageEvent<Order | {asset: ArrayBuffer}>} */ { data }) => {
  if ("asset" in data) return receive(data.asset);
  run(data).then(
    (answer) => tell({ answer }),
    (error) => {
      const message = `The work stopped (${error.message}). If a file is open, it may have changed, be damaged or be too large for this browser: choose it again, or save it as CSV.`;
      tell({ problems: error.problems ?? [{ path: "file", message }], isBroken: !error.problems });
    },
  );
};
