//! What to order today: a plan set against the stock on hand.

mod age;
mod inventory;
mod list;
mod matching;
mod order;

pub use inventory::Inventory;
pub(crate) use list::worth;
pub use list::{ORDER_COLUMNS, OrderList};
pub use order::{Order, Overrides, Status};
