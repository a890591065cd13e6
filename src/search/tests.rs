//! Every property, under every setting of the switches, against its definition.

use std::collections::BTreeSet;

use rand::Rng;

use super::properties::*;
use super::*;
use crate::chain::tests::{closure, shuffled, some_generators, some_group};
use crate::chain::{Group, Random, seeded};
use crate::graph::ColouredGraph;
use crate::perm::{Perm, Point, SparsePerm};
use crate::trace::Observer;

/// Fails the test if a branch that is said to have no solution has one.
struct Referee<'a> {
    solutions: &'a BTreeSet<Perm>,
}

impl<'e> Observer<Event<'e>> for Referee<'_> {
    fn report(&mut self, event: impl FnOnce() -> Event<'e>) {
        let Event { tree, path, happening, .. } = event();
        let mut below =
            self.solutions.iter().filter(|g| path.iter().all(|&(p, q)| g.image(p) == q));
        let next = |g: &Perm| g.image(tree.base_point(path.len()));
        match happening {
            Happening::Refused(objection) => assert_eq!(below.next(), None, "{objection:?}"),
            Happening::Entered => {
                let settled = (0..tree.coset().level()).map(|level| tree.group().base_point(level));
                let agrees = |g: &Perm| {
                    settled.clone().all(|p| g.image(p) == tree.coset().element().image(p))
                };
                assert!(below.all(agrees));
            }
            Happening::OutsideCell => {
                assert!(below.all(|g| tree.is_candidate(path.len(), next(g))))
            }
            Happening::Tested { verdict, .. } => {
                assert_eq!(verdict.is_ok(), self.solutions.contains(tree.coset().element()));
            }
            Happening::Skipped { cause: Cause::FirstHit | Cause::Known, .. } => {}
            Happening::Skipped { images, cause } => {
                assert!(below.all(|g| !images.contains(&next(g))), "{cause:?}");
            }
            Happening::RestNotNeeded => assert!(below.next().is_some()),
        }
    }
}

fn every_pruning() -> impl Iterator<Item = Pruning> {
    let settings = (0..32).map(|bits| Pruning {
        node_test: bits & 1 != 0,
        fitted_base: bits & 2 != 0,
        subgroup: bits & 4 != 0,
        partitions: bits & 8 != 0,
        orbitals: bits & 16 != 0,
    });
    settings.filter(|pruning| pruning.partitions || !pruning.orbitals)
}

fn run(tree: Tree, goal: Goal, solutions: &BTreeSet<Perm>) -> Found {
    search(tree, goal, seeded(0), &mut Referee { solutions })
}

fn assert_subgroup(
    group: &Group,
    property: impl Fn() -> Box<dyn Property>,
    truth: &BTreeSet<Perm>,
) {
    for pruning in every_pruning() {
        let found =
            run(Tree::new(group.clone(), &[], property(), pruning, &[]), Goal::Subgroup, truth);
        let generators: Vec<Perm> =
            found.subgroup.generators.iter().map(SparsePerm::to_dense).collect();
        assert_eq!(found.subgroup.order, truth.len().into(), "{pruning:?}");
        assert!(generators.iter().all(|generator| truth.contains(generator)));
        assert_eq!(closure(group.degree(), &generators).len(), truth.len());
    }
}

/// Checks stabilizers and transporters of random objects. `act` moves an object, in a normal form.
fn assert_action<T: PartialEq>(
    seed: u64,
    make: impl Fn(usize, &mut Random) -> T,
    act: impl Fn(&T, &Perm) -> T,
    property: impl Fn(&Group, &T, Option<&T>) -> Box<dyn Property>,
) {
    let random = &mut seeded(seed);
    for round in 0..60 {
        let degree = 1 + round % 6;
        let (group, elements) = some_group(degree, random);
        let from = act(&make(degree, random), &Perm::identity(degree));
        let source = if round % 5 == 0 { &make(degree, random) } else { &from };
        let to = act(source, &shuffled(degree, random));
        let taking = |from: &T, to: &T| -> BTreeSet<Perm> {
            elements.iter().filter(|g| act(from, g) == *to).cloned().collect()
        };
        assert_subgroup(&group, || property(&group, &from, None), &taking(&from, &from));
        let (truth, keeping) = (taking(&from, &to), taking(&to, &to));
        let symmetries = || Subgroup {
            order: keeping.len().into(),
            generators: keeping.iter().rev().take(6).map(SparsePerm::new).collect(),
        };
        for pruning in every_pruning() {
            let base = [random.random_range(0..degree)];
            let tree =
                Tree::new(group.clone(), &[], property(&group, &from, Some(&to)), pruning, &base);
            let found = run(tree, Goal::One { symmetries: Box::new(symmetries) }, &truth);
            assert_eq!(found.solutions.len(), truth.len().min(1), "{pruning:?}");
        }
    }
}

fn some_set(degree: usize, random: &mut Random) -> Vec<Point> {
    (0..degree).filter(|_| random.random()).collect()
}

