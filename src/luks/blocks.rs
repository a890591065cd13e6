//! Block systems on one orbit.

use super::relation::Tuple;
use crate::chain::Generator;
use crate::perm::{Classes, Perm, Point};

const OUTSIDE: u32 = u32::MAX;

/// A partition of an orbit that the group keeps. Blocks are numbered from 0.
pub struct Blocks {
    number: Vec<u32>,
    /// A point of each block.
    leaders: Vec<Point>,
}

impl Blocks {
    /// The blocks on which `name` is constant. Names are less than `degree`.
    pub fn named(degree: usize, orbit: &[Point], mut name: impl FnMut(Point) -> usize) -> Self {
        let mut blocks = Self { number: vec![OUTSIDE; degree], leaders: Vec::new() };
        let mut number_of_name = vec![OUTSIDE; degree];
        for &point in orbit {
            let number = &mut number_of_name[name(point)];
            if *number == OUTSIDE {
                *number = blocks.leaders.len() as u32;
                blocks.leaders.push(point);
            }
            blocks.number[point] = *number;
        }
        blocks
    }

    /// Two or more blocks on which the group is primitive.
    ///
    /// The first point's block takes in one point after another, unless the whole orbit would
    /// follow. Its images under the generators go first: from the foot of a polycyclic sequence up,
    /// they are the likeliest to be near it.
    pub fn maximal(degree: usize, generators: &[Generator], orbit: &[Point]) -> Self {
        let moves = |generator: &&Generator| orbit.iter().any(|&point| !generator.fixes(point));
        let generators: Vec<&Generator> = generators.iter().filter(moves).collect();
        let first = orbit[0];
        let mut classes = Classes::new(degree);
        let mut refused: Vec<Point> = Vec::new();
        let near = generators.iter().map(|generator| generator.image(first));
        for point in near.chain(orbit.iter().copied()) {
            let count = orbit.len() / classes.size(first);
            if (2..=count.isqrt()).all(|factor| !count.is_multiple_of(factor)) {
                break;
            }
            if refused.iter().chain([&first]).any(|&known| classes.together(known, point)) {
                continue;
            }
            match coarsened(classes.clone(), &generators, [first, point], orbit.len() / 2) {
                Some(coarser) => classes = coarser,
                None => refused.push(point),
            }
        }
        Self::named(degree, orbit, |point| classes.leader(point))
    }

    /// The parts of these blocks that lie in `orbit`, an orbit of a subgroup.
    pub fn within(&self, orbit: &[Point]) -> Self {
        Self::named(self.number.len(), orbit, |point| self.of(point))
    }

    pub fn count(&self) -> usize {
        self.leaders.len()
    }

    pub fn of(&self, point: Point) -> usize {
        self.number[point] as usize
    }

    pub fn image(&self, block: usize, by: &Perm) -> usize {
        self.of(by.image(self.leaders[block]))
    }

    /// For each block, how many of `tuples` have a point of it in `place` once moved by `map`.
    pub fn weights(&self, tuples: &[Tuple], place: usize, map: &Perm) -> Vec<usize> {
        let mut weights = vec![0; self.count()];
        for tuple in tuples {
            weights[self.of(map.image(tuple.points()[place]))] += 1;
        }
        weights
    }
}

/// The finest invariant partition above `classes` that joins `pair`, if no class exceeds `most`.
fn coarsened(
    mut classes: Classes,
    generators: &[&Generator],
    pair: [Point; 2],
    most: usize,
) -> Option<Classes> {
    let mut merged = Vec::from_iter(classes.merge(pair[0], pair[1]));
    while let Some((a, b)) = merged.pop() {
        if classes.size(a) > most {
            return None;
        }
        merged.extend(generators.iter().filter_map(|g| classes.merge(g.image(a), g.image(b))));
    }
    Some(classes)
}
