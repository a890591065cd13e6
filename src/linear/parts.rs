//! Parts of matrices and spaces, and vectors as numbers.

use super::{Matrix, PrimeField, Subspace, Vector};

impl Matrix {
    /// Makes the columns from this one on zero.
    pub fn clear_columns_from(&mut self, column: usize) {
        // A row of 64 entries takes as many words as an entry takes bits.
        let bit = column * self.field().words(64);
        for row in 0..self.height() {
            if let Some((first, later)) = self.packed_mut(row)[bit / 64..].split_first_mut() {
                *first &= (1 << (bit % 64)) - 1;
                later.fill(0);
            }
        }
    }

    /// The bytes that the entries of a matrix of this shape take.
    pub fn bytes(field: PrimeField, height: usize, width: usize) -> u64 {
        8 * height as u64 * field.words(width) as u64
    }
}

impl Subspace {
    /// The vectors whose dot product with all of this space is zero.
    pub fn annihilator(&self) -> Self {
        let field = self.basis().field();
        let solutions = self.free_columns().map(|free| {
            let mut solution = Vector::unit(field, self.ambient(), free);
            for (row, &pivot) in self.pivots().iter().enumerate() {
                solution.set(pivot, field.negate(self.basis().get(row, free)));
            }
            solution
        });
        Self::span(field, self.ambient(), solutions)
    }

    /// Rows that make a basis of this space together with one of its subspace `smaller`.
    pub fn complement(&self, smaller: &Self) -> Matrix {
        let is_new = |&row: &usize| smaller.pivots().binary_search(&self.pivots()[row]).is_err();
        let rows = (0..self.dimension()).filter(is_new).map(|row| self.basis().row(row));
        Matrix::from_rows(self.basis().field(), self.ambient(), rows)
    }

    /// The vectors that `matrix` takes into this space.
    pub fn preimage(&self, matrix: &Matrix) -> Self {
        let residues = matrix.rows().map(|row| self.reduce(row));
        Matrix::from_rows(matrix.field(), matrix.width(), residues).null_space()
    }
}

impl Vector {
    /// The vector whose entries are the digits of `number` in base p, the lowest first.
    #[inline]
    pub fn numbered(field: PrimeField, length: usize, mut number: usize) -> Self {
        if field.prime() == 2 && length > 0 {
            return Self::from_words(field, length, &[number as u64]);
        }
        let prime = field.prime() as usize;
        Self::from_fn(field, length, |_| {
            let digit = number % prime;
            number /= prime;
            digit as u32
        })
    }

    /// The inverse of [`Vector::numbered`], for a space whose size fits in a `usize`.
    #[inline]
    pub fn number(&self) -> usize {
        match (self.field().prime() as usize, &self.words[..]) {
            (2, &[word]) => word as usize,
            (prime, _) => (0..self.len()).rfold(0, |high, at| high * prime + self.get(at) as usize),
        }
    }
}
