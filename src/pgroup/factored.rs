//! The prime factors of the order of a group of automorphisms.

use std::collections::BTreeMap;

use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::{One, ToPrimitive, Zero};

use crate::number::factorize;

/// How many divisors are tried on a factor of over 64 bits.
const TRIALS: u64 = 20_000;

/// The factors of a divisor of a power of p times |GL(rank, p)|, rising, with their exponents.
/// Those below 2⁶⁴ are prime; a larger one may not be.
pub fn factored(order: &BigUint, prime: u32, rank: usize) -> Vec<(BigUint, u32)> {
    let (mut rest, mut factors) = (order.clone(), BTreeMap::new());
    let mut remove = |rest: &mut BigUint, factor: BigUint| {
        while (&*rest % &factor).is_zero() {
            *rest /= &factor;
            *factors.entry(factor.clone()).or_insert(0) += 1;
        }
    };
    remove(&mut rest, prime.into());
    for degree in 1..=rank as u64 {
        // The primes left in this divide no earlier pᵏ − 1, so they are 1 modulo the degree.
        let mut part = rest.gcd(&(BigUint::from(prime).pow(degree as u32) - 1u8));
        for divisor in (1..=TRIALS).map(|multiple| multiple * degree + 1) {
            if part.bits() <= 64 {
                break;
            }
            while (&part % divisor).is_zero() {
                part /= divisor;
                remove(&mut rest, divisor.into());
            }
        }
        match part.to_u64() {
            Some(1) => {}
            Some(small) => factorize(small).into_iter().for_each(|q| remove(&mut rest, q.into())),
            None => remove(&mut rest, part),
        }
    }
    if !rest.is_one() {
        factors.insert(rest, 1);
    }
    factors.into_iter().collect()
}
