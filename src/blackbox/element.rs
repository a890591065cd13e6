//! What the method asks of a group's elements.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::ops::MulAssign;

use num_bigint::BigUint;

use crate::chain::Random;

/// An element of a black-box group: it can be multiplied, inverted and compared, and has an order.
/// Random elements come from these by product replacement.
pub trait BlackBox: Clone + Eq + Hash + for<'a> MulAssign<&'a Self> + 'static {
    /// The identity of this element's group.
    fn one(&self) -> Self;

    fn is_one(&self) -> bool;

    fn times(&self, then: &Self) -> Self;

    fn inverted(&self) -> Self;

    /// The order, or a multiple of it that needs no factoring.
    fn order_multiple(&self) -> BigUint;

    /// Roughly the nanoseconds that a product takes. Budgets count in these, and never in time.
    fn cost(&self) -> u64;

    fn power(&self, exponent: &BigUint) -> Self {
        let Some(top) = exponent.bits().checked_sub(1) else { return self.one() };
        (0..top).rev().fold(self.clone(), |power, bit| {
            let square = power.times(&power);
            if exponent.bit(bit) { square.times(self) } else { square }
        })
    }
}

/// An element with its inverse, for conjugating by it many times.
#[derive(Clone)]
pub struct Invertible<E> {
    pub forward: E,
    pub backward: E,
}

impl<E: BlackBox> Invertible<E> {
    pub fn new(forward: E) -> Self {
        Self { backward: forward.inverted(), forward }
    }

    /// `x^g = g⁻¹·x·g`, where g is this element.
    pub fn conjugate(&self, x: &E) -> E {
        self.backward.times(x).times(&self.forward)
    }

    /// `[x, g] = x⁻¹·x^g`.
    pub fn commutator(&self, x: &E) -> E {
        x.inverted().times(&self.conjugate(x))
    }
}

/// A homomorphism onto a smaller action of a group.
pub type Quotient<E> = Box<dyn Fn(&E) -> E>;

/// What conjugation cannot change about an element.
#[derive(Clone, Copy)]
pub struct Shape {
    /// How many points, or dimensions, it moves.
    pub moved: usize,
    pub fingerprint: u64,
}

/// A black box that can be opened: its elements act on points. The bookkeeping around the method
/// needs that, to test membership in X and to give orders.
pub trait Acting: BlackBox {
    type Point: Clone + Ord + Hash;

    fn image_of(&self, point: &Self::Point) -> Self::Point;

    /// Points that only the identity fixes, with short orbits under `elements` if it can be helped.
    fn base(&self, elements: &[Self]) -> Vec<Self::Point>;

    fn shape(&self) -> Shape;

    /// Proper quotients of the group that `generators` generate, each little finer than the
    /// earlier.
    fn quotients(generators: &[Self], random: &mut Random) -> Vec<Quotient<Self>>;

    /// A stabilizer chain, unless it needs more than `most` points. `hints` lie in the group, and
    /// may help to find short orbits.
    fn generate(
        &self,
        generators: &[Self],
        hints: &[Self],
        most: usize,
        random: &mut Random,
    ) -> Option<Box<dyn Members<Self>>>;
}

/// A group whose order and members are known.
pub trait Members<E> {
    fn size(&self) -> BigUint;

    /// A yes is always right. So is a no, if [`Self::is_certain`].
    fn has(&self, element: &E) -> bool;

    /// Whether the size is proved, and not merely very likely. Finding out may take a moment.
    fn is_certain(&self) -> bool {
        true
    }
}

pub fn fingerprint(value: &impl Hash) -> u64 {
    let mut hasher = DefaultHasher::new();
    value.hash(&mut hasher);
    hasher.finish()
}
