//! A permutation group with a proved stabilizer chain, stored or implied.

use std::rc::Rc;

use num_bigint::BigUint;
use rand::Rng;

use super::coset::Coset;
use super::deterministic::deterministic;
use super::giant::Giant;
use super::random::Random;
use super::schreier_sims::{self, OrderBound};
use super::schreier_tree::{Generator, SchreierTree};
use super::stabilizer_chain::Chain;
use crate::error::Result;
use crate::perm::{Perm, Point, orbit_numbers, orbits};

/// Up to this degree the deterministic algorithm is quick, and its strong generators are the ones
/// that a student would find by hand.
const SMALL_DEGREE: usize = 12;

/// A permutation group. `level` always names G⁽ˡᵉᵛᵉˡ⁾, the stabilizer of that many base points.
#[derive(Clone, Debug)]
pub enum Group {
    Chain(Chain),
    Giant(Giant),
}

impl Group {
    /// The group that `generators` generate. Its `order`, if known, saves verifying the chain.
    pub fn new(
        degree: usize,
        generators: &[Perm],
        order: Option<&BigUint>,
        random: &mut Random,
    ) -> Result<Self> {
        Self::with_bound(degree, generators, &mut |_| order.cloned(), random)
    }

    pub fn with_bound(
        degree: usize,
        generators: &[Perm],
        bound: OrderBound,
        random: &mut Random,
    ) -> Result<Self> {
        if degree <= SMALL_DEGREE {
            return Ok(Self::Chain(deterministic(degree, generators)));
        }
        schreier_sims::randomized(degree, generators, bound, random)
    }

    pub fn symmetric(degree: usize) -> Self {
        Self::Giant(Giant::new(degree, (0..degree).collect(), false))
    }

    pub fn is_giant(&self) -> bool {
        matches!(self, Self::Giant(_))
    }

    pub fn degree(&self) -> usize {
        match self {
            Self::Chain(chain) => chain.degree,
            Self::Giant(giant) => giant.degree(),
        }
    }

    pub fn base_length(&self) -> usize {
        match self {
            Self::Chain(chain) => chain.levels.len(),
            Self::Giant(giant) => giant.base_length(),
        }
    }

    /// The basic orbit of `level`, base point first.
    pub fn orbit(&self, level: usize) -> &[Point] {
        match self {
            Self::Chain(chain) => chain.levels[level].tree.orbit(),
            Self::Giant(giant) => giant.orbit(level),
        }
    }

    pub fn base_point(&self, level: usize) -> Point {
        self.orbit(level)[0]
    }

    pub fn order(&self, level: usize) -> BigUint {
        product((level..self.base_length()).map(|level| self.orbit(level).len()))
    }

    /// The order at `level`, if it is at most `limit`.
    pub fn order_up_to(&self, level: usize, limit: usize) -> Option<usize> {
        (level..self.base_length()).try_fold(1usize, |order, level| {
            order.checked_mul(self.orbit(level).len()).filter(|&order| order <= limit)
        })
    }

    pub fn contains(&self, perm: &Perm) -> bool {
        match self {
            Self::Chain(chain) => chain.sift(perm.clone()).is_none(),
            Self::Giant(giant) => giant.contains(perm),
        }
    }

    pub fn moves(&self, level: usize, point: Point) -> bool {
        match self {
            Self::Chain(chain) => chain.generators(level).any(|generator| !generator.fixes(point)),
            Self::Giant(giant) => giant.moves(level, point),
        }
    }

    pub fn generators(&self, level: usize) -> Vec<Generator> {
        match self {
            Self::Chain(chain) => chain.generator_list(level),
            Self::Giant(giant) => giant.generators(level).into_iter().map(Generator::new).collect(),
        }
    }

    /// The orbits, fixed points too, each sorted, in order of their least points.
    pub fn orbits(&self, level: usize) -> Vec<Vec<Point>> {
        orbits(self.degree(), self.generators(level).iter().map(|generator| &**generator))
    }

