//! Graph problems solved by asking an oracle about another. The oracle is the backtrack search.

mod colours;
mod event;
mod graph;
mod oracle;
mod pairs;
mod pinning;
#[cfg(test)]
mod tests;
mod tower;
mod union;

pub use colours::coloured_isomorphic;
pub use event::Event;
pub use graph::Graph;
pub use oracle::Oracle;
pub use pairs::automorphisms_on_pairs;
pub use pinning::find_isomorphism;
pub use tower::{automorphisms_by_tower, count_isomorphisms, nontrivial_move};
pub use union::isomorphism_by_union;
