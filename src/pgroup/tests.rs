//! The method against a search through generator images, on small groups of permutations.

use std::collections::HashMap;

use num_bigint::BigUint;

use super::automorphism::{Automorphism, Quotient};
use super::cover::Cover;
use super::hybrid::Domain;
use super::*;
use crate::chain::tests::closure;
use crate::chain::{Group, ProductReplacement, Random, seeded};
use crate::linear::PrimeField;
use crate::perm::Perm;
use crate::trace::Silent;

/// Generators of a Sylow subgroup of the symmetric group of this degree.
fn sylow(prime: usize, degree: usize) -> Vec<Perm> {
    let sizes = std::iter::successors(Some(prime), |size| Some(size * prime));
    let blocks = sizes.take_while(|&size| size <= degree);
    let rotations = blocks.flat_map(|size| (0..degree / size).map(move |block| (size, block)));
    let rotation = |(size, block): (usize, usize)| {
        let turned = |point| block * size + (point + size / prime) % size;
        Perm::from_images((0..degree).map(|p| if p / size == block { turned(p) } else { p }))
    };
    rotations.map(rotation).collect()
}

/// Random p-groups with at most `most` elements, each with its weighted generators.
fn samples(count: usize, most: usize, random: &mut Random) -> Vec<(Weighted, Vec<Perm>)> {
    let mut found = Vec::new();
    for (round, &(prime, degree)) in
        [(2, 8), (3, 9), (2, 14), (3, 15), (2, 10), (5, 10), (2, 16)].iter().cycle().enumerate()
    {
        let mut source = ProductReplacement::new(degree, &sylow(prime, degree), random);
        let generators: Vec<Perm> =
            (0..2 + round % 3).map(|_| source.next(random).clone()).collect();
        let group = Group::new(degree, &generators, None, random).unwrap();
        let Some(order) = group.order_up_to(0, most).filter(|&order| order > 1) else { continue };
        let field = PrimeField::new(prime as u32).unwrap();
        let (weighted, basis) = Weighted::of(&Permuted::new(field, degree, &generators, random));
        assert_eq!(prime.pow(basis.len() as u32), order);
        found.push((weighted, basis));
        if found.len() == count {
            break;
        }
    }
    found
}

fn lifted(group: &Weighted, start: Option<Start>, tactics: Tactics) -> Lifting<'_> {
    let mut lifting = Lifting::new(group, start, seeded(1), &mut Silent).unwrap();
    while !lifting.is_finished() {
        lifting.step(tactics, &mut Silent).unwrap();
    }
    lifting
}

fn order(group: &Weighted, start: Option<Start>, tactics: Tactics) -> BigUint {
    lifted(group, start, tactics).parts().order(group.field.prime())
}

/// Counts the images of the generators that extend to a bijective homomorphism.
fn count_automorphisms(generators: &[Perm]) -> usize {
    let elements = Vec::from_iter(closure(generators[0].degree(), generators));
    let number: HashMap<&Perm, usize> = elements.iter().zip(0..).collect();
    let row = |x| elements.iter().map(|y| number[&(x * y)]).collect();
    let table: Vec<Vec<usize>> = elements.iter().map(row).collect();
    let (size, one) = (elements.len(), number[&Perm::identity(generators[0].degree())]);
    let sources: Vec<usize> = generators.iter().map(|generator| number[generator]).collect();
    let extends = |&choice: &usize| {
        let (mut image, mut is_taken) = (vec![None; size], vec![false; size]);
        (image[one], is_taken[one]) = (Some(one), true);
        let mut waiting = vec![(one, one)];
        while let Some((x, y)) = waiting.pop() {
            for (place, &source) in sources.iter().enumerate() {
                let (x, y) = (table[x][source], table[y][choice / size.pow(place as u32) % size]);
                match image[x].replace(y) {
                    Some(known) if known == y => {}
                    None if !std::mem::replace(&mut is_taken[y], true) => waiting.push((x, y)),
                    _ => return false,
                }
            }
        }
        true
    };
    (0..size.pow(generators.len() as u32)).filter(extends).count()
}

#[test]
fn orders_match_a_search_through_images() {
    let mut checked = 0;
    for (group, basis) in samples(70, 81, &mut seeded(1)) {
        if u64::from(group.field.prime()).pow((basis.len() * group.rank()) as u32) < 300_000 {
            let expected = BigUint::from(count_automorphisms(&basis[..group.rank()]));
            assert_eq!(order(&group, None, Tactics::default()), expected, "{basis:?}");
            checked += 1;
        }
    }
    assert!(checked > 50);
}

