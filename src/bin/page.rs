//! The page as it first loads: the inputs, the answer and the Policy view.

fn main() {
    #[cfg(target_arch = "wasm32")]
    lotwise::ui::mount_page();
}
