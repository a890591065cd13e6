//! Direct and wreath products, with their points laid out as in GAP.

use super::{Action, Built, Order};
use crate::limits::{check_degree, check_generators};
use crate::perm::{Perm, Point};

/// `perm` on the points from `offset` on.
fn shifted(perm: &Perm, offset: usize, degree: usize) -> Perm {
    let moved = perm.images().map(|image| offset + image);
    Perm::from_images((0..offset).chain(moved).chain(offset + perm.degree()..degree))
}

/// Each factor acts on points of its own, after those of the factor before.
pub fn direct_product(factors: &[&Action]) -> Built {
    let degree = factors.iter().try_fold(0, |sum, factor| check_degree(sum + factor.degree))?;
    check_generators(factors.iter().map(|factor| factor.generators.len()).sum(), degree)?;
    let (mut generators, mut offset) = (Vec::new(), 0);
    for factor in factors {
        generators.extend(factor.generators.iter().map(|perm| shifted(perm, offset, degree)));
        offset += factor.degree;
    }
    let order: Option<_> = factors.iter().map(|factor| factor.order.value()).product();
    Ok(Action::new(degree, generators, order.map_or(Order::Unknown, Order::Exactly)))
}

/// `top` permutes consecutive blocks, and a copy of `base` acts within each.
pub fn wreath_product(base: &Action, top: &Action) -> Built {
    let size = base.degree;
    let degree = check_degree(size.saturating_mul(top.degree))?;
    // Conjugation by `top` supplies the copies in the other blocks of each orbit.
    let blocks = orbit_leaders(top);
    let copies = blocks.len().saturating_mul(base.generators.len());
    check_generators(copies.saturating_add(top.generators.len()), degree)?;
    let within = blocks.iter().flat_map(|block| {
        base.generators.iter().map(move |perm| shifted(perm, block * size, degree))
    });
    let between = top.generators.iter().map(|perm| {
        Perm::from_images((0..degree).map(|point| perm.image(point / size) * size + point % size))
    });
    let orders = base.order.value().zip(top.order.value());
    let order = orders.map(|(base, top_order)| base.pow(top.degree as u32) * top_order);
    let generators = within.chain(between).collect();
    Ok(Action::new(degree, generators, order.map_or(Order::Unknown, Order::Exactly)))
}

fn orbit_leaders(action: &Action) -> Vec<Point> {
    let mut seen = vec![false; action.degree];
    let mut leaders = Vec::new();
    for start in 0..action.degree {
        if std::mem::replace(&mut seen[start], true) {
            continue;
        }
        leaders.push(start);
        let mut waiting = vec![start];
        while let Some(point) = waiting.pop() {
            let images = action.generators.iter().map(|perm| perm.image(point));
            waiting.extend(images.filter(|&image| !std::mem::replace(&mut seen[image], true)));
        }
    }
    leaders
}
