//! The lower exponent-p central series P₁ = G, Pₖ₊₁ = [Pₖ,G]·Pₖᵖ, found by sifting.

use std::collections::BTreeMap;

use super::Concrete;
use crate::linear::Vector;

struct Entry<E> {
    element: E,
    /// The element lies in this term, counted from 0, or in a later one.
    layer: usize,
    is_closed: bool,
}

/// One element of each depth, chosen so that those of layer k and after generate the term k.
pub struct Series<'a, G: Concrete> {
    group: &'a G,
    entries: BTreeMap<usize, Entry<G::Element>>,
    /// The depths of each layer's elements.
    layers: Vec<Vec<usize>>,
}

impl<'a, G: Concrete> Series<'a, G> {
    pub fn new(group: &'a G) -> Self {
        let mut series = Self { group, entries: BTreeMap::new(), layers: Vec::new() };
        group.generators().into_iter().for_each(|generator| series.insert(generator, 0));
        // The deepest first: they push the others down to their true layers soonest.
        while let Some(entry) =
            series.entries.values_mut().filter(|entry| !entry.is_closed).max_by_key(|e| e.layer)
        {
            entry.is_closed = true;
            let (element, layer) = (entry.element.clone(), entry.layer);
            let partners = series.entries.values().filter(|other| layer == 0 || other.layer == 0);
            let mut products: Vec<_> = partners
                .map(|other| (group.commutator(&element, &other.element), layer + other.layer + 1))
                .collect();
            products.push((group.power(&element, group.field().prime()), layer + 1));
            products.into_iter().for_each(|(product, layer)| series.insert(product, layer));
        }
        for (&depth, entry) in &series.entries {
            series.layers.resize(series.layers.len().max(entry.layer + 1), Vec::new());
            series.layers[entry.layer].push(depth);
        }
        series
    }

    /// The dimension of each factor.
    pub fn dimensions(&self) -> impl Iterator<Item = usize> + '_ {
        self.layers.iter().map(Vec::len)
    }

    /// The place in the factor `layer` of an element of that term.
    pub fn coordinates(&self, x: &G::Element, layer: usize) -> Vector {
        let (depths, field) = (&self.layers[layer], self.group.field());
        let (mut x, mut coordinates) = (x.clone(), Vector::zero(field, depths.len()));
        while let Some(depth) = self.group.depth(&x).filter(|depth| Some(depth) <= depths.last()) {
            let entry = &self.entries[&depth].element;
            let exponent = self.group.ratio(&x, entry, depth);
            if let Ok(index) = depths.binary_search(&depth) {
                coordinates.set(index, exponent);
            }
            self.group.multiply(&mut x, entry, field.negate(exponent));
        }
        coordinates
    }

    /// Sifts an element. At each depth the one of the later layer stays, and the other goes on.
    fn insert(&mut self, element: G::Element, layer: usize) {
        let mut moving = Entry { element, layer, is_closed: false };
        while let Some(depth) = self.group.depth(&moving.element) {
            let Some(entry) = self.entries.get_mut(&depth) else {
                self.entries.insert(depth, moving);
                return;
            };
            if entry.layer < moving.layer {
                std::mem::swap(entry, &mut moving);
                moving.is_closed = false;
            }
            let exponent = self.group.ratio(&moving.element, &entry.element, depth);
            let exponent = self.group.field().negate(exponent);
            self.group.multiply(&mut moving.element, &entry.element, exponent);
        }
    }
}
