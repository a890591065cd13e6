//! Building a chain from generators: randomized Schreier–Sims.

use num_bigint::BigUint;

use super::giant::Giant;
use super::group::{Group, product};
use super::random::{ProductReplacement, Random};
use super::stabilizer_chain::Chain;
use super::verify::missing_element;
use crate::error::{Error, Result};
use crate::perm::Perm;

/// The most that base length × degree may reach. A chain takes some 25 bytes for each.
pub const MAX_CHAIN_SIZE: usize = 8_000_000;

/// How many random elements in a row must sift before verification is worth starting.
const PATIENCE: usize = 12;

/// An upper bound on the order, if one is worth finding for a base of the given length.
pub type OrderBound<'a> = &'a mut dyn FnMut(usize) -> Option<BigUint>;

/// Sifts random elements until the chain seems complete, and then proves that it is: by reaching
/// the `bound`, by recognising a symmetric or alternating group, or by verification.
pub fn randomized(
    degree: usize,
    generators: &[Perm],
    bound: OrderBound,
    random: &mut Random,
) -> Result<Group> {
    let mut chain = Chain::trivial(degree);
    let mut source = ProductReplacement::new(degree, generators, random);
    let moved = (0..degree).filter(|&point| generators.iter().any(|g| !g.fixes(point))).count();
    let (mut unchecked, mut most) = (0, None);
    loop {
        let mut streak = 0;
        while streak < PATIENCE {
            let Some(residue) = chain.sift(source.next(random).clone()) else {
                streak += 1;
                continue;
            };
            streak = 0;
            unchecked = unchecked.max(chain.add_generator(residue) + 1);
            if let Some(giant) = Giant::recognise(&chain, moved, generators) {
                return Ok(Group::Giant(giant));
            }
            refuse_if_too_large(&chain)?;
        }
        // Trees grown early had few generators to choose from.
        for level in 0..unchecked {
            chain.regrow_tree(level, chain.levels[level].tree.len());
        }
        let lengths = chain.levels.iter().map(|level| level.tree.len());
        if *most.get_or_insert_with(|| bound(chain.levels.len())) == Some(product(lengths)) {
            return Ok(Group::Chain(chain));
        }
        let mut missing = generators.iter().find_map(|generator| chain.sift(generator.clone()));
        while missing.is_none() && unchecked > 0 {
            missing = missing_element(&chain, unchecked - 1);
            unchecked -= usize::from(missing.is_none());
        }
        match missing {
            Some(residue) => unchecked = unchecked.max(chain.add_generator(residue) + 1),
            None => return Ok(Group::Chain(chain)),
        }
    }
}

fn refuse_if_too_large(chain: &Chain) -> Result<()> {
    let (length, degree) = (chain.levels.len(), chain.degree);
    if length * degree <= MAX_CHAIN_SIZE {
        return Ok(());
    }
    Err(Error::new(format!(
        "This group is too large: it needs {length} or more base points among {degree} points, \
         and the limit on their product is {MAX_CHAIN_SIZE}."
    )))
}
