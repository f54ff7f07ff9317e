import { readFileSync } from "node:fs";
import { expect, test } from "./support.js";

const paper = JSON.parse(readFileSync("examples/paper.json", "utf8"));
const load = () => import("../../dist/api/lotwise.js");

function thrown(action) {
  try {
    action();
  } catch (error) {
    expect(error).toBeInstanceOf(Error);
    return error.problems.map((problem) => problem.path);
  }
}

test("Node: every reference case is solved in WebAssembly too", async () => {
  const { solve } = await load();
  const rows = ["paper", "edges", "reference", "reference-limits"].flatMap((name) =>
    readFileSync(`tests/cases/${name}.jsonl`, "utf8")
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line)),
  );
  const misses = rows.filter(
    ({ scenario, best_known }) => !(Math.abs(solve(scenario).cost.total / best_known.total_cost - 1) <= 1e-7),
  );
  expect([rows.length, misses]).toEqual([551, []]);
});

test("Node: each function takes and gives plain objects", async () => {
  const { compare, evaluate, simulate, solve, solveBatch, sweep } = await load();
  const results = [
    solve(paper),
    compare(paper),
    sweep(paper, { vary: "demand.per_year", from: 600, to: 2000, steps: 2 }),
    simulate(paper, { years: 20, seed: 2 }),
  ];
  expect(JSON.parse(JSON.stringify(results))).toStrictEqual(results);
  const [best, comparison, points, simulation] = results;
  expect(best.policy).toMatchObject({ lead_time_days: 28, shipments: 3 });
  expect(evaluate(paper, best.policy).cost.total).toBeCloseTo(7094.19, 2);
  expect(comparison.evai).toBeCloseTo(107.61, 2);
  expect(points).toMatchObject([
    { result: best },
    { result: null, problems: [{ path: "manufacturer.production_per_year" }] },
  ]);
  expect(simulation.yearly_costs).toHaveLength(20);
  expect([...solveBatch(paper, { "demand.sd_per_week": Float64Array.of(3, 9) }).total_cost].map(Math.round)).toEqual([
    6676, 7295,
  ]);
});

test("Node: tables are estimated and planned, from text, bytes or a workbook", async () => {
  const { estimate, plan, readWorkbook } = await load();
  expect(estimate("2\n0\n4\n6", { period: "week", out_of_stock: { Item: "2" } }).items).toMatchObject([
    { periods: 3, per_year: 208, sd_per_week: 2 },
  ]);
  const { items, borrowed } = plan("Code,N\n007,600\n008,0", paper, { columns: { N: "demand.per_year" } });
  expect(items).toMatchObject([
    { item: "007", shipments: 3 },
    { order_quantity: null, note: "not planned: no demand" },
  ]);
  expect(borrowed).toContain("Purchase price");
  const workbook = await readWorkbook(readFileSync("tests/tables/items-in-rows.xlsx"), "Sales");
  expect(estimate(workbook.text).items).toEqual(estimate(readFileSync("tests/tables/items-in-rows.csv")).items);
});

