//! Small finite fields, by tables of logarithms.

/// The field of q = pᵈ elements.
///
/// An element is a number below q whose digits in base p are the coefficients of a polynomial in
/// the primitive element. So in a prime field it is the residue itself.
#[derive(Clone, Debug)]
pub struct FiniteField {
    characteristic: usize,
    degree: usize,
    powers: Vec<usize>,
    logarithms: Vec<usize>,
}

impl FiniteField {
    /// The field of this size, if it is a prime power. Takes memory in proportion to the size.
    ///
    /// The primitive element is a root of the first primitive polynomial, in Conway's order, whose
    /// norm is the least primitive root. Up to degree 3, and for every prime degree, that is the
    /// Conway polynomial.
    pub fn new(size: usize) -> Option<Self> {
        Self::first(size, |_| true)
    }

    /// The field by its Conway polynomial in every degree: the first primitive polynomial whose root
    /// has the primitive elements of all subfields among its norms.
    pub fn conway(size: usize) -> Option<Self> {
        Self::first(size, |field| {
            let degrees = (2..field.degree).filter(|&degree| field.degree.is_multiple_of(degree));
            let sizes = degrees.map(|degree| field.characteristic.pow(degree as u32));
            sizes.filter_map(Self::conway).all(|subfield| {
                let embed = |x| field.embed(&subfield, x);
                (0..subfield.size()).all(|x| embed(subfield.add(x, 1)) == field.add(embed(x), 1))
            })
        })
    }

    fn first(size: usize, suits: impl Fn(&Self) -> bool) -> Option<Self> {
        let characteristic = (2..=size).find(|&divisor| size.is_multiple_of(divisor))?;
        let degree = size.ilog(characteristic) as usize;
        if characteristic.pow(degree as u32) != size {
            return None;
        }
        let blank = Self { characteristic, degree, powers: vec![], logarithms: vec![0; size] };
        let with_powers = |powers: Vec<usize>| {
            let mut logarithms = vec![0; size];
            powers.iter().enumerate().for_each(|(exponent, &power)| logarithms[power] = exponent);
            Self { characteristic, degree, powers, logarithms }
        };
        if degree == 1 {
            let cycle = |root| full_cycle(size, |x| times_mod(x, root, size));
            return (1..size).find_map(cycle).map(with_powers);
        }
        let codes = (Self::new(characteristic)?.power(1)..size).step_by(characteristic);
        codes.filter_map(|code| blank.powers_of_root(code)).map(with_powers).find(suits)
    }

    /// An element of a subfield. Both fields must come from [`Self::conway`].
    pub fn embed(&self, subfield: &Self, x: usize) -> usize {
        let index = self.powers.len() / subfield.powers.len();
        subfield.logarithm(x).map_or(0, |exponent| self.power(exponent * index))
    }

    pub fn characteristic(&self) -> usize {
        self.characteristic
    }

    pub fn size(&self) -> usize {
        self.logarithms.len()
    }

    /// The dimension over the prime field.
    pub fn degree(&self) -> usize {
        self.degree
    }

    /// The primitive element to this power.
    pub fn power(&self, exponent: usize) -> usize {
        self.powers[exponent % self.powers.len()]
    }

    /// The power of the primitive element that `x` is, unless it is zero.
    pub fn logarithm(&self, x: usize) -> Option<usize> {
        (x != 0).then(|| self.logarithms[x])
    }

    pub fn add(&self, x: usize, y: usize) -> usize {
        let p = self.characteristic;
        self.with_digits(|place| x / place % p + y / place % p)
    }

    pub fn negate(&self, x: usize) -> usize {
        self.multiply(x, self.characteristic - 1)
    }

    pub fn multiply(&self, x: usize, y: usize) -> usize {
        self.logarithm(x).zip(self.logarithm(y)).map_or(0, |(i, j)| self.power(i + j))
    }

    /// The inverse of `x`, unless it is zero.
    pub fn inverse(&self, x: usize) -> Option<usize> {
        self.logarithm(x).map(|exponent| self.power(self.powers.len() - exponent))
    }

    /// `x` to the power of the characteristic.
    pub fn frobenius(&self, x: usize) -> usize {
        let raise = |exponent| times_mod(exponent, self.characteristic, self.powers.len());
        self.logarithm(x).map_or(0, |exponent| self.power(raise(exponent)))
    }

    /// The element whose digit at each place value is `digit(place)`, modulo p.
    fn with_digits(&self, digit: impl Fn(usize) -> usize) -> usize {
        let places = (0..self.degree as u32).map(|i| self.characteristic.pow(i));
        places.map(|place| digit(place) % self.characteristic * place).sum()
    }

    /// The powers of z where zᵈ = c₁zᵈ⁻¹ − c₂zᵈ⁻² + …, if z is primitive. The cᵢ are the digits of
    /// `code`, the highest first.
    fn powers_of_root(&self, code: usize) -> Option<Vec<usize>> {
        let (p, top) = (self.characteristic, self.size() / self.characteristic);
        let overflow = self.with_digits(|place| {
            let digit = code / place % p;
            if (top / place).ilog(p).is_multiple_of(2) { digit } else { p - digit }
        });
        full_cycle(self.size(), |x| {
            self.with_digits(|place| x % top * p / place % p + x / top * (overflow / place % p))
        })
    }
}

/// The orbit of 1 under an invertible linear `step`, if it holds every nonzero element.
fn full_cycle(size: usize, step: impl Fn(usize) -> usize) -> Option<Vec<usize>> {
    let next = |&x: &usize| Some(step(x)).filter(|&image| image != 1);
    let orbit: Vec<usize> = std::iter::successors(Some(1), next).take(size).collect();
    (orbit.len() == size - 1).then_some(orbit)
}

/// Multiplies in 64 bits, which `usize` lacks in WebAssembly.
fn times_mod(x: usize, y: usize, modulus: usize) -> usize {
    (x as u64 * y as u64 % modulus as u64) as usize
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_prime_powers_have_fields() {
        let sizes: Vec<usize> = (0..20).filter(|&q| FiniteField::new(q).is_some()).collect();
        assert_eq!(sizes, [2, 3, 4, 5, 7, 8, 9, 11, 13, 16, 17, 19]);
    }

    #[test]
    fn conway_polynomials_are_the_published_ones() {
        // zᵈ in terms of the lower powers of z, as digits in base p.
        for (size, overflow) in [(4, 0b11), (16, 0b11), (64, 0b1_1011), (256, 0b1_1101), (81, 28)] {
            let field = FiniteField::conway(size).unwrap();
            assert_eq!(field.power(field.degree()), overflow, "GF({size})");
        }
    }

    #[test]
    fn the_field_laws_hold() {
        for field in (2..=32).filter_map(FiniteField::new) {
            let q = field.size();
            for (x, y) in (0..q).flat_map(|x| (0..q).map(move |y| (x, y))) {
                let sum = field.add(x, y);
                assert_eq!(field.add(sum, field.negate(y)), x);
                assert_eq!(field.frobenius(sum), field.add(field.frobenius(x), field.frobenius(y)));
                assert!(field.inverse(x).is_none_or(|inverse| field.multiply(x, inverse) == 1));
                for z in 0..q {
                    let apart = field.add(field.multiply(x, z), field.multiply(y, z));
                    assert_eq!(field.multiply(sum, z), apart);
                }
            }
        }
    }
}
