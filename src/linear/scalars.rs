//! Matrices over any small finite field, written over its prime field.

use std::rc::Rc;

use super::{FiniteField, Matrix, PrimeField};

/// GF(pᵈ) as d × d matrices over GF(p), so that one packed arithmetic serves every field.
#[derive(Clone, Debug)]
pub struct Scalars {
    field: Rc<FiniteField>,
    prime: PrimeField,
}

impl Scalars {
    /// The field of this size, if it is a prime power, numbered as in GAP and the MeatAxe.
    pub fn new(size: usize) -> Option<Self> {
        let field = FiniteField::conway(size)?;
        Some(Self { prime: PrimeField::new(field.characteristic() as u32)?, field: Rc::new(field) })
    }

    pub fn field(&self) -> &FiniteField {
        &self.field
    }

    /// The square matrix with these entries: each becomes the block that multiplies by it.
    pub fn matrix(&self, size: usize, entry: impl Fn(usize, usize) -> usize) -> Matrix {
        let degree = self.field.degree();
        Matrix::from_fn(self.prime, size * degree, size * degree, |row, column| {
            let entry = entry(row / degree, column / degree);
            (self.field.multiply(entry, self.place(row % degree)) / self.place(column % degree))
                as u32
        })
    }

    /// The rows of a matrix that [`Self::matrix`] made, or of a product of such.
    pub fn entries(&self, matrix: &Matrix) -> Vec<Vec<usize>> {
        let (degree, size) = (self.field.degree(), matrix.height() / self.field.degree());
        let entry = |row: usize, column: usize| {
            let digit = |at| matrix.get(row * degree, column * degree + at) as usize;
            (0..degree).map(|at| digit(at) * self.place(at)).sum()
        };
        (0..size).map(|row| (0..size).map(|column| entry(row, column)).collect()).collect()
    }

    fn place(&self, digit: usize) -> usize {
        self.field.characteristic().pow(digit as u32)
    }
}
