//! A packed row vector over a prime field.

use std::fmt;
use std::ops::Mul;

use smallvec::{SmallVec, smallvec};

use super::{Matrix, PrimeField};

/// A row vector. One of up to two words needs no allocation.
#[derive(Clone, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Vector {
    field: PrimeField,
    length: usize,
    pub(super) words: SmallVec<[u64; 2]>,
}

impl Vector {
    pub fn zero(field: PrimeField, length: usize) -> Self {
        Self { field, length, words: smallvec![0; field.words(length)] }
    }

    /// The vector with a 1 at `index` and zeros elsewhere.
    pub fn unit(field: PrimeField, length: usize, index: usize) -> Self {
        let mut unit = Self::zero(field, length);
        unit.set(index, 1);
        unit
    }

    /// The vector whose entries are `entry(index)`, modulo the prime.
    pub fn from_fn(field: PrimeField, length: usize, mut entry: impl FnMut(usize) -> u32) -> Self {
        let mut vector = Self::zero(field, length);
        (0..length).for_each(|index| vector.set(index, entry(index)));
        vector
    }

    pub(super) fn from_words(field: PrimeField, length: usize, words: &[u64]) -> Self {
        Self { field, length, words: SmallVec::from_slice(words) }
    }

    pub fn field(&self) -> PrimeField {
        self.field
    }

    pub fn len(&self) -> usize {
        self.length
    }

    #[inline]
    pub fn get(&self, index: usize) -> u32 {
        debug_assert!(index < self.length);
        self.field.get(&self.words, index)
    }

    #[inline]
    pub fn set(&mut self, index: usize, value: u32) {
        debug_assert!(index < self.length);
        self.field.set(&mut self.words, index, value);
    }

    pub fn entries(&self) -> impl ExactSizeIterator<Item = u32> + '_ {
        (0..self.length).map(|index| self.get(index))
    }

    /// The place of the first entry that is not zero.
    pub fn leading(&self) -> Option<usize> {
        self.field.leading(&self.words)
    }

    pub fn is_zero(&self) -> bool {
        self.leading().is_none()
    }

    /// `self += factor * other`, for a factor below the prime.
    #[inline]
    pub fn add_multiple(&mut self, other: &Self, factor: u32) {
        debug_assert_eq!(self.length, other.length);
        self.field.add_multiple(&mut self.words, &other.words, factor);
    }

    pub fn scale(&mut self, factor: u32) {
        self.field.scale(&mut self.words, factor);
    }

    /// Makes the first entries zero.
    pub fn clear_first(&mut self, count: usize) {
        self.field.clear_first(&mut self.words, count);
    }

    /// A quick hash. Vectors of one word never share it.
    pub fn fingerprint(&self) -> u64 {
        let stir = |hash: u64| (hash ^ hash >> 31).wrapping_mul(0x9e37_79b9_7f4a_7c15);
        self.words.iter().fold(0, |hash, word| stir(stir(hash ^ word)))
    }

    /// Scales so that the leading entry is 1, and returns its place.
    pub fn normalize(&mut self) -> Option<usize> {
        let leading = self.leading()?;
        self.scale(self.field.inverse(self.get(leading)));
        Some(leading)
    }
}

impl Mul<&Matrix> for &Vector {
    type Output = Vector;

    #[inline]
    fn mul(self, matrix: &Matrix) -> Vector {
        debug_assert_eq!(self.length, matrix.height());
        let mut image = Vector::zero(self.field, matrix.width());
        self.field.combine(&mut image.words, &self.words, &matrix.words);
        image
    }
}

impl fmt::Debug for Vector {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.debug_list().entries(self.entries()).finish()
    }
}
