//! The page.

fn main() {
    #[cfg(target_arch = "wasm32")]
    lotwise::ui::mount_page();
}
