// The address, its history entry and the saved work. A sandboxed frame may refuse any of them.

/** Copies in different folders of one host keep their work apart. */
const STORAGE_KEY = `lotwise:${location.pathname.replace(/index\.html$/, "")}`;
/** Browsers refuse history calls past about 100 in 30 seconds. */
const BURST = 20;
const REFILL_MS = 500;

let allowance = BURST;
let countedAt = 0;
let pendingTimer = 0;
/** @type {(() => void) | undefined} */
let pending;

/**
 * @template T
 * @param {() => T} action
 * @returns {T | undefined}
 */
export function ifAllowed(action) {
  try {
    return action();
  } catch {
    return undefined;
  }
}

export function isFramed() {
  return self !== top;
}

/** The page's own address, without options or fragment. */
export function pageAddress() {
  return location.href.split(/[?#]/)[0];
}

/** @param {"search" | "hash"} part */
export function readAddress(part) {
  return location[part].slice(1);
}

/** @returns {string | undefined} What `setAddress` left with this history entry. */
export function readEntry() {
  return ifAllowed(() => (typeof history.state?.lotwise === "string" ? history.state.lotwise : undefined));
}

/**
 * @param {string | undefined} fragment
 * @param {string} entry
 * @param {boolean} isNewEntry
 */
export function setAddress(fragment, entry, isNewEntry) {
  const write = () => {
    pending = undefined;
    ifAllowed(() =>
      history[isNewEntry ? "pushState" : "replaceState"]({ lotwise: entry }, "", fragment && `#${fragment}`),
    );
  };
  clearTimeout(pendingTimer);
  if (isNewEntry) pending?.();
  allowance = Math.min(BURST, allowance + (performance.now() - countedAt) / REFILL_MS);
  countedAt = performance.now();
  if (allowance >= 1 || isNewEntry) {
    allowance = Math.max(0, allowance - 1);
    write();
  } else {
    pending = write;
    pendingTimer = setTimeout(write, REFILL_MS / 2);
  }
}

// A write that is still waiting belongs to the entry being left.
addEventListener("popstate", () => {
  clearTimeout(pendingTimer);
  pending = undefined;
});

export function readStored() {
  return ifAllowed(() => localStorage.getItem(STORAGE_KEY)) ?? undefined;
}

/** @param {string} link */
export function store(link) {
  ifAllowed(() => localStorage.setItem(STORAGE_KEY, link));
}
