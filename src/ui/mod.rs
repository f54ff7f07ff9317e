//! The Leptos page. It shows what the library works out, and does no inventory maths of its own.
//!
//! Each room imports only those before it: `host`, `parts`, `state`, `form`, `views`, `shell`.

mod form;
mod host;
mod parts;
mod shell;
mod state;
mod views;

pub fn mount_page() {
    leptos::mount::mount_to_body(shell::Shell);
}

/// Does nothing, since [`mount_page`] mounts every view.
#[deprecated = "mount_page mounts every view"]
pub fn mount_views() {}
