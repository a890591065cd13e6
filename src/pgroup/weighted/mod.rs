//! Rewriting a p-group on generators that follow its lower exponent-p central series.

mod concrete;
mod series;

use std::ops::Range;

pub use concrete::{Concrete, Permuted, Presented};
use series::Series;

use super::presentation::{Letter, Presentation, Word};
use crate::linear::{Matrix, PrimeField, Subspace};

/// The left side of a relation.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Relation {
    /// aᵢᵖ
    Power(usize),
    /// [aⱼ,aᵢ], with i < j.
    Commutator(usize, usize),
}

/// A weighted presentation: a basis for each factor of the series in turn. Each generator after
/// the first layer is defined as a power, or as a commutator with one of the first layer.
pub struct Weighted {
    pub field: PrimeField,
    pub presentation: Presentation,
    /// The generators of each layer.
    pub layers: Vec<Range<usize>>,
    /// The definitions of the generators after the first layer.
    pub definitions: Vec<Relation>,
}

impl Weighted {
    /// The presentation, and what its generators are in `group`. Those of the first layer are among
    /// the group's own.
    pub fn of<G: Concrete>(group: &G) -> (Self, Vec<G::Element>) {
        let (field, series) = (group.field(), Series::new(group));
        let mut basis = Basis { group, series: &series, elements: Vec::new(), layers: Vec::new() };
        let (mut rank, mut definitions) = (0, Vec::new());
        for dimension in series.dimensions() {
            let Some(Layer { generators: previous, .. }) = basis.layers.last() else {
                let generators = group.generators();
                basis.extend(dimension, generators.iter(), |_, generator| generator.clone());
                rank = dimension;
                continue;
            };
            let previous = previous.clone();
            let commutators = (previous.clone())
                .flat_map(|j| (0..rank.min(j)).map(move |i| Relation::Commutator(j, i)));
            let relations = commutators.chain(previous.map(Relation::Power));
            definitions.extend(basis.extend(dimension, relations, Basis::value));
        }
        let length = basis.elements.len();
        let presentation = Presentation::abelian(vec![field.prime(); length]);
        let layers = basis.layers.iter().map(|layer| layer.generators.clone()).collect();
        let mut weighted = Self { field, presentation, layers, definitions };
        for j in 0..length {
            let word = |relation, weight| basis.word(&basis.value(relation), weight);
            let weight = weighted.weight(j);
            weighted.presentation.set_power(j, word(Relation::Power(j), weight + 1));
            for i in 0..j {
                let sum = weight + weighted.weight(i);
                if sum <= weighted.class() {
                    let conjugate = [vec![(j, 1)], word(Relation::Commutator(j, i), sum)].concat();
                    weighted.presentation.set_conjugate(j, i, conjugate);
                }
            }
        }
        (weighted, basis.elements)
    }

    /// The least number of generators.
    pub fn rank(&self) -> usize {
        self.layers.first().map_or(0, Range::len)
    }

    /// The number of layers.
    pub fn class(&self) -> usize {
        self.layers.len()
    }

    /// The layer of a generator, counted from 1.
    pub fn weight(&self, generator: usize) -> usize {
        self.layers.partition_point(|layer| layer.start <= generator)
    }

    pub fn right_side(&self, relation: Relation) -> &[Letter] {
        match relation {
            Relation::Power(i) => self.presentation.power_word(i),
            Relation::Commutator(j, i) => {
                self.presentation.conjugate_word(j, i).map_or(&[], |conjugate| &conjugate[1..])
            }
        }
    }
}

/// The new generators, as elements of the given group.
struct Basis<'a, G: Concrete> {
    group: &'a G,
    series: &'a Series<'a, G>,
    elements: Vec<G::Element>,
    layers: Vec<Layer<G::Element>>,
}

struct Layer<E> {
    generators: Range<usize>,
    inverses: Vec<E>,
    /// From the series' coordinates to exponents of the generators.
    change: Matrix,
}

impl<G: Concrete> Basis<'_, G> {
    /// Adds a layer made of the first independent candidates, and returns those.
    fn extend<T: Copy>(
        &mut self,
        dimension: usize,
        candidates: impl Iterator<Item = T>,
        value: impl Fn(&Self, T) -> G::Element,
    ) -> Vec<T> {
        let (field, start) = (self.group.field(), self.elements.len());
        let (mut span, mut rows, mut chosen) = (Subspace::zero(field, dimension), vec![], vec![]);
        for candidate in candidates {
            if chosen.len() == dimension {
                break;
            }
            let element = value(self, candidate);
            let row = self.series.coordinates(&element, self.layers.len());
            if span.insert(row.clone()) {
                rows.push(row);
                chosen.push(candidate);
                self.elements.push(element);
            }
        }
        let change = Matrix::from_rows(field, dimension, rows).inverse();
        self.layers.push(Layer {
            generators: start..self.elements.len(),
            inverses: self.elements[start..].iter().map(|x| self.group.inverse(x)).collect(),
            change: change.expect("the powers and commutators of one layer span the next"),
        });
        chosen
    }

    fn value(&self, relation: Relation) -> G::Element {
        match relation {
            Relation::Power(i) => self.group.power(&self.elements[i], self.group.field().prime()),
            Relation::Commutator(j, i) => {
                self.group.commutator(&self.elements[j], &self.elements[i])
            }
        }
    }

    /// The normal form of an element of at least this weight.
    fn word(&self, x: &G::Element, weight: usize) -> Word {
        let (mut rest, mut word) = (x.clone(), Word::new());
        for (index, layer) in self.layers.iter().enumerate().skip(weight - 1) {
            if self.group.depth(&rest).is_none() {
                break;
            }
            let exponents = &self.series.coordinates(&rest, index) * &layer.change;
            for (offset, exponent) in exponents.entries().enumerate().filter(|&(_, e)| e != 0) {
                word.push((layer.generators.start + offset, exponent));
                let mut divided = self.group.power(&layer.inverses[offset], exponent);
                self.group.multiply(&mut divided, &rest, 1);
                rest = divided;
            }
        }
        word
    }
}
