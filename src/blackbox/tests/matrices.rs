use num_bigint::BigUint;

use super::closure;
use crate::blackbox::source::Source;
use crate::blackbox::two_group::TwoGroup;
use crate::blackbox::{Acting, BlackBox, Classical, Family, Members, order_modulo};
use crate::chain::seeded;
use crate::linear::{Matrix, Scalars};

pub fn classical(family: Family, dimension: usize, q: usize) -> (Classical, Matrix) {
    let scalars = Scalars::new(q).unwrap();
    let one = scalars.matrix(dimension, |row, column| usize::from(row == column));
    (Classical { family, dimension, scalars }, one)
}

#[test]
fn the_named_groups_have_their_orders_and_members() {
    let random = &mut seeded(1);
    let shapes = [(1, 7), (2, 2), (2, 3), (2, 9), (2, 101), (3, 4), (4, 2), (4, 3), (4, 4), (6, 2)];
    for (family, (dimension, q)) in [Family::General, Family::Special, Family::Symplectic]
        .into_iter()
        .flat_map(|family| shapes.map(|shape| (family, shape)))
        .filter(|&(family, (dimension, _))| family != Family::Symplectic || dimension % 2 == 0)
    {
        let (group, one) = classical(family, dimension, q);
        let chain = one.generate(&group.generators(), &[], usize::MAX, random).unwrap();
        assert_eq!(chain.size(), group.size(), "{family:?}({dimension},{q})");
        let around = classical(Family::General, dimension, q).0.generators();
        let mut source = Source::new(&one, &around, random);
        for element in (0..10).map(|_| source.next(random)).chain(group.generators()) {
            assert_eq!(group.has(&element), chain.has(&element));
        }
    }
}

#[test]
fn orders_of_elements_and_subgroups_agree_with_brute_force() {
    let random = &mut seeded(2);
    for (dimension, q) in [(2, 7), (3, 3), (4, 2), (2, 4)] {
        let (group, one) = classical(Family::General, dimension, q);
        let mut source = Source::new(&one, &group.generators(), random);
        for exponent in 1..=8u8 {
            let pair = [(); 2].map(|()| source.next(random).power(&exponent.into()));
            let order = order_modulo(&pair[0], &TwoGroup::trivial(&one, &[]));
            assert_eq!(order, closure(&one, &pair[..1]).len().into());
            let chain = one.generate(&pair, &[], usize::MAX, random).unwrap();
            assert_eq!(chain.size(), closure(&one, &pair).len().into());
            assert!(chain.is_certain());
        }
    }
}

#[test]
fn a_triangular_group_needs_no_long_orbit() {
    let (group, one) = classical(Family::General, 16, 2);
    let random = &mut seeded(3);
    let by = Source::new(&one, &group.generators(), random).next(random);
    let root =
        |at: usize| group.scalars.matrix(16, |i, j| usize::from(i == j || (i, j) == (at, at + 1)));
    let generators: Vec<Matrix> =
        (0..15).map(|at| by.inverted().times(&root(at)).times(&by)).collect();
    let chain = one.generate(&generators, &[], 200, random).unwrap();
    assert_eq!(chain.size(), BigUint::from(1u8) << 120);
    assert!(one.generate(&group.generators(), &[], 200, random).is_none());
}
