//! A packed rectangular matrix over a prime field, acting on row vectors.

use std::fmt;
use std::ops::{Add, Mul, MulAssign, Range, Sub};

use super::{PrimeField, Vector};

/// A matrix, stored row after row. Either dimension may be 0.
#[derive(Clone, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Matrix {
    field: PrimeField,
    height: usize,
    width: usize,
    pub(super) words: Vec<u64>,
}

impl Matrix {
    pub fn zero(field: PrimeField, height: usize, width: usize) -> Self {
        Self { field, height, width, words: vec![0; height * field.words(width)] }
    }

    pub fn identity(field: PrimeField, size: usize) -> Self {
        let mut identity = Self::zero(field, size, size);
        (0..size).for_each(|index| identity.set(index, index, 1));
        identity
    }

    /// The matrix whose entries are `entry(row, column)`, modulo the prime.
    pub fn from_fn(
        field: PrimeField,
        height: usize,
        width: usize,
        mut entry: impl FnMut(usize, usize) -> u32,
    ) -> Self {
        let rows =
            (0..height).map(|row| Vector::from_fn(field, width, |column| entry(row, column)));
        Self::from_rows(field, width, rows)
    }

    pub fn from_rows(
        field: PrimeField,
        width: usize,
        rows: impl IntoIterator<Item = Vector>,
    ) -> Self {
        let mut matrix = Self::zero(field, 0, width);
        rows.into_iter().for_each(|row| matrix.insert_row(matrix.height, &row));
        matrix
    }

    pub fn field(&self) -> PrimeField {
        self.field
    }

    pub fn height(&self) -> usize {
        self.height
    }

    pub fn width(&self) -> usize {
        self.width
    }

    #[inline]
    pub fn get(&self, row: usize, column: usize) -> u32 {
        debug_assert!(column < self.width);
        self.field.get(self.packed(row), column)
    }

    #[inline]
    pub fn set(&mut self, row: usize, column: usize, value: u32) {
        debug_assert!(column < self.width);
        self.field.set(self.packed_mut(row), column, value);
    }

    pub fn row(&self, row: usize) -> Vector {
        Vector::from_words(self.field, self.width, self.packed(row))
    }

    pub fn rows(&self) -> impl ExactSizeIterator<Item = Vector> + '_ {
        (0..self.height).map(|row| self.row(row))
    }

    pub fn is_zero(&self) -> bool {
        self.words.iter().all(|&word| word == 0)
    }

    pub fn is_identity(&self) -> bool {
        let is_unit = |row| {
            let bits: u32 = self.packed(row).iter().map(|word| word.count_ones()).sum();
            self.get(row, row) == 1 && bits == 1
        };
        self.height == self.width && (0..self.height).all(is_unit)
    }

    /// How many 64-bit words hold the entries.
    pub fn word_count(&self) -> usize {
        self.words.len()
    }

    pub fn block(&self, rows: Range<usize>, columns: Range<usize>) -> Self {
        let entry = |row, column| self.get(rows.start + row, columns.start + column);
        Self::from_fn(self.field, rows.len(), columns.len(), entry)
    }

    pub fn transpose(&self) -> Self {
        Self::from_fn(self.field, self.width, self.height, |row, column| self.get(column, row))
    }

    /// `self += factor * other`, for a factor below the prime.
    pub fn add_multiple(&mut self, other: &Self, factor: u32) {
        debug_assert_eq!((self.height, self.width), (other.height, other.width));
        self.field.add_multiple(&mut self.words, &other.words, factor);
    }

    /// Makes `row` the row numbered `at`, and moves the later ones down.
    pub fn insert_row(&mut self, at: usize, row: &Vector) {
        debug_assert_eq!(row.len(), self.width);
        let (start, stride) = (at * self.stride(), self.stride());
        self.words.extend_from_slice(&row.words);
        self.words[start..].rotate_right(stride);
        self.height += 1;
    }

    /// Keeps only the first rows.
    pub fn truncate(&mut self, height: usize) {
        self.height = self.height.min(height);
        self.words.truncate(self.height * self.stride());
    }

    pub fn swap_rows(&mut self, a: usize, b: usize) {
        let stride = self.stride();
        (0..stride).for_each(|word| self.words.swap(a * stride + word, b * stride + word));
    }

    pub fn scale_row(&mut self, row: usize, factor: u32) {
        self.field.scale(self.packed_mut(row), factor);
    }

    /// Adds `factor` times the row `source` to another row, `target`.
    #[inline]
    pub fn add_row_multiple(&mut self, target: usize, source: usize, factor: u32) {
        let stride = self.stride();
        let (low, high) = self.words.split_at_mut(target.max(source) * stride);
        let (low, high) = (&mut low[target.min(source) * stride..][..stride], &mut high[..stride]);
        let (target, source) = if target < source { (low, high) } else { (high, low) };
        self.field.add_multiple(target, source, factor);
    }

    #[inline]
    pub(super) fn packed(&self, row: usize) -> &[u64] {
        &self.words[row * self.stride()..][..self.stride()]
    }

    #[inline]
    pub(super) fn packed_mut(&mut self, row: usize) -> &mut [u64] {
        let stride = self.stride();
        &mut self.words[row * stride..][..stride]
    }

    #[inline]
    fn stride(&self) -> usize {
        self.field.words(self.width)
    }
}

impl Mul for &Matrix {
    type Output = Matrix;

    fn mul(self, then: &Matrix) -> Matrix {
        debug_assert_eq!(self.width, then.height);
        let mut product = Matrix::zero(self.field, self.height, then.width);
        for row in 0..self.height {
            self.field.combine(product.packed_mut(row), self.packed(row), &then.words);
        }
        product
    }
}

impl MulAssign<&Matrix> for Matrix {
    fn mul_assign(&mut self, then: &Matrix) {
        *self = &*self * then;
    }
}

impl Add for &Matrix {
    type Output = Matrix;

    fn add(self, other: &Matrix) -> Matrix {
        let mut sum = self.clone();
        sum.add_multiple(other, 1);
        sum
    }
}

impl Sub for &Matrix {
    type Output = Matrix;

    fn sub(self, other: &Matrix) -> Matrix {
        let mut difference = self.clone();
        difference.add_multiple(other, self.field.negate(1));
        difference
    }
}

impl fmt::Debug for Matrix {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.debug_list().entries(self.rows()).finish()
    }
}
