//! The other views, which load when one is first opened.

fn main() {
    #[cfg(target_arch = "wasm32")]
    lotwise::ui::mount_views();
}
