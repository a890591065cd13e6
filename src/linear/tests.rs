//! The packed arithmetic against plain arithmetic, for every lane width.

use rand::{Rng, SeedableRng};
use rand_xoshiro::Xoshiro256PlusPlus as Random;

use super::*;

/// Runs `check` on a few shapes over the least and greatest prime of each lane width.
fn for_all_shapes(check: impl Fn([usize; 3], &mut dyn FnMut(usize, usize) -> Matrix)) {
    let mut random = Random::seed_from_u64(1);
    for prime in [2, 3, 5, 7, 11, 127, 131, 32749, 32771, 2_147_483_647] {
        let field = PrimeField::new(prime).unwrap();
        for shape in [[0, 0, 0], [2, 0, 3], [1, 1, 1], [3, 5, 2], [16, 16, 16], [9, 67, 17]] {
            check(shape, &mut |height, width| {
                Matrix::from_fn(field, height, width, |_, _| match random.random_range(0..4) {
                    0 => 0,
                    1 => prime - 1,
                    _ => random.random_range(0..prime),
                })
            });
        }
    }
}

#[test]
fn only_primes_below_the_limit_are_fields() {
    let primes: Vec<u32> = (0..30).filter(|&size| PrimeField::new(size).is_some()).collect();
    assert_eq!(primes, [2, 3, 5, 7, 11, 13, 17, 19, 23, 29]);
    assert_eq!(PrimeField::new(2_147_483_659), None);
}

#[test]
fn products_and_sums_agree_with_plain_arithmetic() {
    for_all_shapes(|[height, inner, width], any| {
        let (a, b, c) = (any(height, inner), any(inner, width), any(height, inner));
        let field = a.field();
        let product = Matrix::from_fn(field, height, width, |i, j| {
            (0..inner).fold(0, |sum, k| field.add(sum, field.multiply(a.get(i, k), b.get(k, j))))
        });
        assert_eq!(&a * &b, product);
        assert!(a.rows().map(|row| &row * &b).eq(product.rows()));
        assert_eq!(&b.transpose() * &a.transpose(), product.transpose());
        let sum = Matrix::from_fn(field, height, inner, |i, j| a.get(i, j) + c.get(i, j));
        assert_eq!((&a + &c, &sum - &c), (sum, a));
    });
}

#[test]
fn inverses_and_determinants_multiply() {
    for_all_shapes(|[size, ..], any| {
        let (a, b) = (any(size, size), any(size, size));
        assert_eq!((&a * &b).determinant(), a.field().multiply(a.determinant(), b.determinant()));
        assert_eq!(a.inverse().is_some(), a.determinant() != 0);
        assert!(a.inverse().is_none_or(|inverse| (&a * &inverse).is_identity()));
    });
}

#[test]
fn rank_and_nullity_add_up() {
    for_all_shapes(|[rank, height, width], any| {
        let matrix = &any(height, rank) * &any(rank, width);
        let kernel = matrix.null_space();
        assert!((kernel.basis() * &matrix).is_zero());
        assert_eq!(kernel.dimension() + matrix.rank(), height);
        let span = Subspace::span(matrix.field(), width, matrix.rows());
        assert_eq!(span, Subspace::row_space(matrix.clone()));
        assert!(matrix.rows().all(|row| &span.coordinates(&row) * span.basis() == row));
    });
}

#[test]
fn sums_and_intersections_obey_the_dimension_formula() {
    for_all_shapes(|[first, length, second], any| {
        let shared = Subspace::row_space(any(2, length));
        let [a, b] =
            [first, second].map(|rank| Subspace::row_space(any(rank, length)).sum(&shared));
        let (sum, meet) = (a.sum(&b), a.intersection(&b));
        assert_eq!(sum.dimension() + meet.dimension(), a.dimension() + b.dimension());
        assert!(meet.includes(&shared) && a.includes(&meet) && b.includes(&meet));
        assert!(sum.includes(&a) && sum.includes(&b));
    });
}
