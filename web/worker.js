// Runs one order at a time for jobs.js, and asks the page for each WebAssembly file when it first needs it.

import initEngine, { Desk, experiment, isWorkbook, largestTable } from "wasm:engine";
import initSheets, { readWorkbook, writeWorkbook } from "wasm:sheets";

/** @typedef {import("./jobs.js").Order} Order */

/** @type {(asset: ArrayBuffer) => void} */
let receive = () => {};
/** @type {Set<string>} */
const loaded = new Set();
/** @type {Order["files"]} */
let files = new Map();
/** @type {Desk | undefined} */
let desk;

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

/** @type {(blob: Blob, most: number) => Uint8Array} */
const readStart = (blob, most) => new Uint8Array(new FileReaderSync().readAsArrayBuffer(blob.slice(0, most)));

/**
 * @param {string} file
 * @param {string} sheet
 */
function fetchTable(file, sheet) {
  let message = "The file can no longer be read: it may have changed or moved. Choose it again.";
  try {
    const bytes = readStart(/** @type {Blob} */ (files.get(file)), largestTable() + 1);
    if (!isWorkbook(bytes.subarray(0, 8))) return { bytes, sheets: [], sheet: "" };
    message = "This workbook is damaged, or too large for this browser. Save it again as xlsx or CSV.";
    const book = readWorkbook(bytes, sheet || undefined);
    return { ...book, bytes: new TextEncoder().encode(book.text) };
  } catch (error) {
    throw { problems: Object(error).problems ?? [{ path: "file", message }] };
  }
}

/** @param {Blob} blob */
function needsSheets(blob) {
  try {
    return isWorkbook(readStart(blob, 8));
  } catch {
    // The desk is told when it asks for the file.
    return false;
  }
}

/** @param {Order} order */
async function run({ kind, request, files: held }) {
  await load("engine.wasm", initEngine);
  if (kind === "experiment") return experiment(request, report);
  files = held;
  if (kind === "xlsx" || [...files.values()].some(needsSheets)) await load("sheets.wasm", initSheets);
  desk ??= new Desk(fetchTable);
  if (kind === "xlsx") return writeWorkbook(desk.sheet(request, report));
  return desk[kind](request, report);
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
