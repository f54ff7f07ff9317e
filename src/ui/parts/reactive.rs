//! Following signals. Each boxes its closure, which keeps one copy of Leptos's machinery rather than one a call.

use leptos::prelude::*;

type Make = Box<dyn Fn() -> Vec<AnyView> + Send + Sync>;

/// Runs now, and again when the signals it reads change.
pub fn effect(run: impl FnMut() + 'static) {
    fn boxed(run: Box<dyn FnMut()>) {
        Effect::new(run);
    }
    boxed(Box::new(run));
}

/// What `read` gives, a moment after it changes. A memo wakes all its followers to ask whether it has changed, which
/// is hundreds of them on every edit; this wakes them only if it has.
pub fn steady<T: Clone + PartialEq + Send + Sync + 'static>(read: Box<dyn Fn() -> T>) -> Memo<T> {
    let held = RwSignal::new(untrack(&read));
    effect(move || {
        let value = read();
        if value != *held.read_untracked() {
            held.set(value);
        }
    });
    Memo::new(move |_| held.get())
}

/// What `make` returns, made again when the signals it reads change.
pub fn following(make: impl Fn() -> Vec<AnyView> + Send + Sync + 'static) -> AnyView {
    fn boxed(make: Make) -> AnyView {
        (move || make()).into_any()
    }
    boxed(Box::new(make))
}

/// Content that exists, and is worked out, only while `is_shown`.
pub fn when(
    is_shown: impl Fn() -> bool + Send + Sync + 'static,
    make: impl Fn() -> Vec<AnyView> + Send + Sync + 'static,
) -> AnyView {
    fn boxed(is_shown: Box<dyn Fn() -> bool + Send + Sync>, make: Make) -> AnyView {
        let is_shown = Memo::new(move |_| is_shown());
        following(move || if is_shown.get() { untrack(&make) } else { Vec::new() })
    }
    boxed(Box::new(is_shown), Box::new(make))
}
