import { VIEWS, button, expect, figure, show, test } from "./support.js";

const SEEDS = (process.env.LOTWISE_SEEDS ?? "1").split(",").map(Number);
const STEPS_A_VIEW = 70;

/** One random edit or click, made in the page. Returns what it did, and any text that must never appear. */
async function step([first, second, third]) {
  const pick = (items, share) => items[Math.floor(share * items.length)];
  const scope =
    document.querySelector("dialog[open]") ??
    document.querySelector(first < 0.45 ? ".inputs" : first < 0.95 ? ".results" : ".toolbar") ??
    document.querySelector(".results");
  const isTame = (element) =>
    !element.disabled && !element.readOnly && !/Print|Update them/.test(element.textContent) && element.type !== "file";
  const target = pick([...scope.querySelectorAll("input, select, button, canvas, summary")].filter(isTame), second);
  if (!target) return {};
  if (target.type === "text") {
    const odd = ["", "0", "-1", "1e18", "1e-18", "1e", "abc", "99%", "1,5", "3", "1000000", "∞"];
    target.value =
      third < 0.3
        ? pick(odd, third / 0.3)
        : (target.value || "1").replace(/[\d.]+/, (number) => (number * 8 ** (third - 0.65)).toPrecision(2));
  } else if (target.type === "range") {
    target.value = Number(target.min) + third * (target.max - target.min);
  } else if (target.options) {
    target.selectedIndex = Math.floor(third * target.options.length);
  }
  const { left, top, width, height } = target.getBoundingClientRect();
  if (target.matches("select, [type=text], [type=range]"))
    target.dispatchEvent(new Event(target.options ? "change" : "input", { bubbles: true }));
  else
    target.dispatchEvent(
      new MouseEvent("click", { bubbles: true, clientX: left + third * width, clientY: top + second * height }),
    );
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  return {
    did: `${target.name || target.textContent} ${target.value}`,
    fault: /.{0,40}(NaN|\binf\b|undefined).{0,40}/.exec(document.body.innerText)?.[0],
    isBad: !!document.querySelector(".answer .is-error"),
  };
}

for (const seed of SEEDS) {
  test(`random edits and clicks break nothing: seed ${seed}`, async ({ faults, open, page }) => {
    test.slow();
    let state = seed;
    const random = () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
    await open();
    for (const view of Object.keys(VIEWS)) {
      await show(page, view);
      if (view === "data") await button(page, "Try a synthetic sample").click();
      for (let count = 0; count < STEPS_A_VIEW; count++) {
        const { did, fault, isBad } = await page.evaluate(step, [random(), random(), random()]);
        expect([fault, ...faults], `${did} at ${page.url()}`).toEqual([undefined]);
        // Bad inputs freeze the views, so they are not left for long.
        if (isBad && random() < 0.4) await page.locator(".toolbar").getByText("Reset").dispatchEvent("click");
      }
      await page.keyboard.press("Escape");
    }
    await button(page, "Reset").click();
    await expect(figure(page)).toHaveText("$7,094.19");
  });
}
