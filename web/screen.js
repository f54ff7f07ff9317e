// Size, colours, focus and timers.

const root = document.documentElement;
const prefersDark = matchMedia("(prefers-color-scheme: dark)");
let chosenTheme = "";
let isPrinting = false;
/** @type {Record<string, string>} */
const palettes = {};

function applyTheme() {
  root.dataset.theme = isPrinting ? "light" : chosenTheme || (prefersDark.matches ? "dark" : "light");
}

/** @param {string} theme "light", "dark", or blank to follow the system. */
export function setTheme(theme) {
  chosenTheme = theme;
  applyTheme();
}

/** @param {(kind: string) => void} tell */
export function watchLook(tell) {
  /** @param {boolean} printing */
  const update = (printing) => {
    isPrinting = printing;
    applyTheme();
    tell(printing ? "print" : "screen");
  };
  prefersDark.addEventListener("change", () => update(isPrinting));
  matchMedia("print").addEventListener("change", (query) => update(query.matches));
  addEventListener("beforeprint", () => update(true));
  addEventListener("afterprint", () => update(false));
  // Zooming changes the pixel ratio.
  let ratio = devicePixelRatio;
  addEventListener("resize", () => {
    if (ratio !== devicePixelRatio) update(isPrinting);
    ratio = devicePixelRatio;
  });
}

/**
 * The chart colours of the style sheet, separated by spaces.
 * @param {boolean} isForExport
 */
export function palette(isForExport) {
  // Kept, because asking makes the browser work out every style at once.
  return (palettes[isForExport ? "export" : String(root.dataset.theme)] ||= getComputedStyle(root).getPropertyValue(
    isForExport ? "--chart-light" : "--chart",
  ));
}

/**
 * @param {Element} element
 * @param {(width: number) => void} changed
 */
export function watchWidth(element, changed) {
  const observer = new ResizeObserver(([entry]) => {
    if (element.isConnected) changed(entry.contentRect.width);
    else observer.disconnect();
  });
  observer.observe(element);
}

/**
 * @param {Element} element
 * @param {(isSeen: boolean) => void} changed
 */
export function watchSight(element, changed) {
  const observer = new IntersectionObserver((entries) => {
    if (element.isConnected) changed(entries[entries.length - 1].isIntersecting);
    else observer.disconnect();
  });
  observer.observe(element);
}

/** Asks a course site to fit its frame to the page. */
export function reportHeight() {
  if (self === top) return;
  const post = () => {
    const message = { subject: "lti.frameResize", height: Math.ceil(root.getBoundingClientRect().height) };
    // Canvas reads either form, and Moodle's plug-in only the text.
    for (const form of [message, JSON.stringify(message)]) parent.postMessage(form, "*");
  };
  new ResizeObserver(post).observe(root);
}

/**
 * Unfolds whatever hides an element, and moves to it.
 * @param {string} selector
 */
export function focusOn(selector) {
  requestAnimationFrame(() => {
    const element = document.querySelector(selector);
    if (!(element instanceof HTMLElement)) return;
    for (let fold = element.closest("details"); fold; fold = fold.parentElement?.closest("details") ?? null)
      fold.open = true;
    element.focus({ preventScroll: true });
    const { scrollY } = window;
    element.scrollIntoView({ block: element.tabIndex < 0 ? "start" : "center" });
    // Where the inputs scroll by themselves, the results beside them stay put.
    const inputs = element.closest(".inputs");
    if (inputs && getComputedStyle(inputs).position === "sticky") scrollTo(0, scrollY);
  });
}

/** @type {Map<string, number>} */
const timers = new Map();

/**
 * Runs `action` once nothing else has been scheduled under `key` for a while.
 * @param {string} key
 * @param {number} milliseconds
 * @param {() => void} action
 */
export function after(key, milliseconds, action) {
  clearTimeout(timers.get(key));
  timers.set(key, setTimeout(action, milliseconds));
}
