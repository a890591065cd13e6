//! Permutations as a black box.

use num_bigint::BigUint;
use num_integer::Integer;

use super::element::{Acting, BlackBox, Members, Quotient, Shape, fingerprint};
use super::source::{PATIENCE, Source};
use crate::chain::{Chain, Group, Random, seeded};
use crate::group::{block_system, generated};
use crate::perm::{Perm, Point, orbits};

/// The longest base of a chain that is verified.
const SHORT_BASE: usize = 64;

impl BlackBox for Perm {
    fn one(&self) -> Self {
        Self::identity(self.degree())
    }

    fn is_one(&self) -> bool {
        self.is_identity()
    }

    fn times(&self, then: &Self) -> Self {
        self * then
    }

    fn inverted(&self) -> Self {
        self.inverse()
    }

    fn order_multiple(&self) -> BigUint {
        let mut lengths = cycle_type(self);
        lengths.dedup();
        lengths.into_iter().fold(1u8.into(), |order, length| order.lcm(&length.into()))
    }

    fn cost(&self) -> u64 {
        self.degree() as u64 + 40
    }
}

impl Acting for Perm {
    type Point = Point;

    fn image_of(&self, point: &Point) -> Point {
        self.image(*point)
    }

    fn base(&self, _: &[Self]) -> Vec<Point> {
        (0..self.degree()).collect()
    }

    fn shape(&self) -> Shape {
        let lengths = cycle_type(self);
        Shape { moved: lengths.iter().sum(), fingerprint: fingerprint(&lengths) }
    }

    /// The actions on each orbit's blocks, from the coarsest system down to the points.
    fn quotients(generators: &[Self], random: &mut Random) -> Vec<Quotient<Self>> {
        let degree = generators.first().map_or(0, Perm::degree);
        let mut quotients: Vec<Quotient<Self>> = Vec::new();
        for orbit in orbits(degree, generators).into_iter().filter(|orbit| orbit.len() > 1) {
            let start = quotients.len();
            let mut system = Some(orbit.into_iter().map(|point| vec![point]).collect::<Vec<_>>());
            while let Some(blocks) = system {
                let on_blocks = action_on(degree, &blocks);
                let images: Vec<Perm> = generators.iter().map(&on_blocks).collect();
                let all: Vec<Point> = (0..blocks.len()).collect();
                let join =
                    |parts: Vec<Point>| parts.iter().flat_map(|&at| &blocks[at]).copied().collect();
                system = block_system(&images, &all, random)
                    .map(|coarser| coarser.into_iter().map(join).collect());
                quotients.insert(start, on_blocks);
            }
        }
        quotients
    }

    fn generate(
        &self,
        generators: &[Self],
        _: &[Self],
        most: usize,
        random: &mut Random,
    ) -> Option<Box<dyn Members<Self>>> {
        let (mut chain, mut streak) = (Chain::trivial(self.degree()), 0);
        let mut source = Source::new(self, generators, random);
        while streak < PATIENCE {
            streak += 1;
            if let Some(residue) = chain.sift(source.next(random)) {
                chain.add_generator(residue);
                streak = 0;
            }
            if chain.levels.len() * self.degree() > most {
                return None;
            }
        }
        Some(Box::new(RandomChain { group: Group::Chain(chain), generators: generators.to_vec() }))
    }
}

/// A chain that is verified only on request: with a long base that takes far longer than the method.
struct RandomChain {
    group: Group,
    generators: Vec<Perm>,
}

impl Members<Perm> for RandomChain {
    fn size(&self) -> BigUint {
        self.group.size()
    }

    fn has(&self, element: &Perm) -> bool {
        self.group.has(element)
    }

    fn is_certain(&self) -> bool {
        let degree = self.group.degree();
        let proved = || generated(degree, &self.generators, None, &mut seeded(0));
        self.group.base_length() <= SHORT_BASE
            && proved().is_ok_and(|group| group.size() == self.size())
    }
}

impl Members<Perm> for Group {
    fn size(&self) -> BigUint {
        self.order(0)
    }

    fn has(&self, element: &Perm) -> bool {
        self.contains(element)
    }
}

fn cycle_type(perm: &Perm) -> Vec<usize> {
    let mut lengths: Vec<usize> = perm.cycles().iter().map(Vec::len).collect();
    lengths.sort_unstable();
    lengths
}

/// The blocks were found from a sample of the group. Should an element break them, it gets the
/// identity, which wastes a little work and harms no result.
fn action_on(degree: usize, blocks: &[Vec<Point>]) -> Quotient<Perm> {
    let mut block_of = vec![None; degree];
    for (index, block) in blocks.iter().enumerate() {
        block.iter().for_each(|&point| block_of[point] = Some(index));
    }
    let leaders: Vec<Point> = blocks.iter().map(|block| block[0]).collect();
    Box::new(move |perm| {
        let mut taken = vec![false; leaders.len()];
        let images = leaders.iter().map(|&leader| {
            block_of[perm.image(leader)]
                .filter(|&image| !std::mem::replace(&mut taken[image], true))
        });
        let images: Option<Vec<Point>> = images.collect();
        images.map_or_else(|| Perm::identity(leaders.len()), Perm::from_images)
    })
}
