// `make bench`: measures the timings in docs/performance.md in one run, and fails if any answers disagree.

import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { ITEM_HEADINGS, itemTable, items, salesLines, weeklySales } from "./items.js";
import { timePage } from "./page.js";
import { timeShelf } from "./shelf.js";

const FOLDER = "target/bench";
const ITEMS = 100_000;
/** stockpyl is timed on, and the answers are compared for, this many. */
const COMPARED = 2000;
const SHOP = "examples/shop.json";
const [python] = process.argv.slice(2);

/** @type {(command: string, ...rest: string[]) => any} */
const json = (command, ...rest) =>
  JSON.parse(
    execFileSync(command, rest, { encoding: "utf8", maxBuffer: 1 << 28, stdio: ["ignore", "pipe", "inherit"] }),
  );
/** @type {(values: number[], share?: number) => number} */
const quantile = (values, share = 0.5) =>
  values.toSorted((one, other) => one - other)[Math.ceil(share * values.length) - 1];
/** @param {number} seconds */
const micro = (seconds) => `${Number((seconds * 1e6).toPrecision(3))} µs`;
/** @param {number} bytes */
const mega = (bytes) => `${(bytes / 1e6).toFixed(0)} MB`;
/** @type {(work: string, measured: string, target: string, isMet: boolean) => void} */
const report = (work, measured, target, isMet) =>
  console.log(`${work.padEnd(58)}${measured.padEnd(42)}${target.padEnd(22)}${target && (isMet ? "met" : "MISSED")}`);

/**
 * @param {string} name
 * @param {string} text
 */
function save(name, text) {
  writeFileSync(`${FOLDER}/${name}`, text);
  return resolve(FOLDER, name);
}

/** @param {string} table */
const plan = (table) => timeCommand("plan", table, "--scenario", SHOP);

/** @param {string[]} words */
function timeCommand(...words) {
  const runs = [1, 2, 3].map(() =>
    json(python, "benches/measure.py", "target/release/lotwise", ...words, "--output", `${FOLDER}/plan.csv`),
  );
  return { seconds: quantile(runs.map((run) => run.seconds)), bytes: Math.max(...runs.map((run) => run.bytes)) };
}

/**
 * @param {string} work
 * @param {(index: number) => number[]} answer The reorder point, order quantity and cost of an item.
 */
function checkAgreement(work, answer) {
  const gaps = stockpyl.answers.flatMap((/** @type {number[]} */ theirs, /** @type {number} */ index) =>
    answer(index).map((ours, place) => Math.abs(ours / theirs[place] - 1)),
  );
  if (!(gaps.length === 3 * COMPARED && Math.max(...gaps) < 1e-6))
    throw new Error(`${work} differs from stockpyl by ${Math.max(...gaps)}`);
}

/** @type {(work: string, seconds: number, target: number) => void} */
const reportRatio = (work, seconds, target) =>
  report(
    work,
    `${micro(seconds)}, ${(stockpyl.seconds / seconds).toFixed(0)}×`,
    `${target}×`,
    stockpyl.seconds / seconds >= target,
  );

mkdirSync(FOLDER, { recursive: true });
const rows = items(ITEMS);
const table = save("items.csv", itemTable(rows));
const shop = JSON.parse(readFileSync(SHOP, "utf8"));
const native = json("cargo", "bench", "--locked", "--quiet", "--bench", "solver", "--", table);
const stockpyl = json(python, "benches/yardstick.py", table, String(COMPARED), String(shop.retailer.holding_rate));
console.log(
  `\n${cpus().length} cores of ${cpus()[0].model}, Node ${process.version}. stockpyl takes ${micro(stockpyl.seconds)} a solve.\n`,
);

checkAgreement("the library", (index) => native.answers[index]);
reportRatio("(Q, r), native, checked and solved", native.checkAndSolve, 500);
const slowdown = native.solveAndAssess / native.solve;
report("the check for overstated service", `${slowdown.toFixed(2)} of the time without`, "1.5", slowdown <= 1.5);
timeShelf({ python, holdingRate: shop.retailer.holding_rate, json, save, report, micro });

/** @type {typeof import("../web/api/lotwise-types")} */
const { solveBatch } = await import(pathToFileURL("dist/api/lotwise.js").href);
const paths = [
  ...ITEM_HEADINGS.slice(0, 5),
  "lead_time.components.0.normal_days",
  "lead_time.components.0.minimum_days",
];
const columns = Object.fromEntries(
  paths.map((path, place) => [path, Float64Array.from(rows, (row) => row[Math.min(place, 5)])]),
);
const batches = Array.from({ length: 7 }, () => {
  const start = performance.now();
  return { answers: solveBatch(shop, columns), seconds: (performance.now() - start) / 1000 / ITEMS };
});
const { reorder_point, order_quantity, total_cost } = batches[0].answers;
checkAgreement("WebAssembly", (index) => [reorder_point[index], order_quantity[index], total_cost[index]]);
reportRatio("(Q, r), WebAssembly, in a batch", quantile(batches.map((batch) => batch.seconds)), 200);

