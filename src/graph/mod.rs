//! Coloured graphs, ordered partitions and equitable refinement.

mod coloured;

pub use coloured::ColouredGraph;
