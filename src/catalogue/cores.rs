//! Sharing the items of a catalogue among the machine's cores.

use std::sync::Mutex;
use std::thread;

/// Progress is reported, and a core takes more work, about this many times.
const BATCHES: usize = 100;
/// Less work than this is not worth a thread.
const SMALLEST_BATCH: usize = 16;

/// `work` for each index below `count`, in order. `progress` is told the share done, on the caller's thread.
pub(super) fn each<T: Send>(count: usize, progress: &mut dyn FnMut(f64), work: impl Fn(usize) -> T + Sync) -> Vec<T> {
    let size = count.div_ceil(BATCHES).max(SMALLEST_BATCH);
    // Each result is written in its place, since gathering them afterwards would hold them all twice.
    let mut results: Vec<Option<T>> = std::iter::repeat_with(|| None).take(count).collect();
    let batches = Mutex::new(results.chunks_mut(size).zip((0..).step_by(size)));
    let take_batches = |progress: &mut dyn FnMut(f64)| {
        for (batch, start) in std::iter::from_fn(|| batches.lock().ok()?.next()) {
            progress(start as f64 / count as f64);
            batch.iter_mut().zip(start..).for_each(|(result, index)| *result = Some(work(index)));
        }
    };
    if cfg!(target_arch = "wasm32") || count <= size {
        take_batches(progress);
    } else {
        let cores = thread::available_parallelism().map_or(1, usize::from).min(count.div_ceil(size));
        thread::scope(|scope| {
            for _ in 1..cores {
                // A thread that cannot be started leaves its share to the others.
                let _ = thread::Builder::new().spawn_scoped(scope, || take_batches(&mut |_| {}));
            }
            take_batches(progress);
        });
    }
    results.into_iter().map_while(|result| result).collect()
}
