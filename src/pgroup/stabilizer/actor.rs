//! An automorphism together with its matrix on the dual of M.

use crate::linear::Matrix;
use crate::pgroup::automorphism::{Automorphism, Quotient};

#[derive(Clone)]
pub struct Actor<'a> {
    pub quotient: Quotient<'a>,
    pub automorphism: Automorphism,
    pub matrix: Matrix,
}

impl Actor<'_> {
    pub fn inverse(&self) -> Self {
        Self {
            quotient: self.quotient,
            automorphism: self.quotient.inverse(&self.automorphism),
            matrix: self.matrix.inverse().expect("an automorphism acts invertibly"),
        }
    }
}

/// A group element that acts by a matrix.
pub trait Acting: Clone {
    fn matrix(&self) -> &Matrix;
    fn then(&self, next: &Self) -> Self;

    /// A power of this element, and then `next`.
    fn power_then(&self, exponent: u32, next: Self) -> Self {
        if exponent <= 3 {
            return (0..exponent).fold(next, |product, _| self.then(&product));
        }
        self.then(self).power_then(exponent / 2, self.power_then(exponent % 2, next))
    }

    /// A positive power.
    fn power(&self, exponent: u32) -> Self {
        self.power_then(exponent - 1, self.clone())
    }
}

impl Acting for Matrix {
    fn matrix(&self) -> &Matrix {
        self
    }

    fn then(&self, next: &Self) -> Self {
        self * next
    }
}

impl Acting for Actor<'_> {
    fn matrix(&self) -> &Matrix {
        &self.matrix
    }

    /// Acting on linear forms reverses the order of composition.
    fn then(&self, next: &Self) -> Self {
        Self {
            quotient: self.quotient,
            automorphism: self.quotient.compose(&self.automorphism, &next.automorphism),
            matrix: &self.matrix * &next.matrix,
        }
    }
}

/// The product of positive powers, unless there are none.
pub fn product<'w, T: Acting + 'w>(
    word: impl DoubleEndedIterator<Item = (&'w T, u32)>,
) -> Option<T> {
    word.rfold(None, |later, (factor, exponent)| match later {
        Some(later) => Some(factor.power_then(exponent, later)),
        None => Some(factor.power(exponent)),
    })
}
