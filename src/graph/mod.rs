//! Coloured graphs, ordered partitions and equitable refinement.

mod adjacency;
mod coloured;
mod partition;
mod refinement;

pub use adjacency::Adjacency;
pub use coloured::ColouredGraph;
pub use partition::{Cell, Partition};
pub use refinement::{Mismatch, Refinement, Side, mix};
