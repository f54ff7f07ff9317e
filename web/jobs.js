// Long work in workers, one for each channel. Only the newest job of each kind is ever reported.

import { fetchAsset } from "./assets.js";
import { tables } from "./tables.js";

/**
 * @typedef {{path: string, message: string}} Problem
 * @typedef {"experiment" | "place" | "show" | "backtest" | "csv" | "xlsx"} Kind
 * @typedef {{kind: Kind, request: string, files: Map<string, Blob>}} Order
 * @typedef {{progress: number} | {need: string} | {answer: string | Uint8Array} | {problems: Problem[], isBroken: boolean}} News
 * @typedef {(progress?: number, answer?: string | Uint8Array, problems?: string) => void} Listener
 * @typedef {{order: Order, listener: Listener}} Job
 * @typedef {{worker: Promise<Worker>, running?: Job, waiting: Job[]}} Channel
 */

/** @type {Map<string, Channel>} */
const channels = new Map();
/** @type {Promise<string> | undefined} */
let script;

/**
 * @param {string} name The channel.
 * @param {Kind} kind
 * @param {string} request
 * @param {Listener} listener
 */
export function startJob(name, kind, request, listener) {
  // A simulation is simply dropped. The table's worker is left to finish, since it keeps what it has read.
  if (kind === "experiment") cancelJob(name);
  const channel = channels.get(name) ?? open(name);
  channel.waiting = [
    ...channel.waiting.filter((job) => job.order.kind !== kind),
    { order: { kind, request, files: new Map(tables) }, listener },
  ];
  if (!channel.running) runNext(channel);
}

/** @param {string} name */
export function cancelJob(name) {
  const channel = channels.get(name);
  if (!channel?.running) return;
  channels.delete(name);
  [channel.running, channel.waiting] = [undefined, []];
  channel.worker.then(
    (worker) => worker.terminate(),
    () => {},
  );
}

/** @param {Channel} channel */
function runNext(channel) {
  const job = (channel.running = channel.waiting.shift());
  channel.worker.then(
    (worker) => job && worker.postMessage(job.order),
    () => {},
  );
}

/**
 * A worker made from a blob starts from any origin: a host, a file or a sandboxed frame.
 * @param {string} name
 */
function open(name) {
  script ??= fetchAsset("worker.js").then(async (response) => URL.createObjectURL(await response.blob()));
  /** @type {Channel} */
  const channel = { worker: script.then((url) => new Worker(url)), waiting: [] };
  /** @param {Problem[]} problems */
  const abandon = (problems) => {
    const job = channel.waiting.at(-1) ?? channel.running;
    if (channels.get(name) === channel) cancelJob(name);
    job?.listener(undefined, undefined, JSON.stringify(problems));
  };
  /** @param {{message?: string}} error */
  const fail = (error) => {
    script = undefined;
    abandon([
      {
        path: "worker",
        message: `The work could not be started (${error.message}). Check the connection, and try again.`,
      },
    ]);
  };
  channel.worker.then((worker) => {
    worker.onerror = fail;
    worker.onmessage = (/** @type {MessageEvent<News>} */ { data }) => {
      if ("need" in data) {
        const bytes = fetchAsset(data.need).then((response) => response.arrayBuffer());
        bytes.then((asset) => worker.postMessage({ asset }, [asset]), fail);
      } else if ("progress" in data) {
        channel.running?.listener(data.progress);
      } else if ("problems" in data && data.isBroken) {
        abandon(data.problems);
      } else {
        const isStale = channel.waiting.some((job) => job.order.kind === channel.running?.order.kind);
        const job = isStale ? undefined : channel.running;
        runNext(channel);
        if ("answer" in data) job?.listener(undefined, data.answer);
        else job?.listener(undefined, undefined, JSON.stringify(data.problems));
      }
    };
  }, fail);
  channels.set(name, channel);
  return channel;
}
