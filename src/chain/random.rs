//! Random elements of a group known only by its generators.

use std::ops::MulAssign;

use rand::{Rng, SeedableRng};

use super::schreier_tree::{Generator, SchreierTree};
use crate::perm::{Perm, Point};

/// The source of every random choice. It gives the same stream on every platform.
pub type Random = rand_xoshiro::Xoshiro256PlusPlus;

pub fn seeded(seed: u64) -> Random {
    Random::seed_from_u64(seed)
}

/// Nearly uniform elements at two multiplications each: product replacement with an accumulator.
pub struct ProductReplacement<E = Perm> {
    pool: Vec<E>,
    accumulator: E,
}

impl ProductReplacement {
    pub fn new<'a>(
        degree: usize,
        generators: impl IntoIterator<Item = &'a Perm>,
        random: &mut Random,
    ) -> Self {
        // Word lengths double about once a pass over the pool, and must far exceed the degree.
        let passes = 4 + degree.max(1).ilog2() as usize;
        Self::mixed(Perm::identity(degree), generators, passes, random)
    }
}

impl<E: Clone + for<'a> MulAssign<&'a E>> ProductReplacement<E> {
    /// For elements of any kind, after so many `passes` over the pool.
    pub fn mixed<'a>(
        identity: E,
        generators: impl IntoIterator<Item = &'a E>,
        passes: usize,
        random: &mut Random,
    ) -> Self
    where
        E: 'a,
    {
        let mut pool: Vec<E> = generators.into_iter().cloned().collect();
        pool.resize(pool.len().max(4) + 4, identity.clone());
        let steps = pool.len() * passes;
        let mut source = Self { pool, accumulator: identity };
        for _ in 0..steps {
            source.next(random);
        }
        source
    }

    pub fn next(&mut self, random: &mut Random) -> &E {
        let mut replaced = self.pool.swap_remove(random.random_range(0..self.pool.len()));
        replaced *= &self.pool[random.random_range(0..self.pool.len())];
        self.accumulator *= &replaced;
        self.pool.push(replaced);
        &self.accumulator
    }
}

/// Generators of a subgroup of the stabilizer of `point`: most often all of it, without proof.
pub fn sample_stabilizer(
    generators: &[Generator],
    point: Point,
    random: &mut Random,
) -> Vec<Generator> {
    const SAMPLES: usize = 8;
    const STRIDE: usize = 3;
    let (mut fixing, moving): (Vec<_>, Vec<_>) =
        generators.iter().cloned().partition(|generator| generator.fixes(point));
    let Some(first) = moving.first() else { return fixing };
    let tree = SchreierTree::new(first.degree(), point, generators);
    let mut walk = Perm::identity(first.degree());
    for _ in 0..SAMPLES {
        for _ in 0..STRIDE {
            let any = &generators[random.random_range(0..generators.len())];
            walk *= any;
            if random.random() {
                walk *= &moving[random.random_range(0..moving.len())];
            }
        }
        let mut sample = walk.clone();
        tree.divide(sample.image(point), &mut sample);
        if !sample.is_identity() && fixing.iter().all(|known| **known != sample) {
            fixing.push(Generator::new(sample));
        }
    }
    fixing
}
