//! Left and right cosets of a subgroup, and the proof that a list of them tiles the group.

use super::action::{Action, Orbit};
use crate::chain::Group;
use crate::perm::Perm;
use crate::trace::Silent;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side {
    /// g·H.
    Left,
    /// H·g.
    Right,
}

impl Side {
    /// The member of the coset of `representative` that `h` in the subgroup gives.
    pub fn member(self, representative: &Perm, h: &Perm) -> Perm {
        match self {
            Self::Left => representative * h,
            Self::Right => h * representative,
        }
    }

    pub fn share_coset(self, subgroup: &Group, a: &Perm, b: &Perm) -> bool {
        subgroup.contains(&self.member(&b.inverse(), a))
    }
}

/// The cosets H·`start`·k for k in the group of `generators`, or the `most` nearest of them.
pub fn right_cosets(subgroup: &Group, start: &Perm, generators: &[Perm], most: usize) -> Orbit {
    let action = &mut Action::on_cosets(subgroup);
    Orbit::new(start.degree(), action, start.images().collect(), generators, most, &mut Silent)
}

/// As many representatives of left cosets as there are in `right`, keeping those that will serve.
pub fn left_transversal(subgroup: &Group, right: &[Perm]) -> Vec<Perm> {
    let mut left: Vec<Perm> = Vec::new();
    // The inverses alone would do, since inversion turns H·g into g⁻¹·H.
    for candidate in right.iter().cloned().chain(right.iter().map(Perm::inverse)) {
        let is_known = |known: &Perm| Side::Left.share_coset(subgroup, known, &candidate);
        if left.len() < right.len() && !left.iter().any(is_known) {
            left.push(candidate);
        }
    }
    left
}

/// Whether the cosets of `representatives` lie in `group` and are disjoint, and cover it just if
/// the list `is_whole`. It relies on sifting alone, and not on how the list was made.
pub fn is_tiling(
    group: &Group,
    subgroup: &Group,
    side: Side,
    representatives: &[Perm],
    is_whole: bool,
) -> bool {
    let is_new = |(index, element): (usize, &Perm)| {
        let inverse = element.inverse();
        let meets = |other: &Perm| subgroup.contains(&side.member(&inverse, other));
        group.contains(element) && !representatives[..index].iter().any(meets)
    };
    subgroup.generators(0).iter().all(|generator| group.contains(generator))
        && representatives.iter().enumerate().all(is_new)
        && is_whole == (subgroup.order(0) * representatives.len() == group.order(0))
}

/// A generator h of the subgroup with g⁻¹·h·g outside it. There is none just if H·g = g·H.
pub fn escaping_conjugate(subgroup: &Group, g: &Perm) -> Option<Perm> {
    let mut generators = subgroup.generators(0).into_iter();
    generators.find(|h| !subgroup.contains(&h.conjugated(g))).map(|h| (*h).clone())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::chain::seeded;

    #[test]
    fn overlaps_gaps_and_strangers_are_no_tiling() {
        let perm = |cycle: &[usize]| Perm::from_cycles(4, &[cycle]);
        let group = |generators: &[Perm]| Group::new(4, generators, None, &mut seeded(1)).unwrap();
        let (whole, part) = (group(&[perm(&[0, 1, 2]), perm(&[0, 1])]), group(&[perm(&[0, 1])]));
        let tiles = |side, cycles: &[&[usize]]| {
            is_tiling(&whole, &part, side, &Vec::from_iter(cycles.iter().map(|c| perm(c))), true)
        };
        assert!(!tiles(Side::Right, &[&[], &[0, 2], &[0, 1, 2]]));
        assert!(tiles(Side::Left, &[&[], &[0, 2], &[0, 1, 2]]));
        assert!(tiles(Side::Right, &[&[], &[0, 2], &[1, 2]]));
        assert!(!tiles(Side::Right, &[&[], &[0, 2]]));
        assert!(!tiles(Side::Right, &[&[], &[0, 2], &[0, 3]]));
    }
}
