//! Random elements of a black-box group that is given by generators.

use super::element::BlackBox;
use crate::chain::{ProductReplacement, Random};

/// Passes over the pool before the first element. Nothing checks these elements as a chain's
/// verification would, so they are mixed far longer than those of Schreier–Sims.
const PASSES: usize = 40;
/// Steps between one element and the next, so that neighbours are nearly independent.
const STRIDE: usize = 3;

/// How many elements in a row must sift through a chain for it to count as complete.
pub const PATIENCE: usize = 40;

pub struct Source<E>(ProductReplacement<E>);

impl<E: BlackBox> Source<E> {
    pub fn new(one: &E, generators: &[E], random: &mut Random) -> Self {
        Self(ProductReplacement::mixed(one.clone(), generators, PASSES, random))
    }

    pub fn next(&mut self, random: &mut Random) -> E {
        for _ in 1..STRIDE {
            self.0.next(random);
        }
        self.0.next(random).clone()
    }
}
