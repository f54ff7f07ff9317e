// Seeded, made-up items for the benchmarks.

export const ITEM_HEADINGS = [
  "demand.per_year",
  "demand.sd_per_week",
  "retailer.order_cost",
  "retailer.unit_cost",
  "retailer.shortage_cost",
  "lead time (days)",
];

/** Numbers between two ends, even in the logarithm. */
function generator() {
  let state = 1;
  return (/** @type {number} */ least, /** @type {number} */ most) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Number((least * (most / least) ** (state / 2 ** 32)).toPrecision(4));
  };
}

/**
 * Shortages cost enough that safety stock always pays, since stockpyl lets it go negative and Lotwise does not.
 * @param {number} count
 */
export function items(count) {
  const size = generator();
  return Array.from({ length: count }, () => {
    const [perYear, unitCost] = [size(500, 50_000), size(5, 200)];
    return [
      perYear,
      size(perYear / 500, perYear / 100),
      size(10, 200),
      unitCost,
      size(unitCost / 2, unitCost * 3),
      Math.round(size(3, 45)),
    ];
  });
}

/** @param {number[][]} rows */
export function itemTable(rows) {
  return `item,${ITEM_HEADINGS}\n${rows.map((row, index) => `P${index},${row}\n`).join("")}`;
}

/**
 * Ten order lines of about 100 bytes for each item, over a year.
 * @param {number} count
 */
export function salesLines(count) {
  const size = generator();
  const line = (/** @type {unknown} */ _, /** @type {number} */ index) => {
    const day = new Date(Date.UTC(2024, 0, 1 + Math.floor((index * 364) / (10 * count)))).toISOString().slice(0, 10);
    const item = (index * 7919) % count;
    return `${500_000 + index},P${item},Made-up product number ${item} in the usual size and colour,${Math.round(size(1, 60))},${day} 08:26:00,${1 + (item % 40)}.55,North\n`;
  };
  return `Invoice,SKU,Description,Quantity,Date,Unit cost,Region\n${Array.from({ length: 10 * count }, line).join("")}`;
}

/**
 * Two years of weekly sales, an item to a row: steady, seasonal, slow and lumpy in turn.
 * @param {number} count
 */
export function weeklySales(count) {
  const size = generator();
  const weeks = Array.from({ length: 104 }, (_, week) => week);
  const dates = weeks.map((week) => new Date(Date.UTC(2023, 0, 2 + 7 * week)).toISOString().slice(0, 10));
  const row = (/** @type {unknown} */ _, /** @type {number} */ index) => {
    const usual = size(2, 300);
    /** @type {((week: number) => number)[]} */
    const kinds = [
      () => usual * size(0.6, 1.5),
      (week) => usual * size(0.7, 1.3) * (1 + 0.7 * Math.sin((week + index) * (Math.PI / 26))),
      () => size(0.02, 3),
      () => (size(1, 10) > 8 ? usual * size(0.3, 6) : 0),
    ];
    return `P${index},${weeks.map((week) => Math.round(kinds[index % kinds.length](week)))}\n`;
  };
  return `Item,${dates}\n${Array.from({ length: count }, row).join("")}`;
}
