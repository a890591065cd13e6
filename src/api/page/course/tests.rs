//! What the slides show, against brute force and known groups.

use std::collections::BTreeSet;

use super::CourseView::*;
use super::slide::{Diagram, Emphasis, Tile};
use super::*;
use crate::chain::seeded;
use crate::chain::tests::{closure, shuffled, some_generators};
use crate::perm::Perm;

const VIEWS: [CourseView; 18] = [
    Points, Pairs, Tuples, Sets, Cosets, Blocks, Build, Filter, Sift, Program, Words, Right, Left,
    Normal, Nested, Double, Cayley, Regular,
];

type Texts = BTreeSet<String>;

fn course(view: CourseView, fields: &[(&str, &str)]) -> Course {
    let fields = fields.iter().map(|&(name, text)| (name.into(), text.into())).collect();
    Course::new(&CourseQuery { view, fields, pages: 1 })
}

fn ending(view: CourseView, fields: &[(&str, &str)]) -> Slide {
    let course = course(view, fields);
    assert_eq!(course.outline().error, None, "{view:?} {fields:?}");
    course.slide(usize::MAX, &[]).unwrap()
}

fn headline(view: CourseView, fields: &[(&str, &str)]) -> String {
    ending(view, fields).cards.swap_remove(0).headline
}

fn text(perm: &Perm) -> String {
    let cycle = |cycle: &Vec<usize>| {
        format!("({})", Vec::from_iter(cycle.iter().map(|p| (p + 1).to_string())).join(","))
    };
    crate::page::wording::or_identity(perm.cycles().iter().map(cycle).collect())
}

fn texts(perms: &[Perm]) -> String {
    Vec::from_iter(perms.iter().map(text)).join(", ")
}

fn members(tile: &Tile) -> Vec<String> {
    let own = tile.members.iter().map(|member| member.text.clone());
    own.chain(tile.parts.iter().flat_map(members)).collect()
}

/// The tiles of a diagram as sets, once it is clear that no element is drawn twice.
fn tiles(diagram: &Diagram) -> BTreeSet<Texts> {
    let Diagram::Tiling { tiles, .. } = diagram else { panic!("{diagram:?} is no tiling") };
    let all: Vec<String> = tiles.iter().flat_map(members).collect();
    assert_eq!(all.len(), BTreeSet::from_iter(&all).len());
    tiles.iter().map(|tile| members(tile).into_iter().collect()).collect()
}

/// Groups on five points, as generators and as elements, each with two of its elements.
fn small_groups() -> impl Iterator<Item = (String, BTreeSet<Perm>, [Perm; 2])> {
    let mut random = seeded(1);
    let make = move |round: usize| {
        let mut generators = some_generators(5, &mut random);
        if round.is_multiple_of(4) {
            generators.push(shuffled(5, &mut random));
        }
        let all = closure(5, &generators);
        let picks = [7, 11].map(|k| all.iter().nth(round * k % all.len()).unwrap().clone());
        (texts(&generators), all, picks)
    };
    (0..60).map(make).filter(|(_, all, _)| all.len() > 1)
}

#[test]
fn every_coset_picture_is_the_partition_that_brute_force_finds() {
    for (group, all, [h, k]) in small_groups() {
        let (subgroup, other) = (text(&h), text(&k));
        let fields = [("group", &*group), ("subgroup", &subgroup), ("other", &other)];
        let [one, h, k] = [vec![], vec![h], vec![k]].map(|generators| closure(5, &generators));
        let truth = |left: &BTreeSet<Perm>, right: &BTreeSet<Perm>| -> BTreeSet<Texts> {
            let products = |g: &Perm| {
                left.iter().flat_map(|l| right.iter().map(move |r| text(&(&(l * g) * r)))).collect()
            };
            all.iter().map(products).collect()
        };
        assert_eq!(tiles(&ending(Right, &fields).diagrams[0]), truth(&h, &one));
        assert_eq!(tiles(&ending(Left, &fields).diagrams[0]), truth(&one, &h));
        assert_eq!(tiles(&ending(Double, &fields).diagrams[0]), truth(&h, &k));
        let both = course(Normal, &fields).slide(0, &[]).unwrap();
        assert_eq!(tiles(&both.diagrams[1]), truth(&one, &h));
        assert_eq!(
            both.cards[0].headline == "H is normal in G",
            truth(&h, &one) == truth(&one, &h)
        );
        let nested = course(Nested, &fields);
        for step in 0..=nested.outline().last {
            let tiles = tiles(&nested.slide(step, &[]).unwrap().diagrams[0]);
            assert_eq!(
                Texts::from_iter(tiles.into_iter().flatten()),
                all.iter().map(text).collect()
            );
        }
    }
}