test("Node: a forecast, an order list from two tables, and a backtest", async () => {
  const { backtest, orders, plan } = await load();
  const shop = { ...JSON.parse(readFileSync("examples/shop.json", "utf8")), limits: { fill_rate: 0.95 } };
  const weeks = Array.from({ length: 48 }, (_, week) => week);
  const row = (code, sold) => [code, ...weeks.map(sold)].join();
  const sales = [
    row("Item", (week) => `2025-W${String(week + 1).padStart(2, "0")}`),
    row("Grown", (week) => (week < 24 ? 10 : 100) + (week % 2)),
    row("Level", (week) => (week === 40 ? 900 : 10 + (week % 2))),
    row("Unlisted", () => 5),
  ].join("\n");
  const demand = (options) => plan(sales, shop, options).items.map((item) => item.per_year / 52);
  expect(demand()[0]).toBeCloseTo(55.5, 9);
  expect(demand({ forecast: true })[0]).toBeGreaterThan(90);
  expect(demand({ leave_out_one_offs: ["Level"] })[1]).toBeCloseTo(10.5, 0);

  const stock = new TextEncoder().encode("SKU;Left;Pack size\nGrown;20;24\nLevel;5000;1\nStray;3;1");
  const options = { stock, stock_options: { columns: { Left: "on_hand" } }, forecast: true };
  const list = orders(sales, shop, options);
  expect(JSON.parse(JSON.stringify(list))).toStrictEqual(list);
  expect(list).toMatchObject({ items: [{ item: "Grown", days_left: 1 }], unmatched: ["Stray"], unlisted: ["Unlisted"] });
  expect(list.items[0].order_now % 24).toBe(0);
  const statuses = orders(sales, shop, { ...options, all: true }).items.map((item) => item.status);
  expect(statuses).toEqual(["order", "overstock", "unknown", "unmatched"]);
  expect(thrown(() => orders(sales, shop))).toEqual(["stock"]);
  expect(thrown(() => orders(sales, shop, { stock: 5 }))).toEqual(["stock"]);
  expect(thrown(() => orders(sales, shop, { stock, stock_options: { decimal: "x" } }))).toEqual(["stock_options.decimal"]);
  expect(thrown(() => plan(sales, shop, { leave_out_one_offs: ["Nothing"] }))).toEqual(["leave_out_one_offs"]);

  const replay = backtest(sales, shop, { forecast: true });
  expect(replay).toMatchObject({ periods: 16, target: 0.95, items: [{ item: "Grown" }, {}, { plan: { demand: 80 } }] });
  expect(replay.items[2].plan.fill_rate).toBeGreaterThan(0.9);
  expect(replay.items[1].plan.fill_rate).toBeLessThan(0.5);
});

test("Node: bad input throws its problems, and the next call works", async () => {
  const { estimate, evaluate, readWorkbook, simulate, solve, solveBatch, sweep } = await load();
  const endless = {};
  endless.demand = endless;
  expect(thrown(() => solve({ ...paper, demand: { per_year: NaN, sd_per_week: -1 } }))).toEqual([
    "demand.per_year",
    "demand.sd_per_week",
  ]);
  for (const bad of [undefined, "text", [], endless, () => {}]) expect(thrown(() => solve(bad))).toEqual(["scenario"]);
  expect(thrown(() => evaluate(paper, { order_quantity: 100 }))).toEqual(["policy.reorder_point"]);
  expect(thrown(() => sweep(paper))).toEqual(["vary", "from", "to"]);
  expect(thrown(() => simulate(paper, { yeers: 5 }))).toEqual(["yeers"]);
  expect(thrown(() => solveBatch(paper, { "demand.per_year": [1] }))).toEqual(["demand.per_year"]);
  expect(thrown(() => estimate(5))).toEqual(["table"]);
  expect(thrown(() => estimate("1\n2"))).toEqual(["period"]);
  await expect(readWorkbook(new Uint8Array(9))).rejects.toMatchObject({ problems: [{ path: "file" }] });
  expect(solve(paper).cost.total).toBeCloseTo(7094.19, 2);
});

test("a browser runs the example page, and the module in a worker", async ({ page, site }) => {
  await page.goto(`${site.url}api/example.html`);
  await expect(page.locator("output")).toContainText("Order 153 when stock falls to 70");
  await page.getByLabel("Yearly demand").fill("-1");
  await expect(page.locator("output")).toContainText("demand.per_year");
  const source = `import { solve } from "${site.url}api/lotwise.js"; postMessage(solve(${JSON.stringify(paper)}).cost.total);`;
  const run = (code) =>
    new Promise(
      (resolve) =>
        (new Worker(URL.createObjectURL(new Blob([code], { type: "text/javascript" })), { type: "module" }).onmessage =
          ({ data }) => resolve(data)),
    );
  expect(await page.evaluate(run, source)).toBeCloseTo(7094.19, 2);
});
