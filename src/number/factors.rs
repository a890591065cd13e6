//! The truth about a 64-bit number.

use num_integer::Integer;

use super::Modulus;

/// No composite below 2⁶⁴ passes the Miller–Rabin test to all of these bases.
const BASES: [u64; 12] = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37];

pub fn is_prime(n: u64) -> bool {
    if n <= 37 {
        return BASES.contains(&n);
    }
    let (modulus, twos) = (Modulus(n), (n - 1).trailing_zeros());
    BASES.iter().all(|&base| {
        let odd_power = modulus.power(base, (n - 1) >> twos);
        odd_power == 1 || (0..twos).any(|two| modulus.power(odd_power, 1 << two) == n - 1)
    })
}

/// The prime factors of `n`, at least 2, in rising order and with repeats.
pub fn factorize(n: u64) -> Vec<u64> {
    let (mut primes, mut pending) = (Vec::new(), vec![n]);
    while let Some(part) = pending.pop() {
        if is_prime(part) {
            primes.insert(primes.partition_point(|&prime| prime < part), part);
        } else {
            let divisor = proper_divisor(part);
            pending.extend([divisor, part / divisor]);
        }
    }
    primes
}

/// Trial division, then Pollard's rho method.
fn proper_divisor(composite: u64) -> u64 {
    if let Some(small) = (2..1000).find(|&small| composite.is_multiple_of(small)) {
        return small;
    }
    let (modulus, mut shift) = (Modulus(composite), 0);
    loop {
        shift += 1;
        let next = |x| modulus.add(modulus.multiply(x, x), shift);
        let (mut slow, mut fast, mut divisor) = (2, 2, 1);
        while divisor == 1 {
            (slow, fast) = (next(slow), next(next(fast)));
            divisor = composite.gcd(&slow.abs_diff(fast));
        }
        if divisor < composite {
            return divisor;
        }
    }
}
