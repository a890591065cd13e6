//! The two labs against brute force.

use rand::Rng;

use super::matching::{Bipartite, determinant_of_ones, random_matching};
use super::primality::*;
use super::reductions::Graph;
use crate::chain::seeded;
use crate::number::{factorize, is_prime};
use crate::trace::Silent;

fn has_divisor(n: u64) -> bool {
    (2..=n.isqrt()).any(|divisor| n.is_multiple_of(divisor))
}

#[test]
fn factoring_and_the_count_of_passing_bases_are_exact() {
    for n in 2..1200 {
        let factors = factorize(n);
        assert_eq!(is_prime(n), !has_divisor(n), "{n}");
        assert!(factors.iter().product::<u64>() == n && !factors.iter().any(|&p| has_divisor(p)));
        let passing = (0..n).filter(|&base| is_passing_base(n, base)).count() as u64;
        assert_eq!(passing_bases(n, &factors), passing, "{n}");
        assert_eq!(passing == n, is_prime(n) || n == 561 || n == 1105, "{n}");
        assert!(passing == n || 3 * passing <= 2 * n, "{n}");
    }
    assert_eq!(factorize(u64::MAX), [3, 5, 17, 257, 641, 65_537, 6_700_417]);
    assert_eq!(factorize(3_825_123_056_546_413_051), [149_491, 747_451, 34_233_211]);
    assert_eq!(factorize(4_294_967_291 * 4_294_967_291), [4_294_967_291; 2]);
}

#[test]
fn only_primes_divide_all_their_binomials() {
    for n in 2..120 {
        assert_eq!(binomials(n, n - 1).contains(&false), has_divisor(n), "{n}");
    }
}

#[test]
fn carmichael_numbers_fool_fermat_alone() {
    for n in [561, 1729, 294_409, 3_825_123_056_546_413_051] {
        assert!(fermat(n, 20, &mut seeded(n), &mut Silent), "{n}");
        assert!(!agrawal_biswas(n, 20, &mut seeded(n), &mut Silent), "{n}");
    }
}

#[test]
fn the_identity_test_tells_primes_from_composites() {
    for n in (2..400).chain([u64::MAX - 58, u64::MAX, 3u64.pow(40), 4_294_967_291u64.pow(2)]) {
        let rounds = if n < 400 { 20 } else { 2 };
        assert_eq!(agrawal_biswas(n, rounds, &mut seeded(n), &mut Silent), is_prime(n), "{n}");
    }
}

#[test]
fn a_round_of_the_identity_test_errs_within_its_bound() {
    for n in [6, 10, 12, 15, 561] {
        let passes = |&seed: &u64| agrawal_biswas(n, 1, &mut seeded(seed), &mut Silent);
        assert!((0..200).filter(passes).count() < 100, "{n}");
    }
}

/// The sum over all perfect matchings of `sign` to the number of inversions.
fn matchings(joined: &[Vec<bool>], free: &[usize], sign: i64) -> i64 {
    let Some((row, rest)) = joined.split_first() else { return 1 };
    let term = |place: usize| {
        let left = [&free[..place], &free[place + 1..]].concat();
        sign.pow(place as u32) * matchings(rest, &left, sign)
    };
    (0..free.len()).filter(|&place| row[free[place]]).map(term).sum()
}

fn square(joined: Vec<Vec<bool>>) -> Bipartite {
    let size = joined.len();
    Bipartite { sides: [(0..size).collect(), (size..2 * size).collect()], joined }
}

#[test]
fn determinants_find_the_matchings_that_exist() {
    for seed in 0..400 {
        let random = &mut seeded(seed);
        let size = random.random_range(1..=6);
        let row = |_| (0..size).map(|_| random.random_range(0..2) == 0).collect();
        let graph = square((0..size).map(row).collect());
        let all = Vec::from_iter(0..size);
        let exists = matchings(&graph.joined, &all, 1) > 0;
        assert_eq!(determinant_of_ones(&graph), matchings(&graph.joined, &all, -1));
        let found = random_matching(&graph, 1009, 4, random, &mut Silent);
        assert_eq!((found.is_some(), graph.crowded_rows().is_none()), (exists, exists));
        if let Some(columns) = found {
            assert!(all.iter().all(|&at| graph.joined[at][columns[at]] && columns.contains(&at)));
        }
        if let Some(rows) = graph.crowded_rows() {
            let is_neighbour =
                |&&column: &&usize| rows.iter().any(|&row| graph.joined[row][column]);
            assert!(all.iter().filter(is_neighbour).count() < rows.len());
        }
    }
}

#[test]
fn a_small_prime_errs_within_its_bound() {
    let path = square(vec![vec![true, false], vec![true, true]]);
    let misses =
        |&seed: &u64| random_matching(&path, 7, 1, &mut seeded(seed), &mut Silent).is_none();
    // The determinant is a product of two values, so it vanishes 13 times in 49; the bound is 2/7.
    assert!((2400..2857).contains(&(0..10_000).filter(misses).count()));
}

#[test]
fn odd_cycles_do_not_split() {
    for size in 3..9 {
        let edges = (1..size).map(|vertex| (vertex - 1, vertex)).chain([(0, size - 1)]).collect();
        let cycle = Graph { colours: vec![1; size], edges, directed: false };
        assert_eq!(Bipartite::split(&cycle).is_ok(), size % 2 == 0);
    }
}
