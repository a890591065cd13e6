//! Bray's trick: two involutions generate a dihedral group.

use num_bigint::BigUint;

use super::element::Acting;
use super::two_group::TwoGroup;

/// What the rotation z = x⁻¹·y gives, for involutions x and y modulo a subgroup that both
/// normalize. Each case holds the exponent to raise z to.
pub enum Case {
    /// z has odd order 2m + 1, and zᵐ conjugates y to x. If y = xʰ, then h·zᵐ centralizes x, and it
    /// is as uniformly random in the centralizer as h is in the group.
    Odd(BigUint),
    /// z has even order 2m, and the half turn zᵐ commutes with x. These are involutions, and may
    /// generate far less than the centralizer.
    Even(BigUint),
}

pub fn case<E: Acting>(rotation: &E, modulo: &TwoGroup<E>) -> Case {
    let multiple = rotation.order_multiple();
    let twos = multiple.trailing_zeros().unwrap_or(0);
    let odd = multiple >> twos;
    let mut power = rotation.power(&odd);
    if modulo.contains(&power) {
        return Case::Odd(odd >> 1);
    }
    let has_ended = |_: &u64| {
        power = power.times(&power);
        modulo.contains(&power)
    };
    let squarings = (0..twos).find(has_ended).unwrap_or(0);
    Case::Even(odd << squarings)
}

/// The least k for which zᵏ lies in the subgroup. If that has two prime factors past 2¹⁶, which
/// takes a matrix of many dimensions, it may be a multiple.
pub fn order_modulo<E: Acting>(rotation: &E, modulo: &TwoGroup<E>) -> BigUint {
    let mut order = rotation.order_multiple();
    let (mut unfactored, mut primes) = (order.clone(), Vec::new());
    for divisor in (2..1u32 << 16).map(BigUint::from) {
        if divisor > unfactored {
            break;
        }
        while &unfactored % &divisor == BigUint::ZERO {
            unfactored /= &divisor;
            primes.push(divisor.clone());
        }
    }
    for prime in primes.into_iter().chain([unfactored]) {
        let less = &order / prime;
        if modulo.contains(&rotation.power(&less)) {
            order = less;
        }
    }
    order
}
