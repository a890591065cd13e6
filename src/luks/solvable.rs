//! Solvable groups, held as polycyclic sequences. The recursion then needs no Schreier–Sims.

use num_bigint::BigUint;

use super::blocks::Blocks;
use super::divide::Divisible;
use super::transversal::Transversal;
use crate::chain::Generator;
use crate::perm::Perm;

/// Each generator normalizes the group of those before it, and enlarges it by a prime factor.
#[derive(Clone, Debug)]
pub struct Solvable {
    generators: Vec<Generator>,
    primes: Vec<usize>,
    order: BigUint,
}

impl Solvable {
    pub fn trivial() -> Self {
        Self { generators: Vec::new(), primes: Vec::new(), order: 1u8.into() }
    }

    /// Enlarges the group by a `generator` that normalizes it, and by that `prime` factor.
    pub fn push(&mut self, generator: Perm, prime: usize) {
        self.push_shared(Generator::new(generator), prime);
    }

    fn push_shared(&mut self, generator: Generator, prime: usize) {
        self.generators.push(generator);
        self.primes.push(prime);
        self.order *= prime;
    }

    /// The sequence from its foot, with the primes.
    pub fn steps(&self) -> impl Iterator<Item = (&Perm, usize)> {
        self.generators.iter().map(|generator| &**generator).zip(self.primes.iter().copied())
    }

    /// Turns the generators at `places` into a sequence for the stabilizer of `block`. Each either
    /// enlarges the orbit, and leaves `places`, or can be corrected by those before it.
    fn stabilize(&mut self, places: &mut Vec<usize>, blocks: &Blocks, block: usize) -> Transversal {
        let mut orbit = Transversal::new(blocks.count(), block);
        places.retain(|&place| {
            let generator = &mut self.generators[place];
            let image = blocks.image(block, generator);
            if !orbit.contains(image) {
                orbit.multiply(generator, self.primes[place], |from, by, _| blocks.image(from, by));
                return false;
            }
            if image != block {
                let mut corrected = Perm::clone(generator);
                orbit.divide(image, &mut corrected);
                *generator = Generator::new(corrected);
            }
            true
        });
        orbit
    }

    /// The subgroup of that `index` whose sequence is at `places`.
    fn select(&self, places: &[usize], index: usize) -> Self {
        Self {
            generators: places.iter().map(|&place| self.generators[place].clone()).collect(),
            primes: places.iter().map(|&place| self.primes[place]).collect(),
            order: &self.order / index,
        }
    }
}

impl Divisible for Solvable {
    fn generators(&self) -> &[Generator] {
        &self.generators
    }

    fn order(&self) -> &BigUint {
        &self.order
    }

    fn block_stabilizer(mut self, blocks: &Blocks, block: usize) -> (Self, Transversal) {
        let mut places = Vec::from_iter(0..self.generators.len());
        let orbit = self.stabilize(&mut places, blocks, block);
        (self.select(&places, orbit.len()), orbit)
    }

    /// A normal subgroup of prime index: the kernel on the blocks, with all but the last of the
    /// generators that lie outside it.
    fn subgroup(mut self, blocks: &Blocks) -> (Self, Transversal) {
        let all = 0..self.generators.len();
        let mut places = Vec::from_iter(all.clone());
        for block in 0..blocks.count() {
            self.stabilize(&mut places, blocks, block);
        }
        let outside: Vec<usize> =
            all.filter(|place| places.binary_search(place).is_err()).collect();
        places.extend(outside);
        let last = places.pop().expect("a transitive group has a generator");
        let prime = self.primes[last];
        let mut powers = Transversal::new(prime, 0);
        powers.multiply(&self.generators[last], prime, |from, _, exponent| from + exponent);
        (self.select(&places, prime), powers)
    }

    /// With a prime index, solutions lie in every coset or in the subgroup alone.
    fn extend(
        &mut self,
        _blocks: &Blocks,
        cosets: &Transversal,
        mut solve: impl FnMut(usize) -> Option<Perm>,
    ) -> usize {
        solve(1).map_or(1, |solution| {
            self.push(solution, cosets.len());
            cosets.len()
        })
    }
}