#[test]
fn every_strategy_gives_generators_of_the_same_group() {
    let random = &mut seeded(2);
    for (group, basis) in samples(24, 256, random) {
        let expected = order(&group, None, Tactics::default());
        let quotient = Quotient::new(&group, group.class());
        let starts = [Start::Over, Start::Char, Start::Full];
        for (start, bits) in starts.into_iter().flat_map(|start| (0..6).map(move |b| (start, b))) {
            let tactics = Tactics {
                chop: bits % 2 == 0,
                polycyclic: bits < 4,
                canonical: bits < 2,
                ..Tactics::default()
            };
            let lifting = lifted(&group, Some(start), tactics);
            let claimed = lifting.parts().order(group.field.prime());
            assert_eq!(claimed, expected, "{start:?} {tactics:?} {basis:?}");
            let on_elements = |map| Domain::Elements(group.class()).permutation(quotient, map);
            let perms: Vec<Perm> =
                lifting.verified().unwrap().into_iter().map(on_elements).collect();
            let degree = perms.first().map_or(1, Perm::degree);
            assert_eq!(
                Group::new(degree, &perms, Some(&expected), random).unwrap().order(0),
                expected
            );
        }
    }
}

#[test]
fn presentations_multiply_as_the_permutations_do_and_covers_are_consistent() {
    for (group, basis) in samples(40, 1 << 14, &mut seeded(3)) {
        let value = |element: &[u32]| {
            let mut value = Perm::identity(basis[0].degree());
            letters(element)
                .for_each(|(k, exponent)| (0..exponent).for_each(|_| value *= &basis[k]));
            value
        };
        let prime = group.field.prime();
        let [x, y] = [1, 3].map(|shift| {
            Vec::from_iter((0..basis.len() as u32).map(|k| (k * k / 3 + shift) % prime))
        });
        assert_eq!(value(&group.presentation.product(&x, &y)), &value(&x) * &value(&y));
        assert_eq!(value(&group.presentation.inverse(&x)), value(&x).inverse());
        assert!(group.presentation.clash().is_none());
        for class in 1..group.class() {
            let cover = Cover::new(&group, class).unwrap();
            assert!(cover.presentation.clash().is_none(), "{basis:?}");
            // U is allowable: with N it spans M.
            assert_eq!(cover.allowable.intersection(&cover.nucleus).dimension(), 0);
        }
    }
}

fn manual_example() -> Weighted {
    let presentation = decode(&2504972218445939562621471375u128.into(), 2, 8).unwrap();
    Weighted::of(&Presented { presentation, field: PrimeField::TWO }).0
}

#[test]
fn the_manuals_example_has_the_manuals_dimensions_and_orders() {
    let (group, mut events) = (manual_example(), Vec::new());
    let mut lifting = Lifting::new(&group, Some(Start::Full), seeded(1), &mut events).unwrap();
    while !lifting.is_finished() {
        lifting.step(Tactics::default(), &mut events).unwrap();
    }
    let figure = |event: &Event| match event {
        Event::Started { parts, .. } | Event::Lifted { parts, .. } => {
            Some(parts.order(2).to_string())
        }
        Event::Covered { multiplicator, nucleus, allowable, .. } => {
            Some(format!("U {allowable} N {nucleus} M {multiplicator}"))
        }
        _ => None,
    };
    let figures: Vec<String> = events.iter().filter_map(figure).collect();
    assert_eq!(figures, ["168", "U 3 N 6 M 6", "12288", "U 6 N 5 M 8", "32768"]);
}

#[test]
fn a_wrong_map_fails_its_check() {
    let group = manual_example();
    let quotient = Quotient::new(&group, group.class());
    let with = |change: fn(&mut Vec<Element>)| {
        let mut images = quotient.identity().images;
        change(&mut images);
        quotient.is_automorphism(&Automorphism::new(images))
    };
    assert!(with(|_| {}));
    assert!(!with(|images| images.swap(0, 2)));
    assert!(!with(|images| images.iter_mut().for_each(|image| image.fill(0))));
}

#[test]
fn an_orbit_past_the_memory_limit_is_refused() {
    let group = manual_example();
    let mut lifting = Lifting::new(&group, Some(Start::Full), seeded(1), &mut Silent).unwrap();
    let tactics = Tactics { chop: false, orbit_bytes: 500, ..Tactics::default() };
    assert!(lifting.step(tactics, &mut Silent).unwrap_err().message.contains("memory limit"));
}
