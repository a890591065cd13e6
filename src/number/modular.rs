//! Arithmetic modulo a 64-bit number.

/// The integers modulo this number. Arguments must be reduced already.
#[derive(Clone, Copy)]
pub struct Modulus(pub u64);

impl Modulus {
    pub fn add(self, a: u64, b: u64) -> u64 {
        self.subtract(a, self.0 - b)
    }

    pub fn subtract(self, a: u64, b: u64) -> u64 {
        if a >= b { a - b } else { self.0 - (b - a) }
    }

    pub fn multiply(self, a: u64, b: u64) -> u64 {
        self.reduce(u128::from(a) * u128::from(b))
    }

    pub fn reduce(self, wide: u128) -> u64 {
        (wide % u128::from(self.0)) as u64
    }

    pub fn power(self, base: u64, exponent: u64) -> u64 {
        bits(exponent).fold(1, |power, bit| {
            let square = self.multiply(power, power);
            if bit { self.multiply(square, base) } else { square }
        })
    }
}

/// The binary digits of `number`, from the leading one down.
pub fn bits(number: u64) -> impl Iterator<Item = bool> {
    (0..u64::BITS - number.leading_zeros()).rev().map(move |place| (number >> place) & 1 == 1)
}