const planned = plan(table);
const lines = readFileSync(`${FOLDER}/plan.csv`, "utf8").trim().split("\n").slice(1);
if (lines.length !== ITEMS) throw new Error(`the plan has ${lines.length} rows`);
checkAgreement("the plan", (index) => [2, 1, 6].map((column) => Number(lines[index].split(",")[column])));
reportRatio("lotwise plan, 100,000 items, for each", planned.seconds / ITEMS, 100);
report("lotwise plan, 100,000 items, memory", mega(planned.bytes), "under 200 MB", planned.bytes < 200e6);

const [fewer, forecast] = [ITEMS / 10, ITEMS].map((count) =>
  timeCommand("plan", save("weeks.csv", weeklySales(count)), "--scenario", "benches/forecast.json", "--forecast"),
);
const policies = readFileSync(`${FOLDER}/plan.csv`, "utf8").match(/^P\d+,\d/gm)?.length ?? 0;
if (policies < 0.99 * ITEMS) throw new Error(`the forecast planned only ${policies} items`);
const slower = forecast.seconds / timeCommand("estimate", `${FOLDER}/weeks.csv`).seconds;
report(
  "plan --forecast, 100,000 items by 104 weeks",
  `${forecast.seconds.toFixed(1)} s, ${slower.toFixed(1)}× estimate`,
  "15× estimate",
  slower <= 15,
);
report(
  "its memory, for 10,000 items and 100,000",
  `${mega(fewer.bytes)} and ${mega(forecast.bytes)}`,
  "linear",
  forecast.bytes <= 11 * fewer.bytes,
);

const { example, algorithm } = native;
if (!(Math.abs(example.cost / algorithm.cost - 1) < 1e-12))
  throw new Error("Algorithm 1 and the global optimum disagree");
report(
  "global optimum beside Algorithm 1",
  `${micro(example.seconds)} and ${micro(algorithm.seconds)}, ${(algorithm.seconds / example.seconds).toFixed(1)}×`,
  "no slower",
  example.seconds <= algorithm.seconds,
);

const { frames, floor, starts, planSeconds, version } = await timePage(table);
for (const [view, { times }] of Object.entries(frames)) {
  const isSlowed = view.includes("slowed");
  report(
    `an edit in ${view}, median and 95th`,
    `${quantile(times).toFixed(1)} and ${quantile(times, 0.95).toFixed(1)} ms`,
    isSlowed ? "" : "8 ms",
    isSlowed || quantile(times, 0.95) <= 8,
  );
}
const start = quantile(starts.map((run) => run.seconds));
report(
  "first answer at 1.6 Mbit/s and 150 ms",
  `${start.toFixed(2)} s, ${(starts[0].bytes / 1000).toFixed(0)} KB`,
  "520 KB",
  starts[0].bytes <= 520_000,
);

console.log(
  `\nAn edit of a bare slider takes ${quantile(floor.times).toFixed(1)} and ${quantile(floor.times, 0.95).toFixed(1)} ms.`,
);
for (const [view, { script, layout }] of Object.entries(frames))
  console.log(
    `In ${view}, script takes ${script.toFixed(1)} ms of an edit, and style and layout ${layout.toFixed(1)}.`,
  );
console.log(`\nOne evaluation of the loss function takes ${(native.loss * 1e9).toFixed(0)} ns.`);
console.log(
  `(Q, r) takes ${native.evaluations.toFixed(2)} of them, a floor of ${micro(native.evaluations * native.loss)}; the search and pricing take ${micro(native.optimum)}.`,
);
console.log(
  `The paper's example takes ${example.evaluations}, a floor of ${micro(example.evaluations * native.loss)}; Algorithm 1 takes ${algorithm.evaluations}.`,
);
console.log(
  `Chromium ${version} plans the 100,000 items in ${planSeconds.toFixed(1)} s.\n\nlotwise plan as the file grows:`,
);
for (const count of [10_000, ITEMS]) {
  for (const [kind, text] of [
    ["an item table", itemTable(rows.slice(0, count))],
    ["ten sales lines each", salesLines(count)],
  ]) {
    const file = save("growth.csv", text);
    const { seconds, bytes } = plan(file);
    console.log(
      `${count} items, ${kind}, ${(statSync(file).size / 1e6).toFixed(1)} MB: ${seconds.toFixed(2)} s, ${mega(bytes)}`,
    );
  }
}
