//! A group as its multiplication table.

use indexmap::IndexSet;

use super::axioms::{self, Flaw};
use super::subgroup::Subgroup;
use crate::perm::{Perm, Point, orbits};

/// An element of a table: the number of its row and column.
pub type Element = usize;

#[derive(Clone, Debug)]
pub struct Table {
    order: usize,
    products: Vec<u16>,
    identity: Element,
    inverses: Vec<u16>,
    generators: Vec<Element>,
}

impl Table {
    /// The group with these `products`, row by row and each less than `order`, if it is one.
    pub fn new(order: usize, products: Vec<u16>) -> Result<Self, Flaw> {
        let identity = axioms::check(order, &products)?;
        Ok(Self::of_group(order, products, identity))
    }

    /// The table of what is known to be a group.
    pub(super) fn of_group(order: usize, products: Vec<u16>, identity: Element) -> Self {
        let inverse = |row: &[u16]| row.iter().position(|&entry| usize::from(entry) == identity);
        let inverses = products.chunks(order).filter_map(inverse).map(|x| x as u16).collect();
        let mut table = Self { order, products, identity, inverses, generators: Vec::new() };
        table.generators = Subgroup::generated(&table, table.elements()).generators().to_vec();
        table
    }

    /// The table of a permutation group with that `base`, the identity first and the rest breadth
    /// first. With it, for each other element, the earlier one and the generator that make it.
    pub fn of_permutations(generators: &[Perm], base: &[Point]) -> (Self, Vec<(Element, usize)>) {
        let mut elements = IndexSet::from([base.to_vec()]);
        let (mut steps, mut tree) = (Vec::new(), Vec::new());
        while steps.len() < elements.len() {
            let from = steps.len();
            let step = generators.iter().enumerate().map(|(index, generator)| {
                let images = elements[from].iter().map(|&point| generator.image(point)).collect();
                let (to, is_new) = elements.insert_full(images);
                tree.extend(is_new.then_some((from, index)));
                to as u16
            });
            steps.push(Vec::from_iter(step));
        }
        let order = elements.len();
        let mut products: Vec<u16> = Vec::with_capacity(order * order);
        for x in 0..order {
            products.push(x as u16);
            for &(from, generator) in &tree {
                products.push(steps[usize::from(products[x * order + from])][generator]);
            }
        }
        (Self::of_group(order, products, 0), tree)
    }

    pub fn order(&self) -> usize {
        self.order
    }

    pub fn elements(&self) -> std::ops::Range<Element> {
        0..self.order
    }

    pub fn identity(&self) -> Element {
        self.identity
    }

    /// At most log₂ of the order elements that generate the group.
    pub fn generators(&self) -> &[Element] {
        &self.generators
    }

    #[inline]
    pub fn row(&self, x: Element) -> &[u16] {
        &self.products[x * self.order..][..self.order]
    }

    #[inline]
    pub fn product(&self, x: Element, y: Element) -> Element {
        self.products[x * self.order + y].into()
    }

    #[inline]
    pub fn inverse(&self, x: Element) -> Element {
        self.inverses[x].into()
    }

    /// `by`⁻¹·x·`by`.
    #[inline]
    pub fn conjugate(&self, x: Element, by: Element) -> Element {
        self.product(self.product(self.inverse(by), x), by)
    }

    /// x⁻¹·y⁻¹·x·y.
    #[inline]
    pub fn commutator(&self, x: Element, y: Element) -> Element {
        self.product(self.inverse(x), self.conjugate(x, y))
    }

    pub fn power(&self, x: Element, exponent: usize) -> Element {
        (0..usize::BITS - exponent.leading_zeros()).rev().fold(self.identity, |power, bit| {
            let square = self.product(power, power);
            if exponent >> bit & 1 == 1 { self.product(square, x) } else { square }
        })
    }

    pub fn element_order(&self, x: Element) -> usize {
        let next = |&power: &Element| (power != self.identity).then(|| self.product(x, power));
        std::iter::successors(Some(x), next).count()
    }

    pub fn conjugacy_classes(&self) -> Vec<Vec<Element>> {
        let inner =
            |&by: &Element| Perm::from_images(self.elements().map(|x| self.conjugate(x, by)));
        orbits(self.order, &Vec::from_iter(self.generators.iter().map(inner)))
    }
}
