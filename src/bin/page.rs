//! The page.

#[cfg(target_arch = "wasm32")]
#[path = "../ui/mod.rs"]
mod ui;

fn main() {
    #[cfg(target_arch = "wasm32")]
    ui::mount();
}
