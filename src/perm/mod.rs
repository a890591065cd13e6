//! Permutations of the points `0..degree`, acting on the right.

mod classes;
mod permutation;
mod program;
mod sparse;

pub use classes::{Classes, orbit_numbers, orbits};
pub use permutation::{Perm, Point};
pub use program::{Line, Program};
pub use sparse::SparsePerm;
