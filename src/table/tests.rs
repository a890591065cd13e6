use std::collections::BTreeSet;
use std::ops::ControlFlow;

use super::*;
use crate::chain::tests::{closure, shuffled};
use crate::chain::{Random, seeded};
use crate::notation::read_table;
use crate::perm::Perm;
use crate::trace::Silent;

const DIRECTIONS: [Direction; 2] = [Direction::BottomUp, Direction::TopDown];

/// Pairwise different groups that generator enumeration can still list the automorphisms of.
const SMALL: [&str; 22] = [
    "C1", "C7", "C4", "V4", "S3", "C6", "Q8", "C2 wr C2", "C4 x C2", "C2 x V4", "C3 x C3", "A4",
    "Dic3", "Q8 x C2", "C4 x C4", "AGL(1,5)", "S4", "SL(2,3)", "S3 x S3", "GL(2,3)", "C3 wr C3",
    "A5",
];
const NOT_SOLVABLE: [&str; 6] = ["S5", "SL(2,5)", "A5 x C2", "A5 x C3", "PSL(2,7)", "S5 x C2"];

fn named(text: &str) -> Table {
    read_table("table", text).unwrap().table
}

fn relabelled(table: &Table, by: &Perm) -> Table {
    let back = by.inverse();
    let row = |x| back.images().map(move |y| by.image(table.product(x, y)) as u16);
    Table::new(table.order(), back.images().flat_map(row).collect()).unwrap()
}

fn scrambled(text: &str, random: &mut Random) -> Table {
    let table = named(text);
    relabelled(&table, &shuffled(table.order(), random))
}

fn is_isomorphism(map: &Perm, from: &Table, to: &Table) -> bool {
    let keeps = |x, y| map.image(from.product(x, y)) == to.product(map.image(x), map.image(y));
    from.elements().all(|x| from.elements().all(|y| keeps(x, y)))
}

fn listed(tables: [&Table; 2], series: Option<[&Series; 2]>) -> BTreeSet<Perm> {
    let mut all = BTreeSet::new();
    let _ = Enumeration::new(tables, series, u64::MAX).run(&mut |map| {
        all.insert(map);
        ControlFlow::Continue(())
    });
    all
}

/// The group of order 81 on a, b, c and z = [b, a], with c and z central, b³ = c³ = 1 and a³ = `cube`,
/// given as exponents of c and z.
fn class_two(cube: [usize; 2]) -> Table {
    let digits = |x: usize| [27, 9, 3, 1].map(|unit| x / unit % 3);
    let product = |cell: usize| {
        let ([a, b, c, z], [a2, b2, c2, z2]) = (digits(cell / 81), digits(cell % 81));
        let [more_c, more_z] = cube.map(|exponent| (a + a2) / 3 * exponent);
        let exponents = [a + a2, b + b2, c + c2 + more_c, z + z2 + b * a2 + more_z];
        exponents.iter().fold(0, |sum, exponent| sum * 3 + exponent % 3) as u16
    };
    Table::new(81, (0..81 * 81).map(product).collect()).unwrap()
}

#[test]
fn enumeration_finds_what_trying_every_bijection_does() {
    let symmetric = |n| [Perm::from_images((1..n).chain([0])), Perm::from_cycles(n, &[[0, 1]])];
    for text in ["V4", "C4", "S3", "C6", "C7"] {
        let (from, to) = (named(text), scrambled(text, &mut seeded(1)));
        let mut truth = closure(from.order(), &symmetric(from.order()));
        truth.retain(|map| is_isomorphism(map, &from, &to));
        assert_eq!(listed([&from, &to], None), truth, "{text}");
    }
}

#[test]
fn automorphism_groups_are_those_that_enumeration_lists() {
    let random = &mut seeded(2);
    for text in SMALL.iter().chain(&NOT_SOLVABLE) {
        let table = scrambled(text, random);
        let (found, truth) =
            (automorphisms(&table, random, &mut Silent), listed([&table; 2], None));
        assert_eq!(found.order, truth.len().into(), "{text}");
        assert_eq!(closure(table.order(), &found.generators), truth, "{text}");
    }
}

#[test]
fn both_directions_keep_and_match_series_as_enumeration_does() {
    let random = &mut seeded(3);
    for text in SMALL.iter().chain(&NOT_SOLVABLE) {
        let [from, to] = [0, 1].map(|_| scrambled(text, random));
        for own in Series::all(&from).take(3) {
            let truth = listed([&from; 2], Some([&own; 2]));
            for direction in DIRECTIONS {
                let found = series_automorphisms(&own, direction, &mut Silent);
                assert_eq!(found.order, truth.len().into(), "{text} {direction:?}");
                assert_eq!(closure(from.order(), &found.generators), truth, "{text} {direction:?}");
            }
            for other in Series::all(&to).step_by(2).take(3) {
                let truth = listed([&from, &to], Some([&own, &other]));
                for direction in DIRECTIONS {
                    let found = series_isomorphism(&own, &other, direction, &mut Silent);
                    assert!(
                        found.map_or(truth.is_empty(), |map| truth.contains(&map)),
                        "{text} {direction:?}"
                    );
                }
            }
        }
    }
}

