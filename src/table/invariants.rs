//! Cheap reasons why two tables are different groups.

use std::collections::BTreeMap;

use super::cayley::Table;
use super::subgroup::Subgroup;

/// Why two groups are not isomorphic.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Difference {
    /// They have these `counts` of some kind of element.
    Count { of: Census, counts: [usize; 2] },
    /// Colour refinement tells them apart.
    Colours,
    /// The terms of their characteristic series have these orders.
    Layers { orders: [Vec<usize>; 2] },
    /// No series of the second matches the one fixed in the first. So many terms were `tried`.
    Series { tried: usize },
}

/// A kind of element.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Census {
    All,
    Order(usize),
    /// With so many conjugates.
    Class(usize),
    /// With so many square roots.
    Roots(usize),
    OrderAndClass(usize, usize),
    OrderAndRoots(usize, usize),
    /// In the subgroup that the commutators generate.
    Derived,
    /// In the subgroup that the squares generate.
    Squares,
}

/// The first kind of element, in the order of [`Census`], of which the tables have different numbers.
pub fn census_difference(tables: [&Table; 2]) -> Option<Difference> {
    let mut counts: BTreeMap<Census, [usize; 2]> = BTreeMap::new();
    for (side, table) in tables.into_iter().enumerate() {
        let mut roots = vec![0; table.order()];
        table.elements().for_each(|x| roots[table.product(x, x)] += 1);
        let squares = Subgroup::generated(table, table.elements().filter(|&x| roots[x] > 0));
        counts.entry(Census::Squares).or_default()[side] = squares.order();
        counts.entry(Census::Derived).or_default()[side] = derived_subgroup(table).order();
        for class in table.conjugacy_classes() {
            let (order, size, roots) =
                (table.element_order(class[0]), class.len(), roots[class[0]]);
            let kinds = [
                Census::All,
                Census::Order(order),
                Census::Class(size),
                Census::Roots(roots),
                Census::OrderAndClass(order, size),
                Census::OrderAndRoots(order, roots),
            ];
            kinds.into_iter().for_each(|kind| counts.entry(kind).or_default()[side] += size);
        }
    }
    let (of, counts) = counts.into_iter().find(|(_, counts)| counts[0] != counts[1])?;
    Some(Difference::Count { of, counts })
}

fn derived_subgroup(table: &Table) -> Subgroup<'_> {
    let commutators = |&x| table.elements().map(move |y| table.commutator(x, y));
    Subgroup::generated(table, table.generators().iter().flat_map(commutators))
}
