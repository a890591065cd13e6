//! The symmetric, alternating, cyclic, dihedral and dicyclic groups.

use super::{Action, Built, Order};
use crate::limits::check_degree;
use crate::perm::{Perm, Point};

fn cycle(degree: usize, points: std::ops::Range<Point>) -> Perm {
    Perm::from_cycles(degree, &[points.collect::<Vec<_>>()])
}

pub fn symmetric(n: usize) -> Built {
    let generators = vec![cycle(check_degree(n)?, 0..n), cycle(n, 0..n.min(2))];
    Ok(Action::new(n, generators, Order::Factorial { n, divisor: 1 }))
}

pub fn alternating(n: usize) -> Built {
    if check_degree(n)? < 3 {
        return Ok(Action::new(n, Vec::new(), Order::of(1)));
    }
    let generators = vec![cycle(n, 0..n - (n + 1) % 2), cycle(n, n - 3..n)];
    Ok(Action::new(n, generators, Order::Factorial { n, divisor: 2 }))
}

pub fn cyclic(n: usize) -> Built {
    if n == 0 {
        return Err("A cyclic group has order 1 or more.".into());
    }
    Ok(Action::new(n, vec![cycle(check_degree(n)?, 0..n)], Order::of(n)))
}

/// The symmetries of a regular polygon. With under three sides they need more points than corners.
pub fn dihedral(sides: usize) -> Built {
    match check_degree(sides)? {
        0 => Err("A dihedral group has order 2 or more.".into()),
        1 => cyclic(2),
        2 => Ok(Action::new(4, vec![cycle(4, 0..2), cycle(4, 2..4)], Order::of(4))),
        n => {
            let reflection = Perm::from_images((0..n).map(|corner| (n - corner) % n));
            Ok(Action::new(n, vec![cycle(n, 0..n), reflection], Order::of(2 * n)))
        }
    }
}

/// The normal subgroup of order 4 in the symmetric group on four points.
pub fn klein_four() -> Action {
    let generators = [1, 2].map(|mask| Perm::from_images((0..4).map(|point| point ^ mask)));
    Action::new(4, generators.into(), Order::of(4))
}

/// ⟨a, b | a²ᵐ = 1, b² = aᵐ, aᵇ = a⁻¹⟩ of order 4m, acting regularly. The points are aⁱ, then baⁱ.
pub fn dicyclic(order: usize) -> Built {
    if check_degree(order)? == 0 || !order.is_multiple_of(4) {
        return Err("The order of a quaternion or dicyclic group is a multiple of 4.".into());
    }
    let n = order / 2;
    let a = (0..order).map(|point| point / n * n + (point + 1) % n);
    let b = (0..n).map(|i| n + (n - i) % n).chain((0..n).map(|i| (n + n / 2 - i) % n));
    Ok(Action::new(order, vec![Perm::from_images(b), Perm::from_images(a)], Order::of(order)))
}
