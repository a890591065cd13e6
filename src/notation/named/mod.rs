//! Groups that have names, built from their definitions on the points `0..degree`.

mod catalogue;
mod families;
mod linear;
mod mathieu;
mod products;

pub use catalogue::{Convention, group_named};
pub use families::{alternating, symmetric};
use num_bigint::BigUint;
pub use products::{direct_product, wreath_product};

use crate::perm::Perm;

/// A group, or why it cannot be built.
pub type Built = Result<Action, String>;

/// Generators on `0..degree`, with what is known of the order of their group.
#[derive(Clone, Debug)]
pub struct Action {
    pub degree: usize,
    pub generators: Vec<Perm>,
    pub order: Order,
}

impl Action {
    fn new(degree: usize, mut generators: Vec<Perm>, order: Order) -> Self {
        generators.retain(|generator| !generator.is_identity());
        generators.dedup();
        Self { degree, generators, order }
    }
}

#[derive(Clone, Debug)]
pub enum Order {
    Unknown,
    Exactly(BigUint),
    /// `n! / divisor`, worked out only if it is needed.
    Factorial {
        n: usize,
        divisor: u32,
    },
}

impl Order {
    fn of(order: usize) -> Self {
        Self::Exactly(order.into())
    }

    pub fn value(&self) -> Option<BigUint> {
        match self {
            Self::Unknown => None,
            Self::Exactly(order) => Some(order.clone()),
            Self::Factorial { n, divisor } => Some(range_product(1, n + 1) / divisor),
        }
    }

    /// The order, unless it is a large factorial, which the engine recognises for itself.
    pub fn value_if_cheap(&self) -> Option<BigUint> {
        if matches!(self, Self::Factorial { n: 201.., .. }) { None } else { self.value() }
    }
}

/// The product of `start..end`, by halves so that the factors stay of like size.
fn range_product(start: usize, end: usize) -> BigUint {
    if end - start < 32 {
        return (start..end).product();
    }
    let middle = start.midpoint(end);
    range_product(start, middle) * range_product(middle, end)
}
