//! Each reduction against the direct search, on seeded random graphs.

use num_bigint::BigUint;
use rand::Rng;

use super::oracle::{automorphisms, isomorphic};
use super::*;
use crate::chain::{Group, Random, seeded};
use crate::perm::Perm;
use crate::trace::Silent;

fn random_graph(size: usize, kind: u64, random: &mut Random) -> Graph {
    let (directed, has_loops, palette) = (kind % 3 == 1, kind % 5 == 1, 1 + kind as usize % 4 / 2);
    let density = random.random_range(0..=10);
    let edges = (0..size * size)
        .map(|at| (at / size, at % size))
        .filter(|&(a, b)| if a == b { has_loops } else { directed || a < b })
        .filter(|_| random.random_range(0..10) < density)
        .collect();
    let colours = (0..size).map(|_| random.random_range(1..=palette)).collect();
    Graph { colours, edges, directed }
}

fn moved(graph: &Graph, by: &Perm) -> Graph {
    let images = graph.edges.iter().map(|&(a, b)| (by.image(a), by.image(b)));
    let mut edges: Vec<_> =
        images.map(|(a, b)| if graph.directed || a < b { (a, b) } else { (b, a) }).collect();
    edges.sort_unstable();
    let colours = by.inverse().images().map(|vertex| graph.colours[vertex]).collect();
    Graph { colours, edges, directed: graph.directed }
}

fn maps(element: &Perm, x: &Graph, y: &Graph) -> bool {
    let image = moved(x, element);
    image.colours == y.colours && image.edges == y.edges
}

/// A graph beside a relabelled copy, a copy with its colours shuffled, or a stranger of like size.
fn pairs() -> impl Iterator<Item = (Graph, Graph)> {
    (0..420).map(|seed| {
        let random = &mut seeded(seed);
        let size = random.random_range(1..=7);
        let x = random_graph(size, seed, random);
        let symmetric = Group::symmetric(size);
        let mut y = moved(&x, &symmetric.random_element(random));
        match seed % 7 {
            0 | 1 => y.colours = moved(&x, &symmetric.random_element(random)).colours,
            2 => y = random_graph(size, seed, random),
            3 => y = random_graph(size + 1, seed, random),
            _ => {}
        }
        (x, y)
    })
}

fn assert_generate(graph: &Graph, (order, generators): (BigUint, Vec<Perm>)) {
    assert_eq!(order, automorphisms(graph).order, "{graph:?}");
    assert!(generators.iter().all(|element| maps(element, graph, graph)), "{graph:?}");
    assert_eq!(Group::new(graph.len(), &generators, None, &mut seeded(0)).unwrap().order(0), order);
}

#[test]
fn the_samples_hold_both_answers() {
    let alike = pairs().filter(|(x, y)| isomorphic(x, y)).count();
    let rigid = pairs().filter(|(x, _)| automorphisms(x).generators.is_empty()).count();
    assert!((100..320).contains(&alike) && (100..320).contains(&rigid), "{alike} {rigid}");
}

#[test]
fn leaves_stand_for_colours() {
    for (x, y) in pairs() {
        for scale in [1, x.len()] {
            let oracle = &mut Oracle::default();
            let answer = coloured_isomorphic([&x, &y], scale, oracle, &mut Silent);
            assert_eq!((answer, oracle.calls()), (isomorphic(&x, &y), 1), "{x:?} {y:?}");
        }
    }
}

#[test]
fn pinning_finds_an_isomorphism() {
    for (x, y) in pairs() {
        let oracle = &mut Oracle::default();
        let found = find_isomorphism([&x, &y], oracle, &mut Silent);
        assert_eq!(found.is_some(), isomorphic(&x, &y), "{x:?} {y:?}");
        assert!(found.is_none_or(|element| maps(&element, &x, &y)), "{x:?} {y:?}");
        assert!(oracle.calls() <= 1 + x.len() * (x.len() + 1) / 2);
    }
}

#[test]
fn the_union_finds_an_isomorphism() {
    for (x, y) in pairs() {
        let oracle = &mut Oracle::default();
        let found = isomorphism_by_union([&x, &y], oracle, &mut Silent);
        assert_eq!((found.is_some(), oracle.calls()), (isomorphic(&x, &y), 1), "{x:?} {y:?}");
        assert!(found.is_none_or(|element| maps(&element, &x, &y)), "{x:?} {y:?}");
    }
}

#[test]
fn the_tower_generates_the_automorphisms() {
    for (x, _) in pairs() {
        assert_generate(&x, automorphisms_by_tower(&x, &mut Oracle::default(), &mut Silent));
    }
}

#[test]
fn isomorphisms_are_counted() {
    for (x, y) in pairs() {
        let oracle = &mut Oracle::default();
        let expected = if isomorphic(&x, &y) { automorphisms(&y).order } else { BigUint::ZERO };
        assert_eq!(count_isomorphisms([&x, &y], oracle, &mut Silent), expected, "{x:?} {y:?}");
        assert!(oracle.calls() <= 1 + x.len() * (x.len() - 1) / 2);
    }
}

#[test]
fn rigidity_is_decided() {
    for (x, _) in pairs() {
        let oracle = &mut Oracle::default();
        let is_rigid = nontrivial_move(&x, oracle, &mut Silent).is_none();
        assert_eq!(is_rigid, automorphisms(&x).generators.is_empty(), "{x:?}");
        assert!(oracle.calls() <= x.len() * (x.len() - 1) / 2);
    }
}

#[test]
fn the_stabilizer_of_the_edges_is_the_automorphism_group() {
    for (x, _) in pairs() {
        let oracle = &mut Oracle::default();
        assert_generate(&x, automorphisms_on_pairs(&x, oracle, &mut Silent).unwrap());
        assert_eq!(oracle.calls(), 1);
    }
}
