// The address, its history entry and the saved work. A sandboxed frame may refuse any of them.

import { savedStart } from "./single-file.js";

const START = savedStart();
/** Copies in different folders of one host keep their work apart, and so do single files with different starts. */
const STORAGE_KEY = `lotwise:${location.pathname.replace(/index\.html$/, "")}${START.hash && `#${START.hash}`}`;
/** Browsers refuse history calls past about 100 in 30 seconds. */
const BURST = 20;
const REFILL_MS = 500;
const PAUSE_MS = 250;

let allowance = BURST;
let countedAt = 0;
let timer = 0;
let isDragging = false;
/** @type {{fragment: string | undefined, entry: string} | undefined} */
let waitingAddress;
/** @type {string | undefined} */
let waitingWork;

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

/** @param {"search" | "hash" | "start"} part The start is the link that a single file was saved with. */
export function readAddress(part) {
  if (part === "start") return START.hash;
  return [part === "search" && START.search, location[part].slice(1)].filter(Boolean).join("&");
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
  if (isNewEntry) writeAddress("replaceState");
  waitingAddress = { fragment, entry };
  if (isNewEntry) writeAddress("pushState");
  else writeSoon();
}

export function readStored() {
  return waitingWork ?? ifAllowed(() => localStorage.getItem(STORAGE_KEY)) ?? undefined;
}

/** @param {string} link */
export function store(link) {
  waitingWork = link;
  writeSoon();
}

/** @param {"pushState" | "replaceState"} method */
function writeAddress(method) {
  if (!waitingAddress) return;
  const { fragment, entry } = waitingAddress;
  waitingAddress = undefined;
  allowance = Math.max(0, allowance - 1);
  ifAllowed(() => history[method]({ lotwise: entry }, "", fragment && `#${fragment}`));
}

function writeNow() {
  const link = waitingWork;
  waitingWork = undefined;
  isDragging = false;
  if (link !== undefined) ifAllowed(() => localStorage.setItem(STORAGE_KEY, link));
  allowance = Math.min(BURST, allowance + (performance.now() - countedAt) / REFILL_MS);
  countedAt = performance.now();
  if (allowance >= 1) writeAddress("replaceState");
  else if (waitingAddress) writeAfterPause();
}

function writeAfterPause() {
  clearTimeout(timer);
  timer = setTimeout(writeNow, PAUSE_MS);
}

/** Each write wakes the browser's other processes, which would cost a dragged slider its frames. */
function writeSoon() {
  if (isDragging) writeAfterPause();
  else writeNow();
}

addEventListener("input", ({ target }) => (isDragging = target instanceof Element && target.matches("[type=range]")), {
  capture: true,
});
addEventListener("change", writeNow);
addEventListener("pagehide", writeNow);
// An address that is still waiting belongs to the entry being left.
addEventListener("popstate", () => (waitingAddress = undefined));