#[test]
fn series_of_different_groups_never_match() {
    for texts in [["S5", "A5 x C2"], ["SL(2,5)", "A5 x C2"], ["Q8", "C2 wr C2"], ["C9", "C3 x C3"]]
    {
        let [from, to] = texts.map(named);
        for (own, direction) in
            Series::all(&from).flat_map(|own| DIRECTIONS.map(|way| (own.clone(), way)))
        {
            assert!(
                Series::all(&to).all(|other| series_isomorphism(
                    &own,
                    &other,
                    direction,
                    &mut Silent
                )
                .is_none())
            );
        }
    }
}

#[test]
fn only_copies_of_one_group_are_isomorphic() {
    let random = &mut seeded(4);
    let tables: Vec<Table> =
        SMALL.iter().chain(&NOT_SOLVABLE).map(|text| scrambled(text, random)).collect();
    for (one, from) in tables.iter().enumerate() {
        for (other, to) in tables.iter().enumerate().filter(|(_, to)| to.order() == from.order()) {
            let to = relabelled(to, &shuffled(to.order(), random));
            let found = isomorphism(from, &to, random, &mut Silent);
            assert_eq!(found.is_ok(), one == other);
            assert!(found.iter().all(|map| is_isomorphism(map, from, &to)));
        }
    }
}

#[test]
fn the_search_tells_apart_groups_that_every_invariant_confuses() {
    // They differ in whether the commutators are cubes.
    let random = &mut seeded(5);
    let tables = [class_two([1, 0]), class_two([0, 1])];
    let [from, to] = tables.map(|table| relabelled(&table, &shuffled(81, random)));
    for (from, to) in [(&from, &to), (&to, &from)] {
        assert!(matches!(
            isomorphism(from, to, random, &mut Silent),
            Err(Difference::Series { .. })
        ));
    }
}

#[test]
fn large_automorphism_groups_have_their_known_orders() {
    let general_linear = |d: u32, p: u64| (0..d).map(|i| p.pow(d) - p.pow(i)).product::<u64>();
    for (table, order) in [
        (named("ElementaryAbelianGroup(128)"), general_linear(7, 2)),
        (named("ElementaryAbelianGroup(243)"), general_linear(5, 3)),
        (named("DihedralGroup(IsPermGroup,202)"), 101 * 100),
        (named("A6"), 1440),
        (named("A5 x V4"), 120 * 6),
        (named("ASL(2,4)"), 16 * 4 * 3 * 120),
        (class_two([0, 0]), 3u64.pow(5) * 2 * general_linear(2, 3)),
    ] {
        assert_eq!(automorphisms(&table, &mut seeded(5), &mut Silent).order, order.into());
    }
}

#[test]
fn a_flag_of_subspaces_is_kept_by_the_triangular_matrices() {
    for (order, triangular) in [(256, 1u64 << 28), (243, 32 * 3u64.pow(10)), (125, 64 * 125)] {
        let table = scrambled(&format!("ElementaryAbelianGroup({order})"), &mut seeded(6));
        for direction in DIRECTIONS {
            let found = series_automorphisms(&Series::first(&table), direction, &mut Silent);
            assert_eq!(found.order, triangular.into());
        }
    }
}

#[test]
fn every_composition_series_is_listed_once() {
    for (text, count) in [
        ("C1", 1),
        ("C12", 3),
        ("Q8", 3),
        ("C2 wr C2", 7),
        ("S4", 3),
        ("V4 x V4", 3 * 7 * 15),
        ("S5", 1),
        ("A5 x V4", 3 * 3),
        ("S5 x C2", 4),
    ] {
        let table = scrambled(text, &mut seeded(7));
        let all: Vec<Series> = Series::all(&table).collect();
        let distinct: BTreeSet<Vec<u32>> = all.iter().map(Series::depths).collect();
        assert_eq!((all.len(), distinct.len()), (count, count), "{text}");
        for series in all {
            let sets = series.terms()[1..].iter().map(|term| term.elements().to_vec());
            assert!(Series::checked(&table, &Vec::from_iter(sets)).is_ok(), "{text}");
        }
    }
}

#[test]
fn lights_test_agrees_with_trying_every_triple() {
    // Exchanging the two entries of a 2 × 2 subsquare leaves a Latin square.
    for text in ["V4", "C4", "S3", "C2 x V4", "Q8"] {
        let table = named(text);
        let n = table.order();
        let turn = table.elements().find(|&x| table.element_order(x) == 2).unwrap();
        for (x, y) in (1..n)
            .flat_map(|x| (1..n).map(move |y| (x, y)))
            .filter(|&(x, y)| x != turn && y != turn)
        {
            let mut cells: Vec<u16> =
                table.elements().flat_map(|x| table.row(x).to_vec()).collect();
            for row in [x, table.product(x, turn)] {
                cells.swap(row * n + y, row * n + table.product(turn, y));
            }
            let product = |x: usize, y: usize| usize::from(cells[x * n + y]);
            let holds =
                |[x, y, z]: [usize; 3]| product(product(x, y), z) == product(x, product(y, z));
            match Table::new(n, cells.clone()) {
                Ok(_) => {
                    assert!((0..n.pow(3)).all(|all| holds([all % n, all / n % n, all / n / n])))
                }
                Err(flaw) => {
                    assert!(matches!(flaw, Flaw::NotAssociative { triple, .. } if !holds(triple)))
                }
            }
        }
    }
}
