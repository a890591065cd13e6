//! Fermat's test: a prime n has aⁿ ≡ a (mod n) for every a.

use num_integer::Integer;
use rand::Rng;

use crate::chain::Random;
use crate::number::Modulus;
use crate::trace::Observer;

/// One round: `power` is `base`ⁿ modulo n.
pub struct Base {
    pub base: u64,
    pub power: u64,
}

/// Whether `n`, at least 2, passes every round. A composite that is no Carmichael number passes a
/// round with probability at most 2/3.
pub fn fermat(
    n: u64,
    rounds: usize,
    random: &mut Random,
    observer: &mut impl Observer<Base>,
) -> bool {
    (0..rounds).all(|_| {
        let base = random.random_range(2.min(n - 1)..n);
        let power = Modulus(n).power(base, n);
        observer.report(|| Base { base, power });
        power == base
    })
}

pub fn is_passing_base(n: u64, base: u64) -> bool {
    Modulus(n).power(base, n) == base
}

/// How many of the bases 0 to n − 1 pass, given the prime factors of `n` in rising order. Modulo
/// each prime power they are 0 and the roots of aⁿ⁻¹ = 1.
pub fn passing_bases(n: u64, factors: &[u64]) -> u64 {
    factors.chunk_by(u64::eq).map(|power| 1 + (n - 1).gcd(&(power[0] - 1))).product()
}
