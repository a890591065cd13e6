use std::collections::BTreeSet;

use rand::Rng;

use super::*;
use crate::chain::tests::{closure, shuffled, some_generators};
use crate::chain::{Group, Random, seeded};
use crate::perm::Perm;
use crate::trace::Silent;

fn some_colours(degree: usize, most: u32, random: &mut Random) -> Vec<u32> {
    (0..degree).map(|_| random.random_range(0..=most)).collect()
}

fn moved(colours: &[u32], by: &Perm) -> Vec<u32> {
    by.inverse().images().map(|point| colours[point]).collect()
}

#[test]
fn transporters_in_any_group_are_those_of_brute_force() {
    let random = &mut seeded(1);
    for round in 0..300 {
        let degree = 4 + round % 4;
        let generators = some_generators(degree, random);
        let group = Group::new(degree, &generators, None, random).unwrap();
        let from = some_colours(degree, 1 + round as u32 % 2, random);
        let to = moved(&from, &shuffled(degree, random));
        let all = closure(degree, &generators);
        let truth: BTreeSet<Perm> = all.into_iter().filter(|g| moved(&from, g) == to).collect();
        let found = colour_transporter(&group, &from, &to, random, &mut Silent).unwrap();
        let order = found.as_ref().map_or(0u8.into(), |found| found.order.clone());
        let listed = found.iter().flat_map(|found| {
            closure(degree, &found.generators).into_iter().map(|kept| &kept * &found.element)
        });
        assert_eq!(order, truth.len().into());
        assert_eq!(BTreeSet::from_iter(listed), truth);
    }
}

/// S4 × S4 on two blocks of four points, with the exchange of the blocks.
fn wreath() -> Solvable {
    let mut group = Solvable::trivial();
    let steps: [(&[&[usize]], usize); 4] =
        [(&[&[0, 1], &[2, 3]], 2), (&[&[0, 2], &[1, 3]], 2), (&[&[0, 1, 2]], 3), (&[&[0, 1]], 2)];
    let exchange = Perm::from_images((0..8).map(|point| point ^ 4));
    for by in [&Perm::identity(8), &exchange] {
        for (cycles, prime) in steps {
            group.push(Perm::from_cycles(8, cycles).conjugated(by), prime);
        }
    }
    group.push(exchange, 2);
    group
}

struct Arcs(BTreeSet<[usize; 2]>);

impl Relation for Arcs {
    fn arity(&self) -> usize {
        2
    }

    fn tuples(&self, _map: &Perm) -> Vec<Tuple> {
        self.0.iter().map(|&arc| Tuple::new(0, arc)).collect()
    }

    fn holds(&self, tuple: Tuple) -> bool {
        self.0.contains(&[tuple.points()[0], tuple.points()[1]])
    }
}

#[test]
fn arcs_in_solvable_and_almost_solvable_groups_are_moved_as_by_brute_force() {
    let mut parity = Solvable::trivial();
    parity.push(Perm::from_cycles(8, &[[5, 6, 7]]), 3);
    parity.push(Perm::from_cycles(8, &[[5, 6]]), 2);
    let s5_by_s3 = AlmostSolvable {
        top: vec![Perm::from_cycles(8, &[[0, 1, 2, 3, 4]]), Perm::from_cycles(8, &[[0, 1]])],
        marks: (0..4).map(|point| Mark { point, block_of: (0..8).collect() }).collect(),
        ..AlmostSolvable::solvable(8, parity)
    };
    let random = &mut seeded(2);
    for group in [AlmostSolvable::solvable(8, wreath()), s5_by_s3] {
        let all = closure(8, &Vec::from_iter(group.generators().cloned()));
        assert_eq!(group.order(), all.len().into());
        for round in 0..100 {
            let symmetry = all.iter().nth(random.random_range(0..all.len())).unwrap();
            let image = |arcs: &Arcs, by: &Perm| {
                Arcs(arcs.0.iter().map(|arc| arc.map(|point| by.image(point))).collect())
            };
            let mut own = Arcs(BTreeSet::new());
            for _ in 0..1 + round % 3 {
                let mut arc = [0, 1].map(|_| random.random_range(0..8));
                while own.0.insert(arc) {
                    arc = arc.map(|point| symmetry.image(point));
                }
            }
            let (kept, plan) = group.stabilizer(&own, &mut Silent);
            let truth = all.iter().filter(|g| image(&own, g).0 == own.0).count();
            assert_eq!(kept.order(), truth.into());
            assert!(kept.generators().all(|g| image(&own, g).0 == own.0));

            let inside = all.iter().nth(random.random_range(0..all.len())).unwrap().clone();
            let other = image(&own, &if round % 2 == 0 { inside } else { shuffled(8, random) });
            let found = plan.transport(&other, &own, &Perm::identity(8), &mut Silent);
            assert_eq!(found.is_some(), all.iter().any(|g| image(&other, g).0 == own.0));
            assert!(found.iter().all(|g| image(&other, g).0 == own.0));
        }
    }
}

#[test]
fn calls_nest_and_the_root_reports_the_order() {
    let random = &mut seeded(3);
    let generators: Vec<Perm> = wreath().steps().map(|(generator, _)| generator.clone()).collect();
    let group = Group::new(8, &generators, None, random).unwrap();
    let mut events = Vec::new();
    let found = colour_stabilizer(&group, &set_colours(8, &[0, 1, 4, 5]), random, &mut events);
    assert_eq!(found.unwrap().order, 32u8.into());
    let entered = events.iter().filter(|event| matches!(event, Event::Enter { .. })).count();
    assert_eq!(2 * entered, events.len());
    let halves = Split::Blocks { count: 2, size: 4, cosets: 2 };
    assert!(matches!(&events[0], Event::Enter { call, .. } if call.split == halves));
    assert!(matches!(events.last(), Some(Event::Leave { kept }) if *kept == 32u8.into()));
}
