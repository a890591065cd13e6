//! Whether every element has only one normal form.

use super::{Element, Presentation};

/// A word that can be collected in two ways. Generators are in falling order, and q stands for a
/// generator's relative order.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Overlap {
    /// gₖ·gⱼ·gᵢ
    Triple(usize, usize, usize),
    /// gⱼ^q·gᵢ
    PowerFirst(usize, usize),
    /// gⱼ·gᵢ^q
    PowerLast(usize, usize),
    /// gᵢ^(q+1)
    Power(usize),
}

/// An overlap whose two collections differ.
#[derive(Clone, Debug)]
pub struct Clash {
    pub overlap: Overlap,
    pub results: [Element; 2],
}

impl Presentation {
    /// A clash, unless the group's order is the product of the relative orders.
    ///
    /// It works from the last generator up, so each collection is among generators that are known
    /// to be consistent.
    pub fn clash(&self) -> Option<Clash> {
        let length = self.len();
        let commute = |j, i| self.rule(j, i).is_none();
        let mut overlaps = (0..self.flat).rev().flat_map(|i| {
            let later = move || i + 1..length;
            let triples = later().flat_map(move |j| {
                (j + 1..length)
                    .filter(move |&k| !(commute(k, j) && commute(k, i) && commute(j, i)))
                    .map(move |k| Overlap::Triple(k, j, i))
            });
            triples
                .chain(later().map(move |j| Overlap::PowerFirst(j, i)))
                .chain(later().map(move |j| Overlap::PowerLast(j, i)))
                .chain([Overlap::Power(i)])
        });
        overlaps.find_map(|overlap| {
            let results = self.both_ways(overlap);
            (results[0] != results[1]).then_some(Clash { overlap, results })
        })
    }

    /// The normal forms that an overlap has when it is collected from its start and from its end.
    pub fn both_ways(&self, overlap: Overlap) -> [Element; 2] {
        let then = |mut x: Element, word: &[(usize, u32)]| {
            self.collect(&mut x, word.iter().copied());
            x
        };
        let then_swapped = |x: Element, j: usize, i: usize| {
            then(then(x, &[(i, 1)]), self.conjugate_word(j, i).unwrap_or(&[(j, 1)]))
        };
        match overlap {
            Overlap::Triple(k, j, i) => {
                let first = self.element(&[(k, 1)]);
                [then(first.clone(), &[(j, 1), (i, 1)]), then_swapped(first, j, i)]
            }
            Overlap::PowerFirst(j, i) => [
                then(self.element(&self.powers[j]), &[(i, 1)]),
                then_swapped(self.element(&[(j, self.orders[j] - 1)]), j, i),
            ],
            Overlap::PowerLast(j, i) => {
                let first = self.element(&[(j, 1)]);
                let nearly = self.conjugated(first.clone(), i, self.orders[i] - 1);
                let passed = self.conjugated(nearly, i, 1);
                [
                    self.product(&self.element(&self.powers[i]), &passed),
                    then(first, &self.powers[i]),
                ]
            }
            Overlap::Power(i) => [
                then(self.element(&self.powers[i]), &[(i, 1)]),
                then(self.element(&[(i, 1)]), &self.powers[i]),
            ],
        }
    }
}
