//! Structure that needs no backtrack search: blocks and double cosets.

mod blocks;
mod double_cosets;

pub use blocks::block_system;
pub use double_cosets::double_cosets;
