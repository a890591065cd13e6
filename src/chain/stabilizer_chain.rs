//! The chain G = G⁽⁰⁾ ≥ G⁽¹⁾ ≥ … ≥ 1, where G⁽ⁱ⁾ fixes the first i base points.

use std::rc::Rc;

use super::schreier_tree::{Generator, SchreierTree};
use crate::perm::{Perm, Point};
use crate::trace::{Observer, Silent};

/// One step G⁽ⁱ⁾ ≥ G⁽ⁱ⁺¹⁾ of a chain.
#[derive(Clone, Debug)]
pub struct Level {
    /// With the generators of the levels below, these generate G⁽ⁱ⁾.
    pub generators: Vec<Generator>,
    /// The basic orbit, rooted at the base point. It has at least two points.
    pub tree: SchreierTree,
}

/// A base and strong generating set. Clones share their levels.
#[derive(Clone, Debug)]
pub struct Chain {
    pub degree: usize,
    pub levels: Vec<Rc<Level>>,
}

/// A sift passes a level: the base point went to `image`, and dividing by u(image) leaves `rest`.
#[derive(Clone, Debug)]
pub struct Division {
    pub image: Point,
    pub rest: Perm,
}

impl Chain {
    pub fn trivial(degree: usize) -> Self {
        Self { degree, levels: Vec::new() }
    }

    /// The chain of G⁽ˡᵉᵛᵉˡ⁾.
    pub fn below(&self, level: usize) -> Self {
        Self { degree: self.degree, levels: self.levels[level..].to_vec() }
    }

    /// The strong generators of G⁽ˡᵉᵛᵉˡ⁾.
    pub fn generators(&self, level: usize) -> impl Iterator<Item = &Generator> {
        self.levels[level..].iter().flat_map(|level| &level.generators)
    }

    pub fn generator_list(&self, level: usize) -> Vec<Generator> {
        self.generators(level).cloned().collect()
    }

    /// Divides `perm` by a transversal element at each level, for as long as there is one.
    /// Returns what is left, unless that is the identity and so `perm` lies in the group.
    pub fn sift(&self, perm: Perm) -> Option<Perm> {
        self.sift_observed(perm, &mut Silent)
    }

    pub fn sift_observed(
        &self,
        mut perm: Perm,
        observer: &mut impl Observer<Division>,
    ) -> Option<Perm> {
        for level in &self.levels {
            let image = perm.image(level.tree.root());
            if !level.tree.contains(image) {
                return Some(perm);
            }
            level.tree.divide(image, &mut perm);
            observer.report(|| Division { image, rest: perm.clone() });
        }
        (!perm.is_identity()).then_some(perm)
    }

    /// Adds a strong generator, other than the identity, at the first base point that it moves,
    /// and returns that level. Every basic orbit is left closed under its level's generators.
    pub fn add_generator(&mut self, perm: Perm) -> usize {
        let generator = Generator::new(perm);
        let moves_base = |level: &Rc<Level>| !generator.fixes(level.tree.root());
        let home = self.levels.iter().position(moves_base).unwrap_or_else(|| {
            let tree = SchreierTree::new(self.degree, self.next_base_point(&generator), &[]);
            self.levels.push(Rc::new(Level { generators: Vec::new(), tree }));
            self.levels.len() - 1
        });
        Rc::make_mut(&mut self.levels[home]).generators.push(generator.clone());
        for level in 0..=home {
            if !self.levels[level].tree.is_closed_under(&generator) {
                self.regrow_tree(level, self.degree);
            }
        }
        home
    }

    /// Grows a level's tree afresh from all its generators. The orbit has at `most` so many points.
    pub fn regrow_tree(&mut self, level: usize, most: usize) {
        let root = [self.levels[level].tree.root()];
        let tree = SchreierTree::forest(self.degree, &root, &self.generator_list(level), most);
        Rc::make_mut(&mut self.levels[level]).tree = tree;
    }

    /// Staying within the last basic orbit lets verification reuse the next level as it is.
    fn next_base_point(&self, generator: &Perm) -> Point {
        let in_last_orbit =
            |&point: &Point| self.levels.last().is_none_or(|last| last.tree.contains(point));
        let mut moved = generator.moved_points();
        generator.moved_points().find(in_last_orbit).or_else(|| moved.next()).unwrap_or_default()
    }
}
