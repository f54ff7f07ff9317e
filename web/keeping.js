// My data on this device: an IndexedDB store with the workspace's text, and each file's bytes under its identity.

import { tables } from "./tables.js";

/** Copies in different folders of one host keep their work apart. */
const DATABASE = `lotwise:${location.pathname.replace(/index\.html$/, "")}`;
const STORE = "my-data";
const WORKSPACE = "workspace";

/** @type {Promise<IDBDatabase> | undefined} */
let database;
/** Changes are made one at a time, in the order asked. */
let queue = Promise.resolve();

/**
 * @template T
 * @param {IDBRequest<T>} request
 * @returns {Promise<T>}
 */
function outcome(request) {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

/** @param {IDBTransactionMode} mode */
async function openStore(mode) {
  if (!database) {
    const request = indexedDB.open(DATABASE, 1);
    request.onupgradeneeded = () => request.result.createObjectStore(STORE);
    database = outcome(request);
  }
  return (await database).transaction(STORE, mode).objectStore(STORE);
}

/**
 * Makes all of a change or none of it.
 * @param {(store: IDBObjectStore) => void} change
 */
async function commit(change) {
  const store = await openStore("readwrite");
  await new Promise((resolve, reject) => {
    store.transaction.oncomplete = resolve;
    store.transaction.onabort = reject;
    try {
      change(store);
    } catch {
      store.transaction.abort();
    }
  });
  return true;
}

/**
 * @template T
 * @param {() => Promise<T | undefined>} work
 * @param {(result?: T) => void} done Told nothing if the browser refused.
 */
function inTurn(work, done) {
  queue = queue.then(work).then(done, () => {
    database = undefined;
    done();
  });
}

/** @param {(workspace?: string) => void} done */
export function restoreWorkspace(done) {
  inTurn(async () => {
    const store = await openStore("readonly");
    const [keys, values] = await Promise.all([outcome(store.getAllKeys()), outcome(store.getAll())]);
    keys.forEach((key, index) => key !== WORKSPACE && tables.set(String(key), new Blob([values[index]])));
    return keys.includes(WORKSPACE) ? String(values[keys.indexOf(WORKSPACE)]) : undefined;
  }, done);
}

/**
 * @param {string} workspace
 * @param {string} sales
 * @param {string} stock
 * @param {boolean} isAsked Otherwise nothing is written where nothing is kept.
 * @param {(isKept?: boolean) => void} done
 */
export function keepWorkspace(workspace, sales, stock, isAsked, done) {
  const files = [...tables].filter(([identity]) => identity === sales || identity === stock);
  inTurn(async () => {
    const keys = await outcome((await openStore("readonly")).getAllKeys());
    if (!isAsked && !keys.includes(WORKSPACE)) return false;
    // Bytes, since a stored File may only point to one on the disk.
    const missing = files.filter(([identity]) => !keys.includes(identity));
    const contents = await Promise.all(missing.map(([, blob]) => blob.arrayBuffer()));
    return commit((store) => {
      for (const key of keys) if (key !== sales && key !== stock) store.delete(key);
      missing.forEach(([identity], index) => store.put(contents[index], identity));
      store.put(workspace, WORKSPACE);
    });
  }, done);
}

/** @param {(isGone: boolean) => void} done */
export function forgetWorkspace(done) {
  inTurn(
    () => commit((store) => store.clear()),
    (isGone) => done(isGone ?? false),
  );
}
