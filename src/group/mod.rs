//! Structure that needs no backtrack search: actions, blocks, cosets and double cosets.

mod action;
mod blocks;
mod cosets;
mod double_cosets;
mod order_bound;

pub use action::{Action, Move, Orbit};
pub use blocks::{Merge, block_system, finest_system};
pub use cosets::{Side, escaping_conjugate, is_tiling, left_transversal, right_cosets};
pub use double_cosets::double_cosets;
pub use order_bound::generated;
