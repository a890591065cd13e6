//! The maps from each layer to the next that commutators and p-th powers induce.

use crate::linear::{Matrix, PrimeField, Subspace, Vector};
use crate::pgroup::weighted::{Relation, Weighted};

/// Layer 0 is V = G/Φ(G). The last layer maps to a space of dimension 0.
pub struct Graded {
    pub field: PrimeField,
    /// `brackets[k][i]` takes x in layer k to [x,aᵢ].
    pub brackets: Vec<Vec<Matrix>>,
    /// The p-th powers of each layer's basis. The map is linear, except on V if p is 2.
    pub powers: Vec<Matrix>,
}

impl Graded {
    pub fn new(group: &Weighted) -> Self {
        let field = group.field;
        let (mut brackets, mut powers) = (Vec::new(), Vec::new());
        for (k, layer) in group.layers.iter().enumerate() {
            let next = group.layers.get(k + 1).cloned().unwrap_or_default();
            let value = |relation| {
                let mut value = Vector::zero(field, next.len());
                let word = group.right_side(relation).iter().filter(|(g, _)| next.contains(g));
                word.for_each(|&(generator, exponent)| value.set(generator - next.start, exponent));
                value
            };
            let bracket = |j: usize, i: usize| {
                let mut value = value(Relation::Commutator(i.max(j), i.min(j)));
                value.scale(if i > j { field.negate(1) } else { 1 });
                value
            };
            let on_layer = |row: &dyn Fn(usize) -> Vector| {
                Matrix::from_rows(field, next.len(), layer.clone().map(row))
            };
            brackets.push((0..group.rank()).map(|i| on_layer(&|j| bracket(j, i))).collect());
            powers.push(on_layer(&|j| value(Relation::Power(j))));
        }
        Self { field, brackets, powers }
    }

    pub fn class(&self) -> usize {
        self.powers.len()
    }

    pub fn dimension(&self, layer: usize) -> usize {
        self.powers.get(layer).map_or(0, Matrix::height)
    }

    /// The map x ↦ [x,v] on a layer.
    pub fn adjoint(&self, v: &Vector, layer: usize) -> Matrix {
        let mut sum = Matrix::zero(self.field, self.dimension(layer), self.dimension(layer + 1));
        v.entries()
            .zip(&self.brackets[layer])
            .for_each(|(c, bracket)| sum.add_multiple(bracket, c));
        sum
    }

    /// The p-th power of an element of a layer.
    pub fn power(&self, x: &Vector, layer: usize) -> Vector {
        let mut power = x * &self.powers[layer];
        if layer == 0 && self.field.prime() == 2 {
            let mut later = x.clone();
            while let Some(i) = later.leading() {
                later.set(i, 0);
                power.add_multiple(&(&later * &self.brackets[0][i]), 1);
            }
        }
        power
    }

    /// The span of all [x,v], for x in a subspace of a layer and v in one of V.
    pub fn commutators(&self, layer: usize, of: &Subspace, with: &Subspace) -> Subspace {
        let mut span = Subspace::zero(self.field, self.dimension(layer + 1));
        for v in with.basis().rows() {
            if span.dimension() < span.ambient() {
                (of.basis() * &self.adjoint(&v, layer)).rows().for_each(|row| _ = span.insert(row));
            }
        }
        span
    }

    /// Whether a linear map of V keeps the dependencies among commutators and powers.
    pub fn is_kept_by(&self, map: &Matrix) -> bool {
        let (rank, width) = (self.dimension(0), self.dimension(1));
        let mut graph = Subspace::zero(self.field, 2 * width);
        let mut relate = |from: Vector, to: Vector| {
            let entry = |k| if k < width { from.get(k) } else { to.get(k - width) };
            graph.insert(Vector::from_fn(self.field, 2 * width, entry));
            graph.dimension() <= width
        };
        (0..rank).all(|i| {
            let images = map * &self.adjoint(&map.row(i), 0);
            relate(self.powers[0].row(i), self.power(&map.row(i), 0))
                && (0..i).all(|j| relate(self.brackets[0][i].row(j), images.row(j)))
        })
    }
}
