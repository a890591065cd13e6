//! Changing the base of a complete chain, with no Schreier generator and no random choice.

use std::collections::HashMap;
use std::rc::Rc;

use super::schreier_tree::{Generator, SchreierTree};
use super::stabilizer_chain::{Chain, Level};
use crate::perm::{Perm, Point};

impl Chain {
    /// Makes `point`, which G⁽ˡᵉᵛᵉˡ⁾ must move, the base point of `level`. Levels above stay.
    pub fn set_base_point(&mut self, level: usize, point: Point) {
        let tree = &self.levels[level].tree;
        if tree.root() == point {
            return;
        }
        let tail = self.below(level);
        let changed = if tree.contains(point) {
            tail.conjugated(&tree.element(point))
        } else {
            tail.with_first_base_point(point)
        };
        self.levels.truncate(level);
        self.levels.extend(changed.levels);
    }

    /// The chain of the stabilizer of `point`.
    pub fn stabilizer(&self, point: Point) -> Self {
        if self.generators(0).all(|generator| generator.fixes(point)) {
            return self.clone();
        }
        let mut changed = self.clone();
        changed.set_base_point(0, point);
        changed.below(1)
    }

    fn conjugated(&self, by: &Perm) -> Self {
        let mut made = HashMap::new();
        let mut conjugate = |generator: &Generator| {
            let fresh = || Generator::new(generator.conjugated(by));
            made.entry(generator.address()).or_insert_with(fresh).clone()
        };
        let levels = self.levels.iter().map(|level| {
            let generators = level.generators.iter().map(&mut conjugate).collect();
            Rc::new(Level { generators, tree: level.tree.conjugated(by, &mut conjugate) })
        });
        Self { degree: self.degree, levels: levels.collect() }
    }

    /// Lifts `point` from below the last level to above the first, one exchange at a time.
    fn with_first_base_point(&self, point: Point) -> Self {
        // The point's own level, and the generators of the group and of the point's stabilizer.
        let mut rising =
            Level { generators: Vec::new(), tree: SchreierTree::new(self.degree, point, &[]) };
        let (mut all, mut fixing) = (Vec::new(), Vec::new());
        let mut levels = Vec::new();
        for level in self.levels.iter().rev() {
            all.extend_from_slice(&level.generators);
            let grows = !level.generators.iter().all(|own| rising.tree.is_closed_under(own));
            if !grows && rising.tree.len() == 1 {
                fixing.extend_from_slice(&level.generators);
                levels.push(level.clone());
                continue;
            }
            let grown = grows.then(|| SchreierTree::new(self.degree, point, &all));
            let new_length = grown.as_ref().unwrap_or(&rising.tree).len();
            // Orbit–stabilizer, counted in both orders. The product can pass 32 bits.
            let length = level.tree.len() as u64 * rising.tree.len() as u64 / new_length as u64;
            if length > 1 {
                let exchanged = self.exchange(level, &rising.tree, length as usize, &mut fixing);
                levels.push(Rc::new(exchanged));
            }
            if let Some(tree) = grown {
                rising.tree = tree;
            }
        }
        rising.generators = rising.tree.labels().to_vec();
        levels.push(Rc::new(rising));
        levels.reverse();
        Self { degree: self.degree, levels }
    }

    /// The part of `level` that fixes the root of `rising`, a tree for the group below `level`.
    /// Its basic orbit is known to have `length` points. Its generators are added to `fixing`.
    fn exchange(
        &self,
        level: &Level,
        rising: &SchreierTree,
        length: usize,
        fixing: &mut Vec<Generator>,
    ) -> Level {
        let (root, inherited) = ([level.tree.root()], fixing.len());
        let mut tree = SchreierTree::new(self.degree, root[0], &[]);
        for &image in level.tree.orbit().iter().rev() {
            if tree.len() == length {
                break;
            }
            if tree.contains(image) {
                continue;
            }
            let detour = level.tree.pull_back(image, rising.root());
            if rising.contains(detour) {
                let mut inverse = level.tree.inverse_element(image);
                rising.divide(detour, &mut inverse);
                fixing.push(Generator::from_inverse(inverse));
                tree = SchreierTree::forest(self.degree, &root, fixing, length);
            }
        }
        Level { generators: fixing[inherited..].to_vec(), tree }
    }
}
