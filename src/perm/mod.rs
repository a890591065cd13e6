//! Permutations of the points `0..degree`, acting on the right.

mod permutation;

pub use permutation::{Perm, Point};
