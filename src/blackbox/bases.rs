//! Bases in which a matrix group has short orbits.

use super::element::{BlackBox, Invertible};
use crate::chain::Random;
use crate::linear::{Matrix, Subspace};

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
        let (mut span, mut rows, mut bounds) = (Subspace::zero(field, size), Vec::new(), vec![0]);
        for term in composition_series(field, size, generators, random) {
            rows.extend(term.basis().rows().filter(|row| span.insert(row.clone())));
            bounds.push(rows.len());
        }
        bounds.dedup();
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

/// Submodules in rising order, found by spinning null vectors of random sums of group elements.
fn composition_series(
    field: crate::linear::PrimeField,
    size: usize,
    generators: &[Matrix],
    random: &mut Random,
) -> Vec<Subspace> {
    use rand::Rng;
    let spin = |v: crate::linear::Vector, gs: &[Matrix]| {
        let mut s = Subspace::zero(field, size);
        let mut w = vec![v];
        while let Some(v) = w.pop() {
            if s.insert(v.clone()) {
                w.extend(gs.iter().map(|g| &v * g));
            }
        }
        s
    };
    let one = Matrix::identity(field, size);
    let ts: Vec<Matrix> = generators.iter().map(Matrix::transpose).collect();
    let (mut g, mut a) = (one.clone(), Matrix::zero(field, size, size));
    for _ in 0..if size > 1 { 30 } else { 0 } {
        if !generators.is_empty() {
            for _ in 0..2 {
                g *= &generators[random.random_range(0..generators.len())];
            }
            a.add_multiple(&g, random.random_range(1..field.prime()));
        }
        let found = a
            .null_space()
            .basis()
            .rows()
            .take(1)
            .map(|v| spin(v, generators))
            .find(|s| s.dimension() < size)
            .or_else(|| {
                a.transpose()
                    .null_space()
                    .basis()
                    .rows()
                    .take(1)
                    .map(|v| spin(v, &ts))
                    .find(|s| s.dimension() < size)
                    .map(|s| s.basis().transpose().null_space())
            });
        let Some(sub) = found else { continue };
        let d = sub.dimension();
        let p = Matrix::from_rows(
            field,
            size,
            sub.basis().rows().chain(sub.free_columns().map(|c| one.row(c))),
        );
        let q = p.inverted();
        let gs: Vec<Matrix> = generators.iter().map(|g| &(&p * g) * &q).collect();
        let mut out = Vec::new();
        for r in [0..d, d..size] {
            let part: Vec<Matrix> = gs.iter().map(|g| g.block(r.clone(), r.clone())).collect();
            for t in composition_series(field, r.len(), &part, random) {
                let t = t.image(&p.block(r.clone(), 0..size));
                out.push(if r.start > 0 { t.sum(&sub) } else { t });
            }
        }
        return out;
    }
    vec![Subspace::whole(field, size)]
}
