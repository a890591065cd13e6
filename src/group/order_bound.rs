//! An upper bound on a group's order from its orbits and blocks.
//!
//! A group embeds in the direct product of its actions on orbits, and a transitive one in the
//! wreath product of its actions on a block and on the blocks. A chain that reaches the order of
//! that product is complete, which saves verifying the long bases that such products have.

use num_bigint::BigUint;

use super::blocks::block_system;
use crate::chain::{Generator, Group, Random, SchreierTree};
use crate::error::Result;
use crate::perm::{Perm, Point, orbits};

/// With a shorter base than this, verifying the chain is about as quick as finding the bound.
const LONG_BASE: usize = 16;

/// The group that `generators` generate, proved by its known `order`, the bound, or verification.
pub fn generated(
    degree: usize,
    generators: &[Perm],
    order: Option<&BigUint>,
    random: &mut Random,
) -> Result<Group> {
    let mut own_random = random.clone();
    let mut bound = |base_length| match order {
        None if base_length >= LONG_BASE => product_bound(degree, generators, &mut own_random),
        known => known.cloned(),
    };
    Group::with_bound(degree, generators, &mut bound, random)
}

/// The order of the product that the group embeds in, unless it is primitive on all its points.
fn product_bound(degree: usize, generators: &[Perm], random: &mut Random) -> Option<BigUint> {
    let mut parts = orbits(degree, generators);
    if parts.len() > 1 {
        parts.retain(|orbit| orbit.len() > 1);
        let is_alone = parts.len() == 1;
        let mut factor = |orbit: &Vec<Point>| {
            let action = restricted(generators, orbit);
            match is_alone {
                true => product_bound(orbit.len(), &action, random),
                false => bound(orbit.len(), &action, random),
            }
        };
        return parts.iter().map(&mut factor).product();
    }
    let blocks = block_system(generators, parts.first()?, random)?;
    let mut block_of = vec![0; degree];
    for (index, block) in blocks.iter().enumerate() {
        block.iter().for_each(|&point| block_of[point] = index);
    }
    let on_blocks = |g: &Perm| Perm::from_images(blocks.iter().map(|b| block_of[g.image(b[0])]));
    let top: Vec<Perm> = generators.iter().map(on_blocks).collect();
    let within = block_action(generators, &blocks, &block_of);
    let copies = bound(blocks[0].len(), &within, random)?.pow(blocks.len() as u32);
    Some(copies * bound(blocks.len(), &top, random)?)
}

fn bound(degree: usize, generators: &[Perm], random: &mut Random) -> Option<BigUint> {
    product_bound(degree, generators, random)
        .or_else(|| Some(Group::new(degree, generators, None, random).ok()?.order(0)))
}

/// The action on a sorted invariant set.
fn restricted(generators: &[Perm], set: &[Point]) -> Vec<Perm> {
    let index = |point| set.partition_point(|&other| other < point);
    generators.iter().map(|g| Perm::from_images(set.iter().map(|&p| index(g.image(p))))).collect()
}

/// The stabilizer of the first block, acting on that block: all its Schreier generators.
fn block_action(generators: &[Perm], blocks: &[Vec<Point>], block_of: &[usize]) -> Vec<Perm> {
    let shared: Vec<Generator> = generators.iter().cloned().map(Generator::new).collect();
    let tree = SchreierTree::new(block_of.len(), blocks[0][0], &shared);
    // Each point's place in the first block, once its own block is carried back there.
    let mut place_of = vec![0; block_of.len()];
    for block in blocks {
        for &point in block {
            let home = tree.pull_back(block[0], point);
            place_of[point] = blocks[0].partition_point(|&other| other < home);
        }
    }
    let mut action = Vec::new();
    for (block, generator) in blocks.iter().flat_map(|b| generators.iter().map(move |g| (b, g))) {
        let mut images = vec![0; block.len()];
        block.iter().for_each(|&point| images[place_of[point]] = place_of[generator.image(point)]);
        action.push(Perm::from_images(images));
    }
    action.sort_unstable();
    action.dedup();
    action
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::chain::seeded;
    use crate::chain::tests::some_generators;

    #[test]
    fn the_order_divides_the_bound_and_often_meets_it() {
        let random = &mut seeded(1);
        let mut met = 0;
        for round in 0..200 {
            let degree = 4 + round % 15;
            let generators = some_generators(degree, random);
            let order = Group::new(degree, &generators, None, random).unwrap().order(0);
            if let Some(bound) = product_bound(degree, &generators, random) {
                assert_eq!(&bound % &order, BigUint::ZERO, "{generators:?}");
                met += usize::from(bound == order);
            }
        }
        assert!(met > 20);
    }
}
