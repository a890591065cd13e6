//! Normalizers of 2-subgroups in black-box groups, after Rowley and Taylor.
//!
//! X is cut into elementary abelian layers (`series`). The normalizer of a layer is its centralizer
//! (`centralizer`, by `bray`), extended by the stabilizers of enough chains of its subspaces
//! (`crowns`, `plans`, `braying`) and by a `completion`. Every subgroup on the way is a supply of
//! random elements in a `tower`. docs/two-normalizers.md has the whole story.

mod bases;
mod bray;
mod braying;
mod centralizer;
mod classical;
mod colours;
mod completion;
mod context;
mod crowns;
mod element;
mod event;
pub mod flags;
mod induced;
mod layer;
mod matrices;
mod matrix_chain;
mod method;
mod normalizer;
mod permutations;
mod plans;
mod series;
mod source;
#[cfg(test)]
mod tests;
mod tower;
mod two_group;

pub use bray::{Case, order_modulo};
pub use classical::{Classical, Family};
pub use crowns::{Cover, Crown, MAX_CROWN_RANK};
pub use element::{Acting, BlackBox, Members, fingerprint};
pub use event::{Event, Fate, Tally, Trick, Watcher};
pub use layer::Layer;
pub use method::{Doubt, Extras};
pub use normalizer::{Ambient, Evidence, MAX_POINTS, Normalizer, normalizer};
