//! Sharing the items of a catalogue among the machine's cores.

use std::sync::atomic::{AtomicUsize, Ordering};
use std::thread;

/// Progress is reported, and a core takes more work, about this many times.
const BATCHES: usize = 100;
/// Less work than this is not worth a thread.
const SMALLEST_BATCH: usize = 16;

/// `work` for each index below `count`, in order. `progress` is told the share done, on the caller's thread.
pub(super) fn each<T: Send>(count: usize, progress: &mut dyn FnMut(f64), work: impl Fn(usize) -> T + Sync) -> Vec<T> {
    let size = count.div_ceil(BATCHES).max(SMALLEST_BATCH);
    let next = AtomicUsize::new(0);
    let take_batches = |progress: &mut dyn FnMut(f64)| {
        let starts = std::iter::repeat_with(|| next.fetch_add(size, Ordering::Relaxed));
        let batch = |start: usize| {
            progress(start as f64 / count as f64);
            (start, (start..count.min(start + size)).map(&work).collect::<Vec<T>>())
        };
        starts.take_while(|&start| start < count).map(batch).collect::<Vec<_>>()
    };
    let batches = if cfg!(target_arch = "wasm32") || count <= size {
        take_batches(progress)
    } else {
        let cores = thread::available_parallelism().map_or(1, usize::from).min(count.div_ceil(size));
        thread::scope(|scope| {
            // A thread that cannot be started leaves its share to the others.
            let start = |_| thread::Builder::new().spawn_scoped(scope, || take_batches(&mut |_| {})).ok();
            let threads: Vec<_> = (1..cores).filter_map(start).collect();
            let mut batches = take_batches(progress);
            for thread in threads {
                batches.extend(thread.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)));
            }
            batches.sort_unstable_by_key(|(start, _)| *start);
            batches
        })
    };
    let mut results = Vec::with_capacity(count);
    results.extend(batches.into_iter().flat_map(|(_, batch)| batch));
    results
}
