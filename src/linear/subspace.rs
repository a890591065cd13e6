//! A subspace of a row space, in a canonical form.

use super::{Matrix, PrimeField, Vector};

/// A subspace, held as its basis in reduced row echelon form. So equal spaces compare equal.
#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Subspace {
    basis: Matrix,
    pivots: Vec<usize>,
}

impl Subspace {
    /// The zero subspace among the vectors of this length.
    pub fn zero(field: PrimeField, length: usize) -> Self {
        Self { basis: Matrix::zero(field, 0, length), pivots: Vec::new() }
    }

    pub fn whole(field: PrimeField, length: usize) -> Self {
        Self { basis: Matrix::identity(field, length), pivots: (0..length).collect() }
    }

    pub fn span(
        field: PrimeField,
        length: usize,
        vectors: impl IntoIterator<Item = Vector>,
    ) -> Self {
        let mut span = Self::zero(field, length);
        for vector in vectors {
            span.insert(vector);
        }
        span
    }

    pub fn row_space(mut rows: Matrix) -> Self {
        let pivots = rows.echelonize();
        rows.truncate(pivots.len());
        Self { basis: rows, pivots }
    }

    pub fn dimension(&self) -> usize {
        self.pivots.len()
    }

    /// The length of its vectors.
    pub fn ambient(&self) -> usize {
        self.basis.width()
    }

    pub fn basis(&self) -> &Matrix {
        &self.basis
    }

    /// The column of each basis vector's leading 1, rising.
    pub fn pivots(&self) -> &[usize] {
        &self.pivots
    }

    /// The other columns. Their unit vectors span a complement.
    pub fn free_columns(&self) -> impl Iterator<Item = usize> + '_ {
        (0..self.ambient()).filter(|column| self.pivots.binary_search(column).is_err())
    }

    /// The one vector of the coset `vector + self` that is zero at every pivot.
    pub fn reduce(&self, mut vector: Vector) -> Vector {
        let field = self.basis.field();
        for (row, &pivot) in self.pivots.iter().enumerate() {
            let factor = field.negate(vector.get(pivot));
            field.add_multiple(&mut vector.words, self.basis.packed(row), factor);
        }
        vector
    }

    pub fn contains(&self, vector: &Vector) -> bool {
        self.reduce(vector.clone()).is_zero()
    }

    pub fn includes(&self, other: &Self) -> bool {
        other.basis.rows().all(|vector| self.contains(&vector))
    }

    /// The coefficients on the basis of a vector that lies in the space.
    pub fn coordinates(&self, vector: &Vector) -> Vector {
        Vector::from_fn(self.basis.field(), self.dimension(), |row| vector.get(self.pivots[row]))
    }

    /// Adds a vector to the space, and says whether the space grew.
    pub fn insert(&mut self, vector: Vector) -> bool {
        let field = self.basis.field();
        let mut vector = self.reduce(vector);
        let Some(pivot) = vector.normalize() else { return false };
        let at = self.pivots.partition_point(|&earlier| earlier < pivot);
        for row in 0..at {
            let factor = field.negate(self.basis.get(row, pivot));
            field.add_multiple(self.basis.packed_mut(row), &vector.words, factor);
        }
        self.basis.insert_row(at, &vector);
        self.pivots.insert(at, pivot);
        true
    }

    pub fn sum(&self, other: &Self) -> Self {
        let mut sum = self.clone();
        for vector in other.basis.rows() {
            sum.insert(vector);
        }
        sum
    }

    pub fn intersection(&self, other: &Self) -> Self {
        let residues = self.basis.rows().map(|vector| other.reduce(vector));
        let residues = Matrix::from_rows(self.basis.field(), self.ambient(), residues);
        residues.null_space().image(&self.basis)
    }

    /// The image under a matrix, which need not be square.
    pub fn image(&self, matrix: &Matrix) -> Self {
        Self::row_space(&self.basis * matrix)
    }
}
