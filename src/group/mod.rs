//! Structure that needs no backtrack search: blocks and double cosets.

mod blocks;
mod double_cosets;
mod order_bound;

pub use blocks::block_system;
pub use double_cosets::double_cosets;
pub use order_bound::generated;
