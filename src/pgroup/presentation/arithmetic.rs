//! Products, powers and quotients of elements.

use super::{Element, Presentation, letters};

impl Presentation {
    pub fn multiply(&self, x: &mut [u32], y: &[u32]) {
        self.collect(x, letters(y));
    }

    pub fn product(&self, x: &[u32], y: &[u32]) -> Element {
        let mut product = x.to_vec();
        self.multiply(&mut product, y);
        product
    }

    /// Multiplies `x` by a power of `y`.
    pub fn multiply_power(&self, x: &mut [u32], y: &[u32], exponent: u32) {
        if exponent <= 1 {
            return (0..exponent).for_each(|_| self.multiply(x, y));
        }
        if y.iter().take(self.flat).all(|&early| early == 0) {
            let scaled =
                |i: usize, e| u64::from(e) * u64::from(exponent) % u64::from(self.orders[i]);
            return self.collect(x, letters(y).map(|(i, e)| (i, scaled(i, e) as u32)));
        }
        if exponent <= 3 {
            return (0..exponent).for_each(|_| self.multiply(x, y));
        }
        self.multiply_power(x, y, exponent % 2);
        self.multiply_power(x, &self.product(y, y), exponent / 2);
    }

    pub fn power(&self, x: &[u32], exponent: u32) -> Element {
        let mut power = vec![0; x.len()];
        self.multiply_power(&mut power, x, exponent);
        power
    }

    /// x⁻¹·y: the letters that must be collected into `x` to make it `y`.
    pub fn between(&self, mut x: Element, mut y: Element) -> Element {
        for i in 0..x.len() {
            y[i] = if y[i] >= x[i] { y[i] - x[i] } else { y[i] + self.orders[i] - x[i] };
            if y[i] != 0 {
                self.collect(&mut x, [(i, y[i])]);
            }
        }
        y
    }

    pub fn inverse(&self, x: &[u32]) -> Element {
        self.between(x.to_vec(), vec![0; x.len()])
    }

    /// x⁻¹·y⁻¹·x·y.
    pub fn commutator(&self, x: &[u32], y: &[u32]) -> Element {
        self.between(self.product(y, x), self.product(x, y))
    }
}
