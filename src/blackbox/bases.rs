//! Bases in which a matrix group has short orbits.

use super::element::{BlackBox, Invertible};
use crate::chain::Random;
use crate::linear::{Matrix, Subspace, composition_factors};

/// A basis that passes through a composition series of the space, as a module for a group.
pub struct Adapted {
    /// Conjugating by it makes the group block lower triangular. Its inverse's rows are the basis.
    pub basis: Invertible<Matrix>,
    /// The dimensions of the series, from 0 to that of the space.
    pub bounds: Vec<usize>,
}

impl Adapted {
    pub fn new(one: &Matrix, generators: &[Matrix], random: &mut Random) -> Self {
        let (field, size) = (one.field(), one.height());
        let (whole, zero) = (Subspace::whole(field, size), Subspace::zero(field, size));
        let (mut rows, mut bounds) = (Vec::new(), vec![0]);
        for factor in
            composition_factors(&Vec::from_iter(generators), &whole, &zero, random).iter().rev()
        {
            rows.extend(factor.rows());
            bounds.push(rows.len());
        }
        Self::with_rows(Matrix::from_rows(field, size, rows), bounds)
    }

    /// Takes in each composition factor the [`short_basis`] for `elements`, which keep the series.
    pub fn shortened(self, elements: &[Matrix]) -> Self {
        let old = &self.basis.backward;
        let elements: Vec<Matrix> = elements.iter().map(|g| self.basis.conjugate(g)).collect();
        let mut rows = Vec::new();
        for factor in self.bounds.windows(2).map(|ends| ends[0]..ends[1]) {
            let on_factor = |g: &Matrix| g.block(factor.clone(), factor.clone());
            let actions: Vec<Matrix> = elements.iter().map(on_factor).collect();
            let short = short_basis(&Matrix::identity(old.field(), factor.len()), &actions);
            rows.extend((&short * &old.block(factor, 0..old.width())).rows());
        }
        Self::with_rows(Matrix::from_rows(old.field(), old.width(), rows), self.bounds)
    }

    fn with_rows(rows: Matrix, bounds: Vec<usize>) -> Self {
        Self { basis: Invertible { forward: rows.inverted(), backward: rows }, bounds }
    }
}

/// A basis of vectors that many of `elements` fix or negate, the earlier ones by preference, and of
/// their images. Such vectors have large stabilizers, as Murray and O'Brien observed.
pub fn short_basis(one: &Matrix, elements: &[Matrix]) -> Matrix {
    let (field, size) = (one.field(), one.height());
    let eigenspaces = |g: &Matrix| [(g - one).null_space(), (g + one).null_space()];
    let eigenspaces: Vec<[Subspace; 2]> = elements.iter().map(eigenspaces).collect();
    let (mut span, mut rows) = (Subspace::zero(field, size), Vec::new());
    while rows.len() < size {
        let common = eigenspaces.iter().fold(Subspace::whole(field, size), |common, pair| {
            let narrowed = pair.iter().map(|eigenspace| common.intersection(eigenspace));
            let useful = narrowed.filter(|space| !span.includes(space));
            useful.min_by_key(Subspace::dimension).unwrap_or(common)
        });
        let mut next = rows.len();
        rows.extend(common.basis().rows().filter(|row| span.insert(row.clone())));
        while next < rows.len() && rows.len() < size {
            let images: Vec<_> = elements.iter().map(|g| &rows[next] * g).collect();
            rows.extend(images.into_iter().filter(|image| span.insert(image.clone())));
            next += 1;
        }
    }
    Matrix::from_rows(field, size, rows)
}
