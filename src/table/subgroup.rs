//! Subgroups of a table, listed coset by coset.

use super::cayley::{Element, Table};

const OUTSIDE: u16 = u16::MAX;

/// A subgroup that was grown from a smaller one, H, lists H first and then each coset H·t as the
/// elements h·t in the order of H. That order is what gives a table its block pattern.
#[derive(Clone, Debug)]
pub struct Subgroup<'a> {
    table: &'a Table,
    elements: Vec<Element>,
    place: Vec<u16>,
    generators: Vec<Element>,
}

impl<'a> Subgroup<'a> {
    pub fn trivial(table: &'a Table) -> Self {
        let mut place = vec![OUTSIDE; table.order()];
        place[table.identity()] = 0;
        Self { table, elements: vec![table.identity()], place, generators: Vec::new() }
    }

    pub fn whole(table: &'a Table) -> Self {
        Self::generated(table, table.generators().iter().copied())
    }

    pub fn generated(table: &'a Table, elements: impl IntoIterator<Item = Element>) -> Self {
        Self::trivial(table).grown(elements)
    }

    /// Takes in `elements` one at a time. Those that add nothing do not become generators.
    pub fn grown(mut self, elements: impl IntoIterator<Item = Element>) -> Self {
        for x in elements {
            if !self.contains(x) {
                self = self.joined(&[x]);
            }
        }
        self
    }

    /// Takes in `more` at once, by Dimino's algorithm. If one element x is added and it normalizes
    /// this subgroup, the cosets come in the order of the powers of x.
    pub fn joined(mut self, more: &[Element]) -> Self {
        let size = self.order();
        let fresh: Vec<Element> = more.iter().copied().filter(|&x| !self.contains(x)).collect();
        self.generators.extend(fresh);
        let mut next = 0;
        while let Some(&representative) = self.elements.get(next) {
            for index in 0..self.generators.len() {
                let step = self.table.product(representative, self.generators[index]);
                if !self.contains(step) {
                    for below in 0..size {
                        let x = self.table.product(self.elements[below], step);
                        self.place[x] = self.elements.len() as u16;
                        self.elements.push(x);
                    }
                }
            }
            next += size;
        }
        self
    }

    pub fn table(&self) -> &'a Table {
        self.table
    }

    pub fn order(&self) -> usize {
        self.elements.len()
    }

    pub fn elements(&self) -> &[Element] {
        &self.elements
    }

    pub fn generators(&self) -> &[Element] {
        &self.generators
    }

    #[inline]
    pub fn contains(&self, x: Element) -> bool {
        self.place[x] != OUTSIDE
    }

    /// A generator of this subgroup and one of `others` that conjugates it to an element outside.
    pub fn escape(&self, others: &[Element]) -> Option<[Element; 2]> {
        let mut pairs = self.generators.iter().flat_map(|&x| others.iter().map(move |&by| [x, by]));
        pairs.find(|&[x, by]| !self.contains(self.table.conjugate(x, by)))
    }

    /// The least subgroup above this one that `others` normalize.
    pub fn normal_closure(mut self, others: &[Element]) -> Self {
        while let Some([x, by]) = self.escape(others) {
            let conjugate = self.table.conjugate(x, by);
            self = self.joined(&[conjugate]);
        }
        self
    }

    /// A normal subgroup of `above` strictly between that and this one, which is normal in it.
    /// There is none just if the quotient is simple.
    pub fn normal_between(&self, above: &Self) -> Option<Self> {
        // Conjugate elements, and those of one coset, have the same closure.
        let mut is_tried: Vec<bool> = self.table.elements().map(|x| self.contains(x)).collect();
        above.elements.iter().find_map(|&x| {
            if is_tried[x] {
                return None;
            }
            let conjugates = above.elements.iter().map(|&by| self.table.conjugate(x, by));
            let coset = self.elements.iter().map(|&h| self.table.product(h, x));
            conjugates.chain(coset).for_each(|alike| is_tried[alike] = true);
            let closure = self.clone().joined(&[x]).normal_closure(&above.generators);
            (closure.order() < above.order()).then_some(closure)
        })
    }
}
