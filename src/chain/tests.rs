//! Chains against brute force, and the small groups that other tests share.

use std::collections::BTreeSet;

use rand::Rng;
use rand::seq::SliceRandom;

use super::deterministic::deterministic;
use super::stabilizer_chain::Chain;
use super::*;
use crate::perm::{Perm, Point};

/// All products of the generators.
pub fn closure(degree: usize, generators: &[Perm]) -> BTreeSet<Perm> {
    let mut elements = BTreeSet::from([Perm::identity(degree)]);
    let mut pending = vec![Perm::identity(degree)];
    while let Some(element) = pending.pop() {
        let products = generators.iter().map(|generator| &element * generator);
        pending.extend(products.filter(|product| elements.insert(product.clone())));
    }
    elements
}

pub fn shuffled(degree: usize, random: &mut Random) -> Perm {
    let mut images: Vec<Point> = (0..degree).collect();
    images.shuffle(random);
    Perm::from_images(images)
}

/// Up to three generators that keep a system of blocks, so that few of the groups are giants.
pub fn some_generators(degree: usize, random: &mut Random) -> Vec<Perm> {
    let width = random.random_range(1..=degree.min(4));
    let blocks = degree / width;
    let relabelling = shuffled(degree, random);
    let generator = |random: &mut Random| {
        let top = if random.random() { shuffled(blocks, random) } else { Perm::identity(blocks) };
        let mut images: Vec<Point> = Vec::new();
        for block in top.images() {
            images.extend(shuffled(width, random).images().map(|point| block * width + point));
        }
        images.extend(shuffled(degree % width, random).images().map(|p| blocks * width + p));
        let perm = Perm::from_images(images).conjugated(&relabelling);
        if random.random_ratio(1, 3) { &perm * &perm } else { perm }
    };
    (0..random.random_range(1..=3)).map(|_| generator(random)).collect()
}

fn elements_of(group: &Group) -> BTreeSet<Perm> {
    let mut elements = BTreeSet::new();
    Coset::new(group.clone()).for_each(|element| elements.insert(element.clone()));
    elements
}

#[test]
fn both_algorithms_find_exactly_the_products_of_the_generators() {
    let random = &mut seeded(1);
    for round in 0..150 {
        let degree = 1 + round % 7;
        let generators = some_generators(degree, random);
        let truth = closure(degree, &generators);
        let randomized =
            schreier_sims::randomized(degree, &generators, &mut |_| None, random).unwrap();
        for group in [Group::Chain(deterministic(degree, &generators)), randomized] {
            assert_eq!(elements_of(&group), truth);
            assert_eq!(group.order(0), truth.len().into());
            assert!(truth.contains(&group.random_element(random)));
            let stranger = shuffled(degree, random);
            assert_eq!(group.contains(&stranger), truth.contains(&stranger));
        }
    }
}

#[test]
fn verification_alone_completes_a_chain() {
    let random = &mut seeded(2);
    for round in 0..300 {
        let degree = 2 + round % 17;
        let generators = some_generators(degree, random);
        let mut chain = Chain::trivial(degree);
        for generator in generators.iter().filter(|generator| !generator.is_identity()) {
            chain.add_generator(generator.clone());
        }
        let missing = |chain: &Chain| {
            (0..chain.levels.len()).rev().find_map(|level| verify::missing_element(chain, level))
        };
        while let Some(element) = missing(&chain) {
            chain.add_generator(element);
        }
        let truth = Group::Chain(deterministic(degree, &generators));
        assert_eq!(Group::Chain(chain).order(0), truth.order(0), "{generators:?}");
    }
}

#[test]
fn a_changed_base_gives_the_stabilizers_of_its_points() {
    let random = &mut seeded(3);
    for round in 0..150 {
        let degree = 2 + round % 6;
        let generators = some_generators(degree, random);
        let mut group =
            schreier_sims::randomized(degree, &generators, &mut |_| None, random).unwrap();
        let mut stabilizer = closure(degree, &generators);
        let whole = stabilizer.clone();
        let mut level = 0;
        for point in shuffled(degree, random).images() {
            level += usize::from(group.set_base_point(level, point));
            stabilizer.retain(|element| element.fixes(point));
            let strong: Vec<Perm> = group.generators(level).iter().map(|g| (**g).clone()).collect();
            assert_eq!(closure(degree, &strong), stabilizer);
        }
        assert_eq!(elements_of(&group), whole);
    }
}

#[test]
fn giants_are_recognised_with_their_parity() {
    let cycle = |points: std::ops::Range<Point>| Perm::from_cycles(1002, &[Vec::from_iter(points)]);
    let build = |generators: &[Perm]| Group::new(1002, generators, None, &mut seeded(4)).unwrap();
    let symmetric = build(&[cycle(1..1002), cycle(1..3)]);
    let alternating = build(&[cycle(1..1002), cycle(1..4)]);
    assert!(symmetric.is_giant() && alternating.is_giant());
    assert_eq!(symmetric.order(0), product(1..=1001));
    assert_eq!(alternating.order(0), product(3..=1001));
    assert!(symmetric.contains(&cycle(5..7)) && !alternating.contains(&cycle(5..7)));
    assert!(!symmetric.contains(&cycle(0..3)));
    assert!(alternating.random_element(&mut seeded(5)).is_even());
}

#[test]
fn a_long_cycle_has_a_shallow_tree_with_few_labels() {
    let cycle = Generator::new(Perm::from_cycles(10_000, &[Vec::from_iter(0..10_000)]));
    let tree = SchreierTree::new(10_000, 0, &[cycle]);
    assert!(tree.orbit().iter().all(|&point| tree.path(point).count() <= 14));
    assert!(tree.labels().len() <= 28);
    assert_eq!(tree.element(7777).image(0), 7777);
}

/// A small group and its elements. One in three is a giant, stored as large ones are.
pub fn some_group(degree: usize, random: &mut Random) -> (Group, BTreeSet<Perm>) {
    let group = if random.random_ratio(1, 3) {
        let points = shuffled(degree, random).images().skip(random.random_range(0..2)).collect();
        Group::Giant(giant::Giant::new(degree, points, random.random()))
    } else {
        schreier_sims::randomized(degree, &some_generators(degree, random), &mut |_| None, random)
            .unwrap()
    };
    let generators: Vec<Perm> = group.generators(0).iter().map(|g| (**g).clone()).collect();
    (group, closure(degree, &generators))
}
