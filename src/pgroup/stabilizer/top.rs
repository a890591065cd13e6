//! The stabilizer's generators outside the solvable subgroup S.
//!
//! The orbit's length gives the order of the stabilizer modulo S. Random elements of it are kept
//! only until their permutations generate a group of that order, which proves that they suffice.

use std::collections::HashSet;

use num_bigint::BigUint;
use rand::Rng;

use super::actor::{Acting, Actor};
use super::orbit::Orbit;
use crate::chain::{Chain, ProductReplacement, Random, product};
use crate::error::{Error, Result};
use crate::pgroup::hybrid::Hybrid;

/// How many random products in a row must sift before another generator is drawn.
const PATIENCE: usize = 6;

/// Without a permutation group, the most Schreier generators to form, and to keep.
const SCHREIER_GENERATORS: [usize; 2] = [200_000, 3_000];

/// Closes the orbit under the top generators, and replaces them with those of the stabilizer.
pub fn stabilize<'a>(
    group: &mut Hybrid<Actor<'a>>,
    orbit: &mut Orbit<'_, 'a>,
    random: &mut Random,
) -> Result<()> {
    orbit.close_under(std::mem::take(&mut group.top))?;
    group.top_order /= orbit.blocks();
    let Some(first) = orbit.outer().first().filter(|_| group.top_order.bits() > 1) else {
        return Ok(());
    };
    group.top = match group.domain.degree(first.quotient) {
        Some(degree) if orbit.blocks() > 1 => sampled(group, orbit, degree, random),
        _ => schreier_generators(orbit)?,
    };
    Ok(())
}

fn sampled<'a>(
    group: &Hybrid<Actor<'a>>,
    orbit: &Orbit<'_, 'a>,
    degree: usize,
    random: &mut Random,
) -> Vec<Actor<'a>> {
    let order = |chain: &Chain| -> BigUint { product(chain.levels.iter().map(|l| l.tree.len())) };
    let (mut chain, mut kept, mut perms) = (Chain::trivial(degree), Vec::new(), Vec::new());
    let mut source = None;
    while order(&chain) < group.top_order {
        let mut element = orbit.outer()[random.random_range(0..orbit.outer().len())].clone();
        let [before, after] =
            [(); 2].map(|()| orbit.to_block(random.random_range(0..orbit.blocks())));
        element = before.map(|before| before.then(&element)).unwrap_or(element);
        element = after.map(|after| element.then(&after)).unwrap_or(element);
        let element = orbit.stabilizing(element);
        let perm = group.domain.permutation(element.quotient, &element.automorphism);
        if let Some(residue) = chain.sift(perm.clone()) {
            chain.add_generator(residue);
            kept.push(element);
            perms.push(perm);
            source = None;
        }
        let mut streak = 0;
        while streak < PATIENCE && order(&chain) < group.top_order {
            let source =
                source.get_or_insert_with(|| ProductReplacement::new(degree, &perms, random));
            streak += 1;
            if let Some(residue) = chain.sift(source.next(random).clone()) {
                chain.add_generator(residue);
                streak = 0;
            }
        }
    }
    kept
}

fn schreier_generators<'a>(orbit: &Orbit<'_, 'a>) -> Result<Vec<Actor<'a>>> {
    let too_many = || {
        Error::new(format!(
            "The stabilizer of an orbit of {} points has too many Schreier generators, and the \
             permutation group that would thin them out is too large.",
            orbit.len()
        ))
    };
    let [formed, most] = SCHREIER_GENERATORS;
    if orbit.blocks().saturating_mul(orbit.outer().len()) > formed {
        return Err(too_many());
    }
    let mut seen = HashSet::from([orbit.outer()[0].quotient.identity().images]);
    let mut kept = Vec::new();
    for there in (0..orbit.blocks()).map(|block| orbit.to_block(block)) {
        for actor in orbit.outer() {
            let element = there.as_ref().map_or_else(|| actor.clone(), |there| there.then(actor));
            let element = orbit.stabilizing(element);
            if seen.insert(element.automorphism.images.clone()) {
                kept.push(element);
            }
        }
        if kept.len() > most {
            return Err(too_many());
        }
    }
    Ok(kept)
}