    /// A number for each point, shared by the points of one orbit.
    pub fn orbit_numbers(&self, level: usize) -> Vec<u32> {
        orbit_numbers(self.degree(), self.generators(level).iter().map(|generator| &**generator))
    }

    /// The whole group's orbits, shortest first. Those of one length stay in order of least point.
    pub fn orbits_by_length(&self) -> Vec<Vec<Point>> {
        let mut orbits = self.orbits(0);
        orbits.sort_by_key(Vec::len);
        orbits
    }

    /// Makes `point` the base point of `level`, keeping the levels above. If the stabilizer there
    /// fixes `point`, changes nothing and returns false.
    pub fn set_base_point(&mut self, level: usize, point: Point) -> bool {
        let moves = self.moves(level, point);
        match self {
            Self::Chain(chain) if moves => chain.set_base_point(level, point),
            Self::Giant(giant) if moves => giant.set_base_point(level, point),
            _ => {}
        }
        moves
    }

    /// Starts the base with `points`, less those that are redundant. Returns how many are used.
    pub fn set_base(&mut self, points: impl IntoIterator<Item = Point>) -> usize {
        points
            .into_iter()
            .fold(0, |used, point| used + usize::from(self.set_base_point(used, point)))
    }

    /// A uniformly random element.
    pub fn random_element(&self, random: &mut Random) -> Perm {
        let mut coset = Coset::new(self.clone());
        for level in 0..self.base_length() {
            let orbit = self.orbit(level);
            coset.narrow(coset.element().image(orbit[random.random_range(0..orbit.len())]));
        }
        coset.element().clone()
    }

    /// The Schreier tree of `level`. A giant's is a star, so only `most` of its points are made.
    pub fn tree(&self, level: usize, most: usize) -> SchreierTree {
        match self {
            Self::Chain(chain) => chain.levels[level].tree.clone(),
            Self::Giant(giant) => {
                let element = |&image: &Point| {
                    let mut element = Perm::identity(giant.degree());
                    giant.swaps(level, image).for_each(|(a, b)| element.swap_images(a, b));
                    Generator::new(element)
                };
                let labels: Vec<_> =
                    giant.orbit(level)[1..].iter().take(most).map(element).collect();
                SchreierTree::breadth_first(giant.degree(), &[self.base_point(level)], &labels, 2)
            }
        }
    }

    /// Regrows each tree from few generators, the top one from `typed`. Deeper trees are slower to
    /// use, but an orbit graph with two kinds of arrow can be read.
    pub fn simplify_trees(&mut self, typed: &[Perm]) {
        let Self::Chain(chain) = self else { return };
        for level in 0..chain.levels.len() {
            let (root, length) = (chain.levels[level].tree.root(), chain.levels[level].tree.len());
            let mut labels: Vec<Generator> = Vec::new();
            if level == 0 {
                labels.extend(typed.iter().cloned().map(Generator::new));
            }
            let grow = |labels: &[Generator]| {
                let grow =
                    if length <= 100 { SchreierTree::breadth_first } else { SchreierTree::forest };
                grow(chain.degree, &[root], labels, length)
            };
            let mut tree = grow(&labels);
            while let Some(next) = chain.generators(level).find(|next| !tree.is_closed_under(next))
            {
                labels.push(next.clone());
                tree = grow(&labels);
            }
            Rc::make_mut(&mut chain.levels[level]).tree = tree;
        }
    }
}

/// The product of many small numbers, by halves so that large factorials stay fast.
pub fn product(factors: impl IntoIterator<Item = usize>) -> BigUint {
    fn by_halves(factors: &[usize]) -> BigUint {
        if factors.len() <= 32 {
            return factors.iter().fold(BigUint::from(1u8), |product, &factor| product * factor);
        }
        let (low, high) = factors.split_at(factors.len() / 2);
        by_halves(low) * by_halves(high)
    }
    by_halves(&factors.into_iter().collect::<Vec<_>>())
}
