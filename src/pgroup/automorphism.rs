//! Automorphisms of the quotients of a weighted presentation.

use std::cell::OnceCell;
use std::ops::Range;

use super::presentation::{Element, Letter, Presentation, letters};
use super::weighted::{Relation, Weighted};
use crate::linear::{Matrix, PrimeField, Vector};

/// An automorphism, as the images of the first layer's generators.
#[derive(Clone, Debug)]
pub struct Automorphism {
    pub images: Vec<Element>,
    /// The images of all generators.
    table: OnceCell<Vec<Element>>,
}

impl Automorphism {
    pub fn new(images: Vec<Element>) -> Self {
        Self { images, table: OnceCell::new() }
    }

    /// An automorphism of G/Φ(G).
    pub fn linear(matrix: &Matrix) -> Self {
        Self::new(matrix.rows().map(|row| row.entries().collect()).collect())
    }

    /// The action on G/Φ(G).
    pub fn matrix(&self, field: PrimeField) -> Matrix {
        let rank = self.images.len();
        Matrix::from_fn(field, rank, rank, |row, column| self.images[row][column])
    }

    /// The same words as images, in a larger quotient of `length` generators.
    pub fn lifted(&self, length: usize) -> Self {
        let padded = |image: &Element| {
            let mut padded = vec![0; length];
            padded[..image.len()].copy_from_slice(image);
            padded
        };
        Self::new(self.images.iter().map(padded).collect())
    }
}

/// The quotient of a group by all but the first `class` layers.
#[derive(Clone, Copy)]
pub struct Quotient<'a> {
    pub group: &'a Weighted,
    pub class: usize,
    /// Where products are collected: the group's presentation, or that of the quotient's cover.
    pub presentation: &'a Presentation,
}

impl<'a> Quotient<'a> {
    pub fn new(group: &'a Weighted, class: usize) -> Self {
        Self { group, class, presentation: &group.presentation }
    }

    pub fn layers(&self) -> &'a [Range<usize>] {
        &self.group.layers[..self.class]
    }

    /// The number of generators.
    pub fn len(&self) -> usize {
        self.layers().last().map_or(0, |layer| layer.end)
    }

    pub fn identity(&self) -> Automorphism {
        let unit = |i| (0..self.len()).map(|k| u32::from(k == i)).collect();
        Automorphism::new((0..self.group.rank()).map(unit).collect())
    }

    /// The images of all generators, by their definitions.
    pub fn table<'t>(&self, automorphism: &'t Automorphism) -> &'t [Element] {
        automorphism.table.get_or_init(|| {
            let mut table = automorphism.images.clone();
            for &definition in &self.group.definitions[..self.len() - table.len()] {
                table.push(match definition {
                    Relation::Power(i) => self.presentation.power(&table[i], self.prime()),
                    Relation::Commutator(j, i) => {
                        self.presentation.commutator(&table[j], &table[i])
                    }
                });
            }
            table
        })
    }

    pub fn image(&self, automorphism: &Automorphism, x: &[u32]) -> Element {
        self.substitute(self.table(automorphism), vec![0; x.len()], letters(x))
    }

    /// The map that applies `inner` first.
    pub fn compose(&self, outer: &Automorphism, inner: &Automorphism) -> Automorphism {
        Automorphism::new(inner.images.iter().map(|x| self.image(outer, x)).collect())
    }

    /// Finds each generator's preimage one layer at a time, by linear algebra.
    pub fn inverse(&self, automorphism: &Automorphism) -> Automorphism {
        let (table, field) = (self.table(automorphism), self.group.field);
        let mut preimages = vec![vec![0; self.len()]; self.group.rank()];
        let mut missing = self.identity().images;
        for layer in self.layers() {
            let entry = |row: usize, column: usize| table[layer.start + row][layer.start + column];
            let back = Matrix::from_fn(field, layer.len(), layer.len(), entry).inverse();
            let back = back.expect("an automorphism is invertible on each layer");
            for (preimage, rest) in preimages.iter_mut().zip(&mut missing) {
                let part = &Vector::from_fn(field, layer.len(), |k| rest[layer.start + k]) * &back;
                layer.clone().zip(part.entries()).for_each(|(k, exponent)| preimage[k] = exponent);
                let reached =
                    self.substitute(table, vec![0; self.len()], layer.clone().zip(part.entries()));
                *rest = self.presentation.between(reached, std::mem::take(rest));
            }
        }
        Automorphism::new(preimages)
    }

    /// The two sides of a relation of the quotient, with images in place of the generators.
    pub fn sides(&self, automorphism: &Automorphism, relation: Relation) -> [Element; 2] {
        let (table, presentation) = (self.table(automorphism), self.presentation);
        let (left, start) = match relation {
            Relation::Power(i) => {
                (presentation.power(&table[i], self.prime()), vec![0; table[i].len()])
            }
            Relation::Commutator(j, i) => (
                presentation.product(&table[j], &table[i]),
                presentation.product(&table[i], &table[j]),
            ),
        };
        let word = self.group.right_side(relation).iter().take_while(|&&(k, _)| k < table.len());
        [left, self.substitute(table, start, word.copied())]
    }

    /// Whether the images generate the quotient and satisfy its relations.
    ///
    /// The powers and the commutators with the first layer imply the other relations: from the
    /// last generator up, they make each one central and of order p modulo those after it.
    pub fn is_automorphism(&self, automorphism: &Automorphism) -> bool {
        let rank = self.group.rank();
        let commutators =
            (0..self.len()).flat_map(|j| (0..rank.min(j)).map(move |i| Relation::Commutator(j, i)));
        let mut relations = commutators.chain((0..self.len()).map(Relation::Power));
        automorphism.matrix(self.group.field).rank() == rank
            && relations.all(|relation| {
                let [left, right] = self.sides(automorphism, relation);
                left == right
            })
    }

    fn substitute(
        &self,
        table: &[Element],
        mut start: Element,
        word: impl Iterator<Item = Letter>,
    ) -> Element {
        word.for_each(|(k, exponent)| {
            self.presentation.multiply_power(&mut start, &table[k], exponent)
        });
        start
    }

    fn prime(&self) -> u32 {
        self.group.field.prime()
    }
}
