//! The double cosets L·g·R, as the orbits of R on the right cosets of L.

use indexmap::IndexSet;
use num_bigint::BigUint;
use num_traits::ToPrimitive;

use crate::chain::{Coset, Group};
use crate::error::{Error, Result};
use crate::perm::Perm;

/// The most cosets that are listed, and the most that cosets × degree may be.
const MAX_INDEX: usize = 2_000_000;
const MAX_LISTING: usize = 60_000_000;

/// The size and a representative of each double coset of the subgroups `left` and `right`, by size.
pub fn double_cosets(group: &Group, left: &Group, right: &Group) -> Result<Vec<(BigUint, Perm)>> {
    // Inversion turns L·g·R into R·g⁻¹·L, so list the cosets of the larger subgroup.
    if left.order(0) < right.order(0) {
        let mirrored = double_cosets(group, right, left)?;
        return Ok(mirrored.into_iter().map(|(size, element)| (size, element.inverse())).collect());
    }
    let limit = MAX_INDEX.min(MAX_LISTING / group.degree().max(1));
    let index = group.order(0) / left.order(0);
    let Some(index) = index.to_usize().filter(|&index| index <= limit) else {
        return Err(Error::new(format!(
            "The larger subgroup has index {index}, and the limit for double cosets is {limit}."
        )));
    };
    let (steps, right_steps) = (group.generators(0), right.generators(0));
    let (mut walker, left_order) = (Coset::new(left.clone()), left.order(0));
    let mut cosets = IndexSet::new();
    let mut found = Vec::new();
    let mut candidate = Perm::identity(group.degree());
    // The cosets are connected under the group's generators, so these products reach them all.
    for tried in 0.. {
        let (first, is_new) = cosets.insert_full(least_in_coset(&mut walker, &candidate));
        let mut next = first;
        while is_new && next < cosets.len() {
            for step in &right_steps {
                cosets.insert(least_in_coset(&mut walker, &(&cosets[next] * step)));
            }
            next += 1;
        }
        if is_new {
            found.push((&left_order * (next - first), candidate));
        }
        if cosets.len() == index {
            break;
        }
        candidate = &cosets[tried / steps.len()] * &steps[tried % steps.len()];
    }
    found.sort_by(|a, b| a.0.cmp(&b.0));
    Ok(found)
}

/// The element of L·g with the least base images, where `walker` is over L.
pub(super) fn least_in_coset(walker: &mut Coset, element: &Perm) -> Perm {
    walker.widen(0);
    while !walker.is_single() {
        let least = walker.images().min_by_key(|&image| element.image(image));
        walker.narrow(least.unwrap_or_default());
    }
    walker.element() * element
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use super::*;
    use crate::chain::seeded;
    use crate::chain::tests::{closure, some_generators};

    #[test]
    fn double_cosets_partition_the_group() {
        let random = &mut seeded(1);
        for _ in 0..40 {
            let generators = some_generators(6, random);
            let group = Group::new(6, &generators, None, random).unwrap();
            let sides = [(); 2].map(|()| vec![group.random_element(random)]);
            let [left, right] = sides.each_ref().map(|s| Group::new(6, s, None, random).unwrap());
            let [lefts, rights] = sides.each_ref().map(|side| closure(6, side));
            let mut covered = Vec::new();
            for (size, g) in double_cosets(&group, &left, &right).unwrap() {
                let products = lefts
                    .iter()
                    .flat_map(|l| rights.iter().map(|r| &(l * &g) * r).collect::<Vec<_>>());
                let members: BTreeSet<Perm> = products.collect();
                assert_eq!(size, members.len().into());
                covered.extend(members);
            }
            covered.sort();
            assert_eq!(covered, Vec::from_iter(closure(6, &generators)));
        }
    }
}
