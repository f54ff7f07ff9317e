// The solver on a shelf: counted Poisson items beside stockpyl's exact method, and the slowest solve of any demand.

import { itemTable, items } from "./items.js";

const COUNT = 40;
const [SLOWEST, FASTEST] = [5, 500];

/**
 * @param {{
 *   python: string,
 *   holdingRate: number,
 *   json: (command: string, ...rest: string[]) => any,
 *   save: (name: string, text: string) => string,
 *   report: (work: string, measured: string, target: string, isMet: boolean) => void,
 *   micro: (seconds: number) => string,
 * }} tools
 */
export function timeShelf({ python, holdingRate, json, save, report, micro }) {
  // Counts with no variation of their own are Poisson.
  const rows = items(COUNT).map(([, , ...rest], index) => [
    SLOWEST * (FASTEST / SLOWEST) ** (index / (COUNT - 1)),
    0,
    ...rest,
  ]);
  const table = save("counted.csv", itemTable(rows));
  const theirs = json(python, "benches/yardstick.py", table, String(COUNT), String(holdingRate), "counted");
  const policies = save("counted-policies.json", JSON.stringify(theirs.answers));
  const ours = json("cargo", "bench", "--locked", "--quiet", "--bench", "solver", "--", table, policies);

  // The two price shortages differently, so they are compared on what else stockpyl's policies cost.
  const gaps = rows.map((_, index) => Math.abs(ours.costs[index] / theirs.costs[index] - 1));
  if (!(Math.max(...gaps) < 1e-6)) throw new Error(`counted demand differs from stockpyl by ${Math.max(...gaps)}`);
  const ratio = theirs.seconds / ours.seconds;
  report("counted Poisson items, native", `${micro(ours.seconds)}, ${ratio.toFixed(0)}×`, "500×", ratio >= 500);
  for (const [kind, { median, slowest, bare }] of ours.kinds)
    report(
      `a shelf, ${kind}`,
      `${micro(median)}, slowest ${micro(slowest)}, bare ${micro(bare)}`,
      "1 ms at the slowest",
      slowest <= 1e-3,
    );
}
