//! Few chains whose stabilizers hold every involution of GL(n,2): Algorithm 3.5.
//!
//! An involution t has a subspace U of dimension m = ⌈n/2⌉ with [V,t] ≤ U ≤ C_V(t), and keeps every
//! chain through U. So one chain through each U is enough. A crown is four such subspaces inside
//! one of dimension m + 1, no three of which meet in dimension m − 1. The involutions of the first
//! are kept by suitable chains through the other three, so it needs no chain of its own.

use std::collections::BinaryHeap;

use indexmap::IndexMap;

use super::flags::{Flag, Space, bases, flag_through, space_of, span, whole};

/// The largest rank for which the chains are computed. At rank 8 there would be some 140,000.
pub const MAX_CROWN_RANK: usize = 7;

/// The subspace that needs no chain, then the three whose chains stand in for it.
pub type Crown = [Space; 4];

pub struct Cover {
    /// In order, so that neighbours share a long root.
    pub chains: Vec<Flag>,
    pub crowns: Vec<Crown>,
}

#[derive(Clone, Copy, PartialEq)]
enum Role {
    Free,
    Spared,
    /// Its chain must pass through its meet and its join with a spared subspace.
    Pinned {
        meet: Space,
        join: Space,
    },
}

impl Cover {
    pub fn new(rank: usize) -> Self {
        let middle = rank.div_ceil(2);
        let free = |basis: Vec<u64>| (space_of(span(&basis)), Role::Free);
        let mut roles: IndexMap<Space, Role> = bases(rank, middle).into_iter().map(free).collect();
        let mut crowns = Vec::new();
        let roofs: Vec<Roof> =
            bases(rank, middle + 1).iter().map(|basis| Roof::new(basis, &roles)).collect();
        // Crowns share most where they have most room, so the roof with most free subspaces is
        // next.
        let mut waiting: BinaryHeap<_> = (0..roofs.len()).map(|at| (usize::MAX, at)).collect();
        while let Some((was_free, at)) = waiting.pop() {
            let roof = &roofs[at];
            let free =
                roof.kernels[1..].iter().filter(|kernel| roles[kernel.1] == Role::Free).count();
            if free < was_free {
                waiting.push((free, at));
                continue;
            }
            while let Some(crown) = roof.best_crown(&roles) {
                roles[&crown[0]] = Role::Spared;
                for space in &crown[1..] {
                    roles[space] = Role::Pinned { meet: space & crown[0], join: roof.space };
                }
                crowns.push(crown);
            }
        }
        let chain = |(space, role)| match role {
            Role::Spared => None,
            Role::Free => Some(flag_through([space, whole(rank)])),
            Role::Pinned { meet, join } => Some(flag_through([meet, space, join, whole(rank)])),
        };
        let mut chains: Vec<Flag> = roles.into_iter().filter_map(chain).collect();
        chains.sort_unstable();
        Self { chains, crowns }
    }
}

/// A subspace of dimension m + 1. Four of its hyperplanes make a crown if their functionals sum to
/// 0.
struct Roof {
    space: Space,
    /// The kernel of each functional but 0, with its place among the roles.
    kernels: Vec<(Space, usize)>,
}

impl Roof {
    fn new(basis: &[u64], roles: &IndexMap<Space, Role>) -> Self {
        let vectors = span(basis);
        let kernel = |functional: usize| {
            let places =
                (0..vectors.len()).filter(|at| (at & functional).count_ones().is_multiple_of(2));
            let space = space_of(places.map(|at| vectors[at]));
            (space, roles.get_index_of(&space).unwrap_or(0))
        };
        Self { space: space_of(vectors.clone()), kernels: (0..vectors.len()).map(kernel).collect() }
    }

    /// The crown that pins the fewest free subspaces. One that is pinned already can serve a second
    /// crown, if it has the same meet and join there (Theorem 2.9).
    fn best_crown(&self, roles: &IndexMap<Space, Role>) -> Option<Crown> {
        let functionals = || 1..self.kernels.len();
        let role = |functional: usize| roles[self.kernels[functional].1];
        let mut best: Option<(usize, [usize; 4])> = None;
        for spared in functionals().filter(|&functional| role(functional) == Role::Free) {
            let price = |other: usize| {
                let meet = self.kernels[other].0 & self.kernels[spared].0;
                let is_alike = role(other) == Role::Pinned { meet, join: self.space };
                let is_usable =
                    other != 0 && other != spared && (is_alike || role(other) == Role::Free);
                is_usable.then_some(usize::from(!is_alike))
            };
            let prices: Vec<Option<usize>> = (0..self.kernels.len()).map(price).collect();
            for a in functionals().filter(|&a| prices[a].is_some()) {
                for (b, c) in (1..a).map(|b| (b, spared ^ a ^ b)) {
                    let total: Option<usize> = [a, b, c].iter().map(|&at| prices[at]).sum();
                    if let Some(total) =
                        total.filter(|&total| best.is_none_or(|best| total < best.0))
                    {
                        best = Some((total, [spared, a, b, c]));
                    }
                }
            }
        }
        best.map(|(_, crown)| crown.map(|functional| self.kernels[functional].0))
    }
}