fn sorted<T: Ord>(items: impl Iterator<Item = T>) -> Vec<T> {
    items.collect::<BTreeSet<T>>().into_iter().collect()
}

fn moved_set(set: &[Point], g: &Perm) -> Vec<Point> {
    sorted(set.iter().map(|&point| g.image(point)))
}

#[test]
fn sets() {
    assert_action(
        1,
        some_set,
        |set, g| moved_set(set, g),
        |within, from, to| Box::new(SetImage::new(within.degree(), from, to.map(Vec::as_slice))),
    );
}

#[test]
fn sets_of_sets() {
    assert_action(
        2,
        |degree, random| (0..random.random_range(0..5)).map(|_| some_set(degree, random)).collect(),
        |sets: &Vec<Vec<Point>>, g| sorted(sets.iter().map(|set| moved_set(set, g))),
        |within, from, to| Box::new(FamilyImage::new(within.degree(), from, to.map(Vec::as_slice))),
    );
}

#[test]
fn lists_of_permutations() {
    assert_action(
        3,
        |degree, random| {
            some_generators(degree, random).into_iter().cycle().take(1 + degree % 2).collect()
        },
        |list: &Vec<Perm>, g| list.iter().map(|x| x.conjugated(g)).collect(),
        |within, from, to| Box::new(Conjugacy::new(within.degree(), from, to.map(Vec::as_slice))),
    );
}

#[test]
fn coloured_graphs_and_digraphs() {
    for directed in [false, true] {
        let make = |degree: usize, random: &mut Random| {
            let colours = (0..degree).map(|_| Some(u32::from(random.random_ratio(1, 6)))).collect();
            let edges = shuffled(degree, random).images().enumerate().collect::<Vec<_>>();
            let chords = some_set(degree, random).into_iter().zip(some_set(degree, random));
            ColouredGraph {
                colours,
                edges: edges.into_iter().chain(chords.skip(1)).collect(),
                directed,
            }
        };
        let act = |graph: &ColouredGraph, g: &Perm| {
            let edges = graph.edges.iter().map(|&(a, b)| (g.image(a), g.image(b)));
            let edges = sorted(edges.map(|(a, b)| if directed || a < b { (a, b) } else { (b, a) }));
            let colours = g.inverse().images().map(|vertex| graph.colours[vertex]).collect();
            ColouredGraph { colours, edges, directed }
        };
        assert_action(4, make, act, |_, from, to| Box::new(Isomorphism::new(from, to)));
    }
}

#[test]
fn subgroups() {
    let make = |degree: usize, random: &mut Random| loop {
        let elements = closure(degree, &some_generators(degree, random));
        if elements.len() <= 72 {
            return Vec::from_iter(elements);
        }
    };
    let act = |elements: &Vec<Perm>, g: &Perm| sorted(elements.iter().map(|x| x.conjugated(g)));
    assert_action(5, make, act, |within, from, to| {
        let group = |elements: &Vec<Perm>| {
            Group::new(within.degree(), elements, None, &mut seeded(0)).unwrap()
        };
        Box::new(SubgroupConjugacy::new(within, from, &group(from), to.map(group).as_ref()))
    });
}

#[test]
fn intersections() {
    let random = &mut seeded(6);
    for round in 0..80 {
        let [(group, ours), (other, theirs)] = [(); 2].map(|()| some_group(1 + round % 7, random));
        assert_subgroup(&group, || Box::new(Membership::new(other.clone())), &(&ours & &theirs));
    }
}

#[test]
fn elements_by_order_cycle_type_and_fixed_points() {
    let random = &mut seeded(7);
    let cycle_type = |g: &Perm| {
        let mut lengths: Vec<usize> = g.cycles().iter().map(Vec::len).collect();
        lengths.sort_unstable();
        lengths
    };
    let order = |g: &Perm| closure(6, std::slice::from_ref(g)).len() as u64;
    let fixed = |g: &Perm| 6 - g.moved_points().count();
    for round in 0..64 {
        let (group, mut truth) = some_group(6, random);
        let model = group.random_element(random);
        let shape = CycleShape {
            order: (round & 1 != 0).then(|| order(&model)),
            cycle_type: (round & 2 != 0).then(|| cycle_type(&model)),
            fixed_points: (round & 4 != 0).then(|| fixed(&model)),
        };
        truth.retain(|g| {
            shape.order.is_none_or(|wanted| wanted == order(g))
                && shape.cycle_type.as_ref().is_none_or(|wanted| *wanted == cycle_type(g))
                && shape.fixed_points.is_none_or(|wanted| wanted == fixed(g))
        });
        for pruning in every_pruning().take(2) {
            let tree = Tree::new(group.clone(), &[], Box::new(shape.clone()), pruning, &[]);
            let found = run(tree, Goal::List { keep: 720, count_all: true }, &truth);
            assert_eq!(BTreeSet::from_iter(found.solutions), truth);
            assert_eq!(found.count, truth.len() as u64);
        }
    }
}
