//! Gaussian elimination, and what follows from it.

use super::{Matrix, Subspace};

impl Matrix {
    /// Brings the matrix to reduced row echelon form, zero rows last. Returns the pivots' columns.
    pub fn echelonize(&mut self) -> Vec<usize> {
        self.eliminate(&mut Self::zero(self.field(), self.height(), 0)).0
    }

    pub fn rank(&self) -> usize {
        self.clone().echelonize().len()
    }

    /// The determinant of a square matrix.
    pub fn determinant(&self) -> u32 {
        let (pivots, scale) =
            self.clone().eliminate(&mut Self::zero(self.field(), self.height(), 0));
        if pivots.len() == self.height() { scale } else { 0 }
    }

    /// The inverse, if the matrix is square and has one.
    pub fn inverse(&self) -> Option<Self> {
        let mut inverse = Self::identity(self.field(), self.height());
        let rank = self.clone().eliminate(&mut inverse).0.len();
        (rank == self.height() && rank == self.width()).then_some(inverse)
    }

    /// The row vectors v with `v * self = 0`.
    pub fn null_space(&self) -> Subspace {
        let mut record = Self::identity(self.field(), self.height());
        let rank = self.clone().eliminate(&mut record).0.len();
        Subspace::span(self.field(), self.height(), record.rows().skip(rank))
    }

    /// Reduces `self`, and does each row operation to `record` too. Returns the pivots' columns, and
    /// the factor by which the operations divided the determinant.
    fn eliminate(&mut self, record: &mut Self) -> (Vec<usize>, u32) {
        let field = self.field();
        let (mut pivots, mut scale) = (Vec::with_capacity(self.height()), 1);
        for top in 0..self.height() {
            let leading = |row| Some((field.leading(self.packed(row))?, row));
            let Some((column, row)) = (top..self.height()).filter_map(leading).min() else { break };
            let pivot = self.get(row, column);
            scale = field.multiply(scale, if row == top { pivot } else { field.negate(pivot) });
            let inverse = field.inverse(pivot);
            for matrix in [&mut *self, &mut *record] {
                matrix.swap_rows(top, row);
                matrix.scale_row(top, inverse);
            }
            for other in (0..self.height()).filter(|&other| other != top) {
                let factor = field.negate(self.get(other, column));
                if factor != 0 {
                    self.add_row_multiple(other, top, factor);
                    record.add_row_multiple(other, top, factor);
                }
            }
            pivots.push(column);
        }
        (pivots, scale)
    }
}
