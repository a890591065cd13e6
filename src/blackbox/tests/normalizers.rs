use std::collections::HashSet;

use num_bigint::BigUint;

use super::closure;
use super::matrices::classical;
use crate::blackbox::element::Invertible;
use crate::blackbox::series::Subject;
use crate::blackbox::source::Source;
use crate::blackbox::{Acting, Ambient, Event, Evidence, Extras, Family, Normalizer, normalizer};
use crate::chain::{Random, seeded};
use crate::notation::{Field, Kind, read};
use crate::perm::Perm;
use crate::trace::{Observer, Silent};

const ALL: Extras = Extras { colours: true, completion: true };
const PAPER: Extras = Extras { colours: false, completion: false };

fn ambient<E: Acting>(generators: &[E]) -> Ambient<E> {
    Ambient { one: generators[0].one(), generators: generators.to_vec(), members: None }
}

fn permutations<const N: usize>(texts: [&str; N]) -> [Vec<Perm>; N] {
    let names = ["group", "subgroup"];
    let field = |at: usize| Field { name: names[at], kind: Kind::Group, text: texts[at] };
    let inputs = read(&(0..N).map(field).collect::<Vec<_>>()).unwrap();
    std::array::from_fn(|at| inputs.group(names[at]).unwrap().generators.clone())
}

fn run(
    texts: [&str; 2],
    extras: Extras,
    observer: &mut impl for<'a> Observer<Event<'a, Perm>>,
) -> Normalizer<Perm> {
    let [group, subgroup] = permutations(texts);
    normalizer(&ambient(&group), &subgroup, extras, &mut seeded(1), observer).unwrap()
}

/// Whether some event is of a kind.
struct Saw<F>(F, bool);

impl<'a, F: Fn(&Event<Perm>) -> bool> Observer<Event<'a, Perm>> for Saw<F> {
    fn report(&mut self, event: impl FnOnce() -> Event<'a, Perm>) {
        self.1 |= self.0(&event());
    }
}

/// The 2-parts of random elements, as many as `count` that generate a 2-group.
fn random_two_group<E: Acting>(generators: &[E], count: usize, random: &mut Random) -> Vec<E> {
    let (one, mut chosen) = (generators[0].one(), Vec::new());
    let mut source = Source::new(&one, generators, random);
    for _ in 0..40 * count {
        let element = source.next(random);
        let order = element.order_multiple();
        chosen.push(element.power(&(&order >> order.trailing_zeros().unwrap())));
        if chosen.last().is_some_and(E::is_one) || Subject::new(&one, &chosen, random).is_err() {
            chosen.pop();
        }
        if chosen.len() == count {
            break;
        }
    }
    chosen
}

/// Both the full method and the paper's part of it, on 2-subgroups of the group `around` G.
fn compare_with_brute_force<E: Acting>(generators: &[E], around: &[E]) {
    let (one, random) = (generators[0].one(), &mut seeded(7));
    let all = closure(&one, generators);
    for count in [0, 1, 1, 2, 2, 3] {
        let subgroup = random_two_group(around, count, random);
        let members = closure(&one, &subgroup);
        let (mut whole, mut core) = (HashSet::new(), Vec::new());
        for g in &all {
            let by = Invertible::new(g.clone());
            if subgroup.iter().all(|x| members.contains(&by.conjugate(x))) {
                whole.insert(g.clone());
                let is_two_element = g.power(&BigUint::from(64u8)).is_one();
                let is_central = subgroup.iter().all(|x| by.conjugate(x) == *x);
                core.extend((is_two_element || is_central).then(|| g.clone()));
            }
        }
        let found = normalizer(&ambient(generators), &subgroup, ALL, random, &mut Silent).unwrap();
        assert!(closure(&one, &found.generators) == whole);
        assert_eq!(found.order, Some(whole.len().into()));
        assert_eq!(found.is_inside, Some(members.is_subset(&all)));
        let found =
            normalizer(&ambient(generators), &subgroup, PAPER, random, &mut Silent).unwrap();
        let found = closure(&one, &found.generators);
        assert!(found.is_subset(&whole) && core.iter().all(|g| found.contains(g)));
    }
}

