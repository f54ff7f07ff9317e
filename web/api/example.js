import { solve } from "./lotwise.js";

const input = /** @type {HTMLInputElement} */ (document.querySelector("input"));
const output = /** @type {HTMLOutputElement} */ (document.querySelector("output"));

function update() {
  try {
    const { policy, cost } = solve({
      demand: { per_year: input.valueAsNumber, sd_per_week: 9 },
      retailer: { order_cost: 25, unit_cost: 12, holding_rate: 0.25, shortage_cost: 6 },
      lead_time: { components: [{ normal_days: 14, minimum_days: 14, crash_cost_per_day: 0 }] },
    });
    output.value = `Order ${policy.order_quantity.toFixed(0)} when stock falls to ${policy.reorder_point.toFixed(0)}, for ${cost.total.toFixed(2)} a year.`;
  } catch (error) {
    output.value = /** @type {Error} */ (error).message;
  }
}

input.addEventListener("input", update);
update();
