//! The automorphism groups that every lifting starts from: of a simple group, and of a flag.

use std::ops::ControlFlow;
use std::rc::Rc;

use super::cayley::Table;
use super::enumeration::Enumeration;
use crate::luks::{AlmostSolvable, Mark, Solvable};
use crate::perm::Perm;

/// The primes in `number`, rising, each as often as it divides it.
fn prime_factors(mut number: usize) -> Vec<usize> {
    let mut factors = Vec::new();
    while let Some(prime) = (2..=number).find(|&prime| number.is_multiple_of(prime)) {
        factors.push(prime);
        number /= prime;
    }
    factors
}

pub fn prime_divisors(number: usize) -> Vec<usize> {
    let mut primes = prime_factors(number);
    primes.dedup();
    primes
}

/// The powers 1, r, r², … of the least primitive root r.
pub fn units(prime: usize) -> Vec<usize> {
    let powers = |root: usize| -> Vec<usize> {
        let next = |&power: &usize| Some(power * root % prime).filter(|&next| next != 1);
        std::iter::successors(Some(1), next).collect()
    };
    (1..prime).map(powers).find(|powers| powers.len() == prime - 1).unwrap_or_default()
}

/// The invertible triangular matrices, on `size` vectors that are numbered by their digits in base
/// `prime`. They keep each subspace `0..primeᵏ`. In one dimension they are Aut(Cₚ).
pub fn triangular(prime: usize, size: usize) -> AlmostSolvable {
    let dimension = size.ilog(prime);
    let digit = |vector: usize, place: u32| vector / prime.pow(place) % prime;
    let adding = |from: u32, to: u32, times: usize| {
        Perm::from_images((0..size).map(|vector| {
            let (old, unit) = (digit(vector, to), prime.pow(to));
            vector - old * unit + (old + times * digit(vector, from)) % prime * unit
        }))
    };
    let mut group = Solvable::trivial();
    for distance in (1..dimension).rev() {
        for from in distance..dimension {
            group.push(adding(from, from - distance, 1), prime);
        }
    }
    let units = units(prime);
    for place in 0..dimension {
        let mut exponent = units.len();
        for factor in prime_factors(units.len()) {
            exponent /= factor;
            group.push(adding(place, place, units[exponent] - 1), factor);
        }
    }
    AlmostSolvable::solvable(size, group)
}

/// Aut(T) for a simple group T. Two elements generate T, so their images can be listed.
pub fn simple_automorphisms(simple: &Table) -> AlmostSolvable {
    let mut enumeration = Enumeration::new([simple, simple], None, u64::MAX);
    let mut all = Vec::new();
    let _ = enumeration.run(&mut |map| {
        all.push(map);
        ControlFlow::Continue(())
    });
    let block_of: Rc<[usize]> = simple.elements().collect();
    let mark = |&point: &usize| Mark { point, block_of: block_of.clone() };
    let mut group = AlmostSolvable::solvable(simple.order(), Solvable::trivial());
    group.marks = simple.generators().iter().map(mark).collect();
    group.absorb(all);
    group
}

pub fn simple_isomorphism(from: &Table, to: &Table) -> Option<Perm> {
    Enumeration::new([from, to], None, u64::MAX).first()
}
