//! The stabilizer of a flag in GL(d,p): block triangular matrices.

use std::ops::Range;
use std::rc::Rc;

use num_bigint::BigUint;

use crate::linear::{Matrix, PrimeField};
use crate::number::factorize;
use crate::pgroup::hybrid::{Domain, Flag, Hybrid};

/// P is the part above the blocks, S adds a scalar on each block, and the top is a product of
/// projective groups.
pub fn parabolic(flag: &Rc<Flag>) -> Hybrid<Matrix> {
    let (field, blocks) = (flag.basis.field(), &flag.blocks);
    let mut unipotent = Vec::new();
    for distance in 1..blocks.len() {
        for (from, to) in blocks.iter().zip(&blocks[distance..]) {
            for row in from.clone() {
                unipotent.extend(to.clone().map(|column| with_entries(flag, [(row, column, 1)])));
            }
        }
    }
    Hybrid {
        top: blocks.iter().flat_map(|block| block_generators(flag, block)).collect(),
        top_order: blocks.iter().map(|block| projective_order(field, block.len())).product(),
        domain: Domain::Lines(flag.clone()),
        solvable: blocks.iter().flat_map(|block| scalars(flag, block)).collect(),
        unipotent,
    }
}

/// The order of PGL(`dimension`, p).
pub fn projective_order(field: PrimeField, dimension: usize) -> BigUint {
    let power = |exponent: usize| BigUint::from(field.prime()).pow(exponent as u32);
    (2..=dimension).map(|k| (power(k) - 1u8) * power(k - 1)).product()
}

/// Generators of the general linear group on a block, modulo its scalars.
pub fn block_generators(flag: &Flag, block: &Range<usize>) -> Vec<Matrix> {
    let (field, first) = (flag.basis.field(), block.start);
    if block.len() == 1 {
        return Vec::new();
    }
    let next = |k: usize| if k + 1 == block.end { first } else { k + 1 };
    let cycle = block.clone().flat_map(|k| [(k, k, 0), (k, next(k), 1)]);
    let mut generators =
        vec![with_entries(flag, cycle), with_entries(flag, [(first, first + 1, 1)])];
    if field.prime() > 2 {
        generators.push(with_entries(flag, [(first, first, primitive_root(field))]));
    }
    generators
}

/// A polycyclic sequence for the scalars on a block.
pub fn scalars(flag: &Flag, block: &Range<usize>) -> Vec<(Matrix, u32)> {
    let field = flag.basis.field();
    let mut scalar = primitive_root(field);
    let sequence = unit_factors(field).into_iter().map(|order| {
        let matrix = with_entries(flag, block.clone().map(|k| (k, k, scalar)));
        scalar = field.power(scalar, order);
        (matrix, order)
    });
    sequence.collect()
}

/// The map that, in the flag's basis, is the identity but for these entries.
fn with_entries(flag: &Flag, entries: impl IntoIterator<Item = (usize, usize, u32)>) -> Matrix {
    let mut matrix = Matrix::identity(flag.basis.field(), flag.basis.height());
    entries.into_iter().for_each(|(row, column, value)| matrix.set(row, column, value));
    &(&flag.inverse * &matrix) * &flag.basis
}

/// The prime factors of p − 1, with repeats.
fn unit_factors(field: PrimeField) -> Vec<u32> {
    match field.prime() - 1 {
        1 => Vec::new(),
        units => factorize(units.into()).into_iter().map(|factor| factor as u32).collect(),
    }
}

fn primitive_root(field: PrimeField) -> u32 {
    let (units, factors) = (field.prime() - 1, unit_factors(field));
    let is_primitive = |&root: &u32| factors.iter().all(|q| field.power(root, units / q) != 1);
    (1..=units).find(is_primitive).unwrap_or(1)
}
