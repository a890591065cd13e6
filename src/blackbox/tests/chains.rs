use std::collections::HashSet;

use super::closure;
use crate::blackbox::crowns::Cover;
use crate::blackbox::flags::{dimension, extend_basis, spaces_of, span};
use crate::blackbox::induced::{fixed_series, sylow};
use crate::blackbox::plans::Covers;
use crate::chain::{Group, seeded};
use crate::perm::Perm;

/// The linear map with these images of the basis, on the vectors.
fn linear(images: impl Iterator<Item = u64>) -> Perm {
    Perm::from_images(span(&images.collect::<Vec<_>>()).into_iter().map(|vector| vector as usize))
}

/// The involution that adds each of the first `count` basis vectors to one of the next `count`.
fn involution(rank: usize, count: usize) -> Perm {
    linear(
        (0..rank).map(|at| {
            1 << at | if (count..2 * count).contains(&at) { 1 << (at - count) } else { 0 }
        }),
    )
}

fn general_linear(rank: usize) -> [Perm; 2] {
    [involution(rank, 1), linear((0..rank).map(|at| 1 << ((at + 1) % rank)))]
}

fn keeps(map: &Perm, flag: &[u64]) -> bool {
    spaces_of(flag).zip(flag).all(|(space, &vector)| space >> map.image(vector as usize) & 1 == 1)
}

#[test]
fn the_chains_are_no_more_than_the_papers() {
    for (rank, most) in [(1, 1), (2, 3), (3, 6), (4, 28), (5, 114), (6, 1045), (7, 8603)] {
        let Cover { chains, crowns } = Cover::new(rank);
        assert!(chains.len() <= most, "{} chains for n = {rank}", chains.len());
        assert_eq!(chains.len() + crowns.len(), [1, 3, 7, 35, 155, 1395, 11811][rank - 1]);
        for flag in &chains {
            let mut basis = Vec::new();
            assert!(
                flag.len() == rank && flag.iter().all(|&vector| extend_basis(&mut basis, vector))
            );
        }
        for [a, b, c, d] in crowns {
            let meets = HashSet::from([a & b, a & c, a & d, b & c, b & d, c & d]);
            assert_eq!((meets.len(), dimension(a & b & c & d)), (6, dimension(a) - 2));
            assert!(meets.into_iter().all(|meet| dimension(meet) == dimension(a) - 1));
        }
    }
}

#[test]
fn the_chains_cover_every_involution() {
    for (rank, expected) in [(2, 3), (3, 21), (4, 315), (5, 6975)] {
        let mut waiting: Vec<Perm> = (1..=rank / 2).map(|count| involution(rank, count)).collect();
        let mut involutions: HashSet<Perm> = waiting.iter().cloned().collect();
        while let Some(next) = waiting.pop() {
            let conjugates = general_linear(rank).map(|generator| next.conjugated(&generator));
            waiting
                .extend(conjugates.into_iter().filter(|other| involutions.insert(other.clone())));
        }
        assert_eq!(involutions.len(), expected);
        let chains = Cover::new(rank).chains;
        assert!(involutions.iter().all(|map| chains.iter().any(|flag| keeps(map, flag))));
    }
}

#[test]
fn refining_covers_whatever_doubles_a_two_group() {
    let (random, covers) = (&mut seeded(1), Covers::default());
    let all = closure(&Perm::identity(16), &general_linear(4));
    let four = linear([1, 3, 6, 8].into_iter());
    for generators in [vec![involution(4, 1)], vec![involution(4, 2)], vec![four]] {
        let group = Group::new(16, &generators, None, random).unwrap();
        let chains = covers.refining(&fixed_series(&group));
        let doubles =
            |t: &&Perm| group.contains(&(*t * *t)) && group.contains(&generators[0].conjugated(t));
        assert!(all.iter().filter(doubles).count() > 8);
        assert!(all.iter().filter(doubles).all(|t| chains.iter().any(|flag| keeps(t, flag))));
    }
}

#[test]
fn a_sylow_subgroup_has_the_whole_power_of_two() {
    let random = &mut seeded(2);
    let whole = Group::new(32, &general_linear(5), None, random).unwrap();
    for count in [0, 1, 1, 1, 1, 2] {
        let generators: Vec<Perm> = (0..count).map(|_| whole.random_element(random)).collect();
        let group = Group::new(32, &generators, None, random).unwrap();
        let twos = group.order(0).trailing_zeros().unwrap();
        assert_eq!(sylow(&group, random).order(0), (1u32 << twos).into());
    }
}
