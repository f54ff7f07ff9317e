// A program written against the released JavaScript module. calls.json holds what each call gave, without its prose.

import { readFileSync } from "node:fs";

const bytes = (name) => new Uint8Array(readFileSync(new URL(name, import.meta.url)));
const text = (name) => new TextDecoder().decode(bytes(name));
const [paper, shop, everyField] = ["paper.json", "shop.json", "../stored/v1/scenario.json"].map((name) =>
  JSON.parse(text(name)),
);

function thrown(action) {
  try {
    action();
  } catch (error) {
    return { isError: error instanceof Error, problems: error.problems };
  }
}

export const calls = {
  solve: ({ solve }) => [paper, shop, everyField].map((scenario) => solve(scenario)),
  evaluate: ({ evaluate }) => [
    evaluate(paper, { order_quantity: 150, reorder_point: 90, lead_time_days: 42, shipments: 2 }),
    evaluate(shop, { order_quantity: 100, safety_factor: 1.5 }),
  ],
  compare: ({ compare }) => compare(paper),
  sweep: ({ sweep }) => [
    sweep(paper, { vary: "demand.per_year", from: 20, to: 2000, steps: 3, log: true }),
    sweep(shop, { vary: "retailer.order_cost", from: 5, to: 45 }).map(({ value }) => value),
  ],
  simulate: ({ simulate }) => [
    simulate(paper, { years: 20, seed: 2 }),
    simulate(shop, { years: 10, process: "poisson", policy: { order_quantity: 100, reorder_point: 60 } }),
  ],
  solveBatch: ({ solveBatch }) => {
    const columns = solveBatch(paper, { "demand.sd_per_week": Float64Array.of(3, 9) });
    const listed = ([name, column]) => [name, column instanceof Float64Array && [...column]];
    return Object.fromEntries(Object.entries(columns).map(listed));
  },
  estimate: ({ estimate }) => [
    estimate(bytes("transactions.csv"), { period: "week", date_order: "ymd" }),
    estimate("2\n0\n4\n6", { period: "week", out_of_stock: { Item: "2" } }),
  ],
  plan: ({ plan }) => [
    plan(text("items-in-rows.csv"), shop, { suggested: true }),
    plan("Code,N\n007,600\n008,0", paper, { columns: { N: "demand.per_year" } }),
  ],
  readWorkbook: async ({ estimate, readWorkbook }) => {
    const { sheets, sheet, text } = await readWorkbook(bytes("items-in-rows.xlsx"), "Sales");
    return { sheets, sheet, items: estimate(text).items };
  },
  problems: ({ estimate, evaluate, solve }) => [
    thrown(() => solve({ ...paper, demand: { per_year: NaN, sd_per_week: -1 } })),
    thrown(() => evaluate(paper, { order_quantity: 100 })),
    thrown(() => estimate("1\n2")),
  ],
};
