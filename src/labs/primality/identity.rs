//! The Agrawal–Biswas test: n is prime exactly if (1 + z)ⁿ ≡ 1 + zⁿ (mod n). The two sides are
//! too long to write down, so they are compared modulo a random polynomial.

use num_bigint::BigUint;
use num_traits::Zero;
use rand::Rng;

use crate::chain::Random;
use crate::number::{Modulus, bits};
use crate::trace::Observer;

pub enum Round {
    /// n is `root` to the `exponent`. The error bound does not cover powers, so they go first.
    Power { root: u64, exponent: u32 },
    /// (1 + z)ⁿ − 1 − zⁿ left `remainder` on division by a monic polynomial, whose lower terms are
    /// `divisor`. Coefficients run from the constant up.
    Divided { divisor: Vec<u64>, remainder: Vec<u64> },
}

/// Whether `n`, at least 2, passes every round. Any composite passes a round with probability at
/// most 1/2.
pub fn agrawal_biswas(
    n: u64,
    rounds: usize,
    random: &mut Random,
    observer: &mut impl Observer<Round>,
) -> bool {
    if let Some((root, exponent)) = as_power(n) {
        observer.report(|| Round::Power { root, exponent });
        return false;
    }
    let (modulus, degree) = (Modulus(n), 2 * bits(n - 1).count());
    (0..rounds).all(|_| {
        let divisor = (0..degree).map(|_| random.random_range(0..n)).collect();
        let ring = Quotient { modulus, divisor };
        let sides = ring.linear_power(1, n).into_iter().zip(ring.linear_power(0, n));
        let mut remainder: Vec<u64> = sides.map(|(a, b)| modulus.subtract(a, b)).collect();
        remainder[0] = modulus.subtract(remainder[0], 1);
        let passes = remainder.iter().all(|&coefficient| coefficient == 0);
        observer.report(|| Round::Divided { divisor: ring.divisor, remainder });
        passes
    })
}

/// Whether n divides the binomial coefficient (n choose k), for k from 1 to `count`.
pub fn binomials(n: u64, count: u64) -> Vec<bool> {
    let mut binomial = BigUint::from(1u8);
    let next = |k: u64| {
        binomial = &binomial * BigUint::from(n - k + 1) / BigUint::from(k);
        (&binomial % BigUint::from(n)).is_zero()
    };
    (1..=count).map(next).collect()
}

fn as_power(n: u64) -> Option<(u64, u32)> {
    (2..u64::BITS).rev().find_map(|exponent| {
        let fits = |root: u64| root.checked_pow(exponent).is_some_and(|power| power <= n);
        let set_bit = |root: u64, bit: u64| if fits(root | bit) { root | bit } else { root };
        let root = (0..32).rev().map(|place| 1 << place).fold(0, set_bit);
        (root.pow(exponent) == n).then_some((root, exponent))
    })
}

/// Polynomials modulo a number and a monic polynomial.
struct Quotient {
    modulus: Modulus,
    divisor: Vec<u64>,
}

impl Quotient {
    /// (`constant` + z) to the `exponent`, by repeated squaring.
    fn linear_power(&self, constant: u64, exponent: u64) -> Vec<u64> {
        bits(exponent).fold(vec![1], |power, bit| {
            let square = self.multiply(&power, &power);
            if bit { self.multiply(&square, &[constant, 1]) } else { square }
        })
    }

    fn multiply(&self, left: &[u64], right: &[u64]) -> Vec<u64> {
        let (n, degree) = (self.modulus.0, self.divisor.len());
        // Sums are kept modulo n², which needs no division, and are reduced once each.
        let square = u128::from(n) * u128::from(n);
        let add_multiple = |sums: &mut [u128], terms: &[u64], factor: u64| {
            for (sum, &term) in sums.iter_mut().zip(terms) {
                let product = u128::from(term) * u128::from(factor);
                let room = square - product;
                *sum = if *sum >= room { *sum - room } else { *sum + product };
            }
        };
        let mut sums = vec![0; degree.max(left.len() + right.len() - 1)];
        for (shift, &factor) in right.iter().enumerate() {
            add_multiple(&mut sums[shift..], left, factor);
        }
        for top in (degree..sums.len()).rev() {
            let factor = self.modulus.subtract(0, self.modulus.reduce(sums[top]));
            add_multiple(&mut sums[top - degree..], &self.divisor, factor);
        }
        sums[..degree].iter().map(|&sum| self.modulus.reduce(sum)).collect()
    }
}
