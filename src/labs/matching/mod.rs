//! Perfect matchings of a bipartite graph, by a random determinant.

mod bipartite;
mod determinant;
mod edmonds;

pub use bipartite::Bipartite;
pub use determinant::Matrix;
pub use edmonds::{Event, determinant_of_ones, random_matching};
