//! The recursion on any permutation group. It is always right, and polynomial when the primitive
//! groups that it meets are small.

use num_bigint::BigUint;

use super::blocks::Blocks;
use super::divide::{Divisible, Recursion};
use super::event::Event;
use super::plan::{Node, Walk};
use super::relation::{Colouring, Relation};
use super::transversal::Transversal;
use crate::chain::{Generator, Group, Random};
use crate::error::{Error, Result};
use crate::perm::{Classes, Perm, Point};
use crate::trace::Observer;

/// The recursion can be as deep as there are points, and builds a chain at each depth.
const MOST_POINTS: usize = 512;

/// The coset S·`element`, where the `generators` make a group S of that `order`.
#[derive(Clone, Debug)]
pub struct Solutions {
    pub generators: Vec<Perm>,
    pub order: BigUint,
    pub element: Perm,
}

/// A set as a colouring.
pub fn set_colours(degree: usize, set: &[Point]) -> Vec<u32> {
    let mut colours = vec![0; degree];
    set.iter().for_each(|&point| colours[point] = 1);
    colours
}

/// The elements of `group` that keep the colour of every point.
pub fn colour_stabilizer(
    group: &Group,
    colours: &[u32],
    random: &Random,
    observer: &mut impl Observer<Event>,
) -> Result<Solutions> {
    Ok(stabilize(group, colours, random, observer)?.0)
}

/// The elements of `group` that take the colouring `from` to `to`, if there are any. There are two
/// trees of events: that of the stabilizer of `from`, and the walk through it with `to`.
pub fn colour_transporter(
    group: &Group,
    from: &[u32],
    to: &[u32],
    random: &Random,
    observer: &mut impl Observer<Event>,
) -> Result<Option<Solutions>> {
    let (stabilizer, root) = stabilize(group, from, random, observer)?;
    let mut walk = Walk { relation: &Colouring(from), observer };
    let back = walk.whole(&root, &Colouring(to), Perm::identity(group.degree()));
    Ok(back.map(|back| Solutions { element: back.inverse(), ..stabilizer }))
}

fn stabilize(
    group: &Group,
    colours: &[u32],
    random: &Random,
    observer: &mut impl Observer<Event>,
) -> Result<(Solutions, Node)> {
    if group.degree() > MOST_POINTS {
        return Err(Error::new(format!("Luks's method takes at most {MOST_POINTS} points.")));
    }
    let element = Perm::identity(group.degree());
    let whole = Generated {
        generators: group.generators(0),
        order: group.order(0),
        random: random.clone(),
    };
    let relation = &Colouring(colours);
    let mut recursion = Recursion { relation, identity: &element, observer };
    let (kept, root) = recursion.stabilize(whole, &relation.tuples(&element), None);
    let generators = kept.generators.iter().map(|generator| Perm::clone(generator)).collect();
    Ok((Solutions { generators, order: kept.order, element }, root))
}

/// Generators with their order, which proves each chain that is built of them.
struct Generated {
    generators: Vec<Generator>,
    order: BigUint,
    random: Random,
}

impl Divisible for Generated {
    fn generators(&self) -> &[Generator] {
        &self.generators
    }

    fn order(&self) -> &BigUint {
        &self.order
    }

    /// The blocks become further points, and the one to be fixed becomes the first base point.
    fn block_stabilizer(mut self, blocks: &Blocks, block: usize) -> (Self, Transversal) {
        let image = |block, by: &Perm| blocks.image(block, by);
        let cosets = Transversal::spanning(blocks.count(), block, &self.generators, image);
        let degree = self.generators[0].degree();
        let members: Vec<Point> = (0..degree).filter(|&point| blocks.of(point) == block).collect();
        // A block of one point needs no stand-in, and so a symmetric group is still seen to be one.
        let (extra, point) = match members[..] {
            [point] => (0, point),
            _ => (blocks.count(), degree + block),
        };
        let widen = |by: &Generator| {
            Perm::from_images(by.images().chain((0..extra).map(|block| degree + image(block, by))))
        };
        let wide: Vec<Perm> = self.generators.iter().map(widen).collect();
        let mut group = Group::new(degree + extra, &wide, Some(&self.order), &mut self.random)
            .expect("a chain on twice the most points is within the limit on chains");
        group.set_base_point(0, point);
        let narrow = |by: Generator| Generator::new(Perm::from_images(by.images().take(degree)));
        self.generators = group.generators(1).into_iter().map(narrow).collect();
        self.order /= cosets.len();
        (self, cosets)
    }

    fn subgroup(self, blocks: &Blocks) -> (Self, Transversal) {
        self.block_stabilizer(blocks, 0)
    }

    /// Tries one block of each orbit of the solutions found so far.
    fn extend(
        &mut self,
        blocks: &Blocks,
        cosets: &Transversal,
        mut solve: impl FnMut(usize) -> Option<Perm>,
    ) -> usize {
        let mut orbits = Classes::new(blocks.count());
        let (mut tried, mut merged) = (vec![0], 0);
        for &block in cosets.cosets() {
            for generator in &self.generators[merged..] {
                for block in 0..blocks.count() {
                    orbits.merge(block, blocks.image(block, generator));
                }
            }
            merged = self.generators.len();
            if tried.iter().all(|&known| !orbits.together(known, block)) {
                match solve(block) {
                    Some(solution) => self.generators.push(Generator::new(solution)),
                    None => tried.push(block),
                }
            }
        }
        let image = |block, by: &Perm| blocks.image(block, by);
        let solved = Transversal::spanning(blocks.count(), 0, &self.generators, image).len();
        self.order *= solved;
        solved
    }
}
