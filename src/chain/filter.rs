//! The Sims filter: at most n(n−1)/2 generators for any group on n points.

use crate::perm::{Perm, Point};
use crate::trace::Observer;

/// A permutation that the filter kept. The first point that it moves is `row`, to `column`.
#[derive(Clone, Debug)]
pub struct Entry {
    pub row: Point,
    pub column: Point,
    pub perm: Perm,
}

/// What becomes of the input with index `input`, of which `perm` is left.
#[derive(Clone, Debug)]
pub struct Filtering {
    pub input: usize,
    pub perm: Perm,
    pub outcome: Filtered,
}

/// The numbers are indices into the filter's result.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Filtered {
    Kept(usize),
    DividedBy(usize),
    Dropped,
}

/// Generators of the same group as `inputs`, no two with the same row and column.
///
/// If g has the place of an entry t, then g·t⁻¹ fixes one point more and can stand in for it.
pub fn sims_filter(inputs: &[Perm], observer: &mut impl Observer<Filtering>) -> Vec<Entry> {
    let mut table: Vec<Entry> = Vec::new();
    for (input, perm) in inputs.iter().enumerate() {
        let mut perm = perm.clone();
        loop {
            let mut report =
                |outcome| observer.report(|| Filtering { input, perm: perm.clone(), outcome });
            let Some(row) = perm.moved_points().next() else {
                report(Filtered::Dropped);
                break;
            };
            let column = perm.image(row);
            let Some(held) = table.iter().position(|t| (t.row, t.column) == (row, column)) else {
                report(Filtered::Kept(table.len()));
                table.push(Entry { row, column, perm });
                break;
            };
            report(Filtered::DividedBy(held));
            perm *= &table[held].perm.inverse();
        }
    }
    table
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use super::*;
    use crate::chain::seeded;
    use crate::chain::tests::{closure, some_generators};
    use crate::trace::Silent;

    #[test]
    fn the_table_generates_the_same_group_with_one_entry_to_a_place() {
        let random = &mut seeded(1);
        for round in 0..80 {
            let degree = 2 + round % 5;
            let all = closure(degree, &some_generators(degree, random));
            let inputs: Vec<Perm> = all.into_iter().rev().step_by(1 + round % 7).collect();
            let table = sims_filter(&inputs, &mut Silent);
            let kept: Vec<Perm> = table.iter().map(|entry| entry.perm.clone()).collect();
            assert_eq!(closure(degree, &kept), closure(degree, &inputs));
            let places: BTreeSet<_> = table.iter().map(|t| (t.row, t.column)).collect();
            assert_eq!(places.len(), table.len());
            assert!(places.iter().all(|(row, column)| row < column));
        }
    }
}