#[test]
fn small_permutation_groups_agree_with_brute_force() {
    for name in ["S6", "A7", "M11", "PSL(2,8)", "AGL(3,2)", "C2 wr S4", "A4 wr C2", "S3 x SL(2,3)"]
    {
        let [group] = permutations([name]);
        compare_with_brute_force(&group, &group);
    }
}

#[test]
fn small_matrix_groups_agree_with_brute_force() {
    use Family::*;
    for (family, dimension, q) in
        [(General, 2, 5), (Special, 2, 9), (Special, 3, 3), (Symplectic, 4, 2)]
    {
        let generators = classical(family, dimension, q).0.generators();
        compare_with_brute_force(&generators, &generators);
    }
}

#[test]
fn a_subgroup_need_not_lie_in_the_group() {
    for texts in [["A6", "S6"], ["PSL(2,7)", "S8"]] {
        let [group, around] = permutations(texts);
        compare_with_brute_force(&group, &around);
    }
}

#[test]
fn the_paper_alone_misses_an_odd_quotient_and_does_not_claim_it() {
    let texts = ["A5", "(1,2)(3,4), (1,3)(2,4)"];
    let alone = run(texts, PAPER, &mut Silent);
    assert_eq!((alone.order, alone.evidence), (Some(4u8.into()), Evidence::MonteCarlo));
    let mut grew = Saw(|event: &Event<Perm>| matches!(event, Event::Grew { .. }), false);
    let whole = run(texts, ALL, &mut grew);
    assert_eq!(
        (whole.order, whole.evidence, grew.1),
        (Some(12u8.into()), Evidence::Counted(5), true)
    );
}

#[test]
fn climbing_finds_what_the_involutions_do_not_generate() {
    // N induces a cyclic group of order 4 on the base group of one copy.
    let found = run(["(C2 wr C4) wr C2", "(1,2), (3,4), (5,6), (7,8)"], PAPER, &mut Silent);
    assert_eq!(found.order, Some((64u32 * 64).into()));
}

#[test]
fn an_involution_inside_a_normal_two_subgroup_is_centralized() {
    // It has 12,870 conjugates, which all commute, so Bray's trick only ever gives the even case.
    let x: String = (0..8).map(|at| format!("({},{})", 2 * at + 1, 2 * at + 2)).collect();
    let found = run(["C2 wr S16", &x], ALL, &mut Silent);
    assert_eq!(found.order, Some((65_536u64 * 40_320 * 40_320).into()));
}

#[test]
fn very_many_commuting_conjugates_are_taken_by_stages() {
    let copies = ["(C2 wr C8)"; 10].join(" x ");
    let x: String = (0..10).map(|at| format!("({},{})", 16 * at + 1, 16 * at + 2)).collect();
    let mut staged = Saw(|event: &Event<Perm>| matches!(event, Event::Staged { .. }), false);
    let found = run([&copies, &x], ALL, &mut staged);
    assert_eq!((found.order, staged.1), (Some(BigUint::from(1u8) << 80), true));
}

#[test]
fn a_wide_layer_is_sampled() {
    let x: Vec<String> = (0..9).map(|at| format!("({},{})", 2 * at + 1, 2 * at + 2)).collect();
    let mut sampled = Saw(|event: &Event<Perm>| matches!(event, Event::Sampling), false);
    let found = run(["S18", &x.join(",")], PAPER, &mut sampled);
    assert_eq!((found.order, sampled.1), (Some((512u32 * 362_880).into()), true));
}

#[test]
fn what_is_no_two_group_is_refused() {
    for (text, words) in [("(1,2), (3,4,5)", "its generator 2"), ("(1,2), (2,3)", "a product")] {
        let [group, subgroup] = permutations(["S5", text]);
        let outcome = normalizer(&ambient(&group), &subgroup, ALL, &mut seeded(1), &mut Silent);
        assert!(outcome.is_err_and(|error| error.message.contains(words)));
    }
}
