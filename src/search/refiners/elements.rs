//! For g that conjugates a small group H to H′: g maps the elements of each cycle type in H to
//! those in H′. The rarest types pin it down best, as words of low weight do for a linear code.

use std::collections::BTreeMap;

use super::{Effort, Refiner};
use crate::chain::{Coset, Group};
use crate::graph::{Mismatch, Refinement, mix};
use crate::perm::{Perm, SparsePerm};

/// The most that order × degree may be for the group to be listed. A group with many orbits is
/// worth more, because its orbitals tell little about how the orbits are linked.
const MAX_LISTING: usize = 300_000;
const MAX_LISTING_OF_MANY_ORBITS: usize = 12_000_000;
const MANY_ORBITS: usize = 6;
/// The most moves, summed over the elements kept.
const MAX_MOVES: usize = 20_000;
/// Enough elements for each point of the support to be moved by about this many.
const COVER: usize = 12;

pub struct RareElements {
    sides: [Vec<(u64, SparsePerm)>; 2],
}

impl RareElements {
    /// The refiner, if the groups are small enough to list. `to` is absent for a normalizer.
    pub fn new(from: &Group, to: Option<&Group>) -> Option<Self> {
        let left = rare_elements(from)?;
        let right = to.map_or_else(|| Some(left.clone()), rare_elements).unwrap_or_default();
        Some(Self { sides: [left, right] })
    }
}

/// Whole classes of elements by cycle type, rarest first, each with a hash of its type.
fn rare_elements(group: &Group) -> Option<Vec<(u64, SparsePerm)>> {
    let degree = group.degree().max(1);
    let parts = group.orbits(0);
    let moved: Vec<usize> = parts.iter().map(Vec::len).filter(|&length| length > 1).collect();
    let limit = if moved.len() >= MANY_ORBITS { MAX_LISTING_OF_MANY_ORBITS } else { MAX_LISTING };
    group.order_up_to(0, limit / degree)?;
    let mut census: BTreeMap<u64, (usize, usize)> = BTreeMap::new();
    let mut types = Vec::new();
    let mut seen = vec![false; degree];
    Coset::new(group.clone()).for_each(|element| {
        let (cycle_type, moved) = cycle_type(element, &mut seen);
        let class = census.entry(cycle_type).or_default();
        *class = (class.0 + 1, class.1 + moved);
        types.push(cycle_type);
        true
    });
    let mut classes: Vec<_> = census.into_iter().filter(|(_, (_, moves))| *moves > 0).collect();
    classes.sort_by_key(|&(_, (_, moves))| moves);
    let support = moved.iter().sum::<usize>();
    let (mut kept, mut total) = (Vec::new(), 0);
    for (cycle_type, (_, moves)) in classes {
        if total + moves > MAX_MOVES || total >= COVER * support {
            break;
        }
        total += moves;
        kept.push(cycle_type);
    }
    let (mut elements, mut types) = (Vec::new(), types.into_iter());
    Coset::new(group.clone()).for_each(|element| {
        let wanted = types.next().filter(|cycle_type| kept.contains(cycle_type));
        elements.extend(wanted.map(|cycle_type| (cycle_type, SparsePerm::new(element))));
        true
    });
    Some(elements)
}

/// A hash of the cycle type, and the number of points moved.
fn cycle_type(element: &Perm, seen: &mut [bool]) -> (u64, usize) {
    seen.fill(false);
    let (mut hash, mut moved) = (0u64, 0);
    for mut point in element.moved_points() {
        let mut length = 0;
        while !std::mem::replace(&mut seen[point], true) {
            point = element.image(point);
            length += 1;
        }
        if length > 0 {
            hash = hash.wrapping_add(mix(0, length as u64));
            moved += length;
        }
    }
    (hash, moved)
}

impl Refiner for RareElements {
    fn refine(&mut self, effort: Effort, refinement: &mut Refinement) -> Result<(), Mismatch> {
        if effort == Effort::Cheap {
            return Ok(());
        }
        let partition = refinement.partition();
        let cell = |point| partition.cell_of(point) as u64;
        let mut values = vec![0u64; partition.degree()];
        let mut work = 0;
        for (cycle_type, element) in &self.sides[refinement.side() as usize] {
            let terms = element.moves().map(|(from, to)| mix(cell(from) << 3, cell(to)));
            let value = terms.fold(*cycle_type, u64::wrapping_add);
            for (from, to) in element.moves() {
                values[from] = values[from].wrapping_add(mix(value, cell(to)));
                work += 2;
            }
        }
        refinement.charge(work);
        refinement.split_by(|point| values[point])
    }

    fn rewind(&mut self, _cell_count: usize) {}

    fn caption(&self) -> &'static str {
        "the rarest elements of H"
    }
}
