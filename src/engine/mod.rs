//! What JavaScript can call. The types are in `web/api/lotwise.d.ts` and `web/wasm.d.ts`.

mod batch;
mod boundary;
mod given;
mod jobs;
mod scenarios;
mod tables;
