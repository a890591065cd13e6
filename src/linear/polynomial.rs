//! Polynomials over a prime field: just enough to find an irreducible factor.

use rand::Rng;

use super::PrimeField;

/// Coefficients from the constant term up, with no zero at the end.
pub type Polynomial = Vec<u32>;

/// An irreducible factor of least degree of a polynomial that is not constant.
pub fn least_factor(field: PrimeField, polynomial: &[u32], random: &mut impl Rng) -> Polynomial {
    let ring = Residues { field, modulus: polynomial };
    let mut frobenius = vec![0, 1];
    for degree in 1..=(polynomial.len() - 1) / 2 {
        // x^(p^degree) − x is the product of the irreducibles whose degree divides this one.
        frobenius = ring.power(&frobenius, field.prime());
        let common = gcd(field, polynomial.to_vec(), minus(field, &frobenius, &[0, 1]));
        if common.len() > 1 {
            return one_factor(field, common, degree, random);
        }
    }
    polynomial.to_vec()
}

/// Cantor and Zassenhaus's split of a product of distinct irreducibles of one degree.
fn one_factor(
    field: PrimeField,
    mut product: Polynomial,
    degree: usize,
    random: &mut impl Rng,
) -> Polynomial {
    let prime = field.prime();
    while product.len() > degree + 1 {
        let ring = Residues { field, modulus: &product };
        let mut conjugate =
            trimmed((1..product.len()).map(|_| random.random_range(0..prime)).collect());
        // The trace of a random residue is a random constant modulo each factor.
        let mut trace = conjugate.clone();
        for _ in 1..degree {
            conjugate = ring.power(&conjugate, prime);
            trace = minus(field, &trace, &minus(field, &[], &conjugate));
        }
        let sign = ring.power(&trace, prime / 2);
        let part = gcd(field, product.clone(), minus(field, &sign, &[1]));
        if part.len() > 1 {
            product = part;
        }
    }
    product
}

/// Arithmetic modulo a polynomial.
struct Residues<'a> {
    field: PrimeField,
    modulus: &'a [u32],
}

impl Residues<'_> {
    fn multiply(&self, a: &[u32], b: &[u32]) -> Polynomial {
        let mut product = vec![0; a.len() + b.len()];
        for (shift, &factor) in a.iter().enumerate() {
            add_multiple(self.field, &mut product[shift..], b, factor);
        }
        remainder(self.field, product, self.modulus)
    }

    fn power(&self, base: &[u32], exponent: u32) -> Polynomial {
        (0..exponent.ilog2()).rev().fold(base.to_vec(), |power, bit| {
            let square = self.multiply(&power, &power);
            if exponent >> bit & 1 == 1 { self.multiply(&square, base) } else { square }
        })
    }
}

fn gcd(field: PrimeField, mut a: Polynomial, mut b: Polynomial) -> Polynomial {
    while !b.is_empty() {
        let rest = remainder(field, a, &b);
        (a, b) = (b, rest);
    }
    a
}

fn remainder(field: PrimeField, mut a: Polynomial, divisor: &[u32]) -> Polynomial {
    let degree = divisor.len() - 1;
    let scale = field.negate(field.inverse(divisor[degree]));
    for top in (degree..a.len()).rev() {
        let factor = field.multiply(a[top], scale);
        add_multiple(field, &mut a[top - degree..], divisor, factor);
    }
    trimmed(a)
}

fn minus(field: PrimeField, a: &[u32], b: &[u32]) -> Polynomial {
    let mut difference = a.to_vec();
    difference.resize(a.len().max(b.len()), 0);
    add_multiple(field, &mut difference, b, field.negate(1));
    trimmed(difference)
}

fn add_multiple(field: PrimeField, a: &mut [u32], b: &[u32], factor: u32) {
    if factor != 0 {
        a.iter_mut().zip(b).for_each(|(x, &y)| *x = field.add(*x, field.multiply(y, factor)));
    }
}

fn trimmed(mut a: Polynomial) -> Polynomial {
    a.truncate(a.iter().rposition(|&coefficient| coefficient != 0).map_or(0, |last| last + 1));
    a
}
