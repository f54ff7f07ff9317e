// The released names of the package's types, and a typed use of it.

import { evaluate, solve } from "lotwise";
import type { Comparison, Distribution, EstimatedItem, Figure, LotwiseError, Note, Period, PlannedItem } from "lotwise";
import type { Policy, Problem, Proposal, Result, Scenario, SheetText, Simulation, TableOptions } from "lotwise";
import type { TableOutcome, Term, Trial } from "lotwise";

export function bestCost(scenario: Scenario): number {
  const policy: Policy = solve(scenario).policy;
  const result: Result = evaluate(scenario, policy satisfies Proposal);
  return result.cost.total;
}