#[test]
fn orders_and_membership_agree_with_brute_force() {
    let random = &mut seeded(2);
    for (group, all, _) in small_groups() {
        let stranger = shuffled(5, random);
        let element = text(&stranger);
        let fields = [("group", &*group), ("element", &element), ("base", "3, 1"), ("point", "2")];
        assert_eq!(headline(Build, &fields), format!("|G| = {}", all.len()));
        for view in [Sift, Program] {
            assert_eq!(
                ending(view, &fields).badge.emphasis == Emphasis::Good,
                all.contains(&stranger)
            );
        }
        let fixing = all.iter().filter(|g| g.fixes(1)).count();
        let sum = format!("{} × {fixing} = {}", all.len() / fixing, all.len());
        assert_eq!(headline(Points, &fields), sum);
        assert!(ending(Filter, &fields).say.contains(&format!("of order {fixing}.")));
    }
}

#[test]
fn every_step_of_every_view_can_be_shown_whatever_is_picked() {
    for group in ["S1", "(1,2)", "(), (2,3), (2,3)", "S4", "(1,2,3), (4,5)", "PSL(2,7)"] {
        for view in VIEWS {
            let course = course(view, &[("group", group), ("primes", "3")]);
            let outline = course.outline();
            let may_refuse = group == "S1" || (view, group) == (Regular, "PSL(2,7)");
            assert!(outline.error.is_none() || may_refuse, "{view:?} {group}: {outline:?}");
            for step in (0..=outline.last).filter(|_| outline.error.is_none()) {
                for pick in [&[][..], &[1], &[1, 1], &[0, 999], &[999, 3, 2, 1]] {
                    assert!(!course.slide(step, pick).unwrap().say.is_empty());
                }
            }
        }
    }
}

#[test]
fn known_groups_give_their_known_numbers() {
    let m24 = ("group", "M24");
    assert_eq!(headline(Build, &[m24]), "|G| = 244,823,040");
    assert_eq!(headline(Pairs, &[m24]), "276 × 887,040 = 244,823,040");
    assert_eq!(
        headline(Right, &[m24, ("subgroup", "Fix 1, 2, 3")]),
        "12,144 × 20,160 = 244,823,040"
    );
    assert_eq!(
        headline(Double, &[m24, ("subgroup", "fix 1"), ("other", "fix 1 2")]),
        "3 double cosets"
    );
    assert_eq!(headline(Blocks, &[m24]), "Primitive");
    assert!(
        ending(Blocks, &[("group", "(1,2,3,4,5,6), (2,6)(3,5)")]).say.contains("3 blocks of 2")
    );
    assert!(ending(Blocks, &[("group", "C6"), ("pair", "1 3")]).say.contains("2 blocks of 3"));
    // (1,2) is the 105th power of a permutation of order 210, and 105 is 1101001 in binary.
    assert_eq!(headline(Words, &[("primes", "4")]), "9 lines, for 105 letters");
}

#[test]
fn the_quotient_of_s4_by_the_four_group_is_not_abelian() {
    let slide = ending(Normal, &[("group", "S4"), ("subgroup", "(1,2)(3,4), (1,3)(2,4)")]);
    let Diagram::Table { rows, .. } = &slide.diagrams[1] else { panic!("no table") };
    let times = |a: usize, b: usize| rows[a + 1][b + 1].hue.unwrap();
    let pairs = || (0..6).flat_map(|a| (0..6).map(move |b| (a, b)));
    assert!(pairs().all(|(a, b)| (0..6).all(|c| times(times(a, b), c) == times(a, times(b, c)))));
    assert_eq!(pairs().filter(|&(a, b)| times(a, b) == times(b, a)).count(), 18);
}

#[test]
fn a_fault_names_its_field() {
    for (view, group, field, text) in [
        (Right, "A4", "subgroup", "(1,2)"),
        (Right, "A4", "subgroup", "fix 1, (2"),
        (Points, "A4", "point", "1 2"),
        (Blocks, "(1,2), (3,4)", "pair", "1 3"),
        (Sets, "A4", "set", "{{1,2},{3}}"),
        (Words, "", "primes", "0"),
        (Double, "M24", "subgroup", "()"),
        (Build, "Sym(200)", "group", "Sym(200)"),
        (Points, "()", "group", "()"),
    ] {
        let error = course(view, &[("group", group), (field, text)]).outline().error;
        assert_eq!(error.and_then(|error| error.field).as_deref(), Some(field), "{view:?} {text}");
    }
}
