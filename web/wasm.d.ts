// The modules that wasm-bindgen writes, and the constants that scripts/assemble.js fills in.

/** Each asset's file name, which holds a hash of its content. Empty in the single file, which embeds them. */
declare const ASSETS: Record<string, string>;
/** A hash of the whole site. */
declare const VERSION: string;
/** What the service worker keeps. */
declare const FILES: string[];

type WasmSource = { module_or_path: BufferSource | Response | Promise<BufferSource | Response> };

declare module "wasm:page" {
  export default function init(source: WasmSource): Promise<unknown>;
}

declare module "wasm:engine" {
  type Api = typeof import("./api/lotwise-types");
  type Progress = (share: number) => void;
  export default function init(source: WasmSource): Promise<unknown>;
  export const solve: Api["solve"];
  export const solveBatch: Api["solveBatch"];
  export const evaluate: Api["evaluate"];
  export const compare: Api["compare"];
  export const sweep: Api["sweep"];
  export const simulate: Api["simulate"];
  export const estimate: Api["estimate"];
  export const plan: Api["plan"];
  export const orders: Api["orders"];
  export const backtest: Api["backtest"];
  export function experiment(request: string, progress: Progress): string;
  export function isWorkbook(start: Uint8Array): boolean;
  export function largestTable(): number;
  export class Desk {
    constructor(fetch: (file: string, sheet: string) => { bytes: Uint8Array; sheets: string[]; sheet: string });
    place(request: string): string;
    show(request: string, progress: Progress): string;
    backtest(request: string, progress: Progress): string;
    csv(request: string, progress: Progress): Uint8Array;
    sheet(request: string, progress: Progress): string;
  }
}

declare module "wasm:sheets" {
  export default function init(source: WasmSource): Promise<unknown>;
  export function readWorkbook(bytes: Uint8Array, sheet?: string): import("./api/lotwise-types").SheetText;
  export function writeWorkbook(sheet: string): Uint8Array;
}
