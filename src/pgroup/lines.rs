//! Numbering the lines through the origin of a small vector space.

use crate::linear::{PrimeField, Vector};

#[derive(Clone, Copy)]
pub struct Lines {
    pub field: PrimeField,
    pub dimension: usize,
}

impl Lines {
    pub fn new(field: PrimeField, dimension: usize) -> Self {
        Self { field, dimension }
    }

    /// How many lines there are, if that fits in 64 bits.
    pub fn count(field: PrimeField, dimension: usize) -> Option<u64> {
        (0..dimension)
            .try_fold(0, |count: u64, _| count.checked_mul(field.prime().into())?.checked_add(1))
    }

    /// For each line in order, its vector whose last nonzero entry is 1.
    pub fn iter(self) -> impl Iterator<Item = Vector> {
        let places = (0..self.dimension as u32).map(move |last| self.prime().pow(last));
        let numbers = places.flat_map(|place| place..2 * place);
        numbers.map(move |number| Vector::numbered(self.field, self.dimension, number))
    }

    /// The place in that order of the line through a nonzero vector.
    pub fn number(self, mut vector: Vector) -> usize {
        let last = (0..self.dimension).rfind(|&index| vector.get(index) != 0).unwrap_or_default();
        vector.scale(self.field.inverse(vector.get(last)));
        let place = self.prime().pow(last as u32);
        (place - 1) / (self.prime() - 1) + vector.number() - place
    }

    fn prime(self) -> usize {
        self.field.prime() as usize
    }
}
