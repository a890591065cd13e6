//! A walk down the tree of cosets that a chain defines.

use super::group::Group;
use crate::perm::{Perm, Point};

/// The coset G⁽ˡᵉᵛᵉˡ⁾·t: the elements that agree with t on the first `level` base points.
#[derive(Clone, Debug)]
pub struct Coset {
    group: Group,
    element: Perm,
    inverse: Perm,
    /// How to undo each level's narrowing.
    history: Vec<Undo>,
}

#[derive(Clone, Debug)]
enum Undo {
    Nothing,
    Restore { element: Perm, inverse: Perm },
    Unswap { image: Point },
}

impl Coset {
    /// The whole group.
    pub fn new(group: Group) -> Self {
        let element = Perm::identity(group.degree());
        Self { group, inverse: element.clone(), element, history: Vec::new() }
    }

    pub fn group(&self) -> &Group {
        &self.group
    }

    pub fn level(&self) -> usize {
        self.history.len()
    }

    pub fn is_single(&self) -> bool {
        self.level() == self.group.base_length()
    }

    /// The representative t.
    pub fn element(&self) -> &Perm {
        &self.element
    }

    pub fn inverse(&self) -> &Perm {
        &self.inverse
    }

    /// Where the coset's elements can send the next base point: the basic orbit, moved by t.
    pub fn images(&self) -> impl Iterator<Item = Point> + '_ {
        self.group.orbit(self.level()).iter().map(|&point| self.element.image(point))
    }

    /// Makes `point` the next base point, unless the elements all agree on it.
    pub fn branch_on(&mut self, point: Point) -> bool {
        self.group.set_base_point(self.level(), point)
    }

    /// Keeps the elements that send the next base point to `image`. If there are none, changes
    /// nothing and returns false.
    pub fn narrow(&mut self, image: Point) -> bool {
        let (level, image) = (self.level(), self.inverse.image(image));
        let undo = match &self.group {
            group if image == group.base_point(level) => Undo::Nothing,
            Group::Chain(chain) if chain.levels[level].tree.contains(image) => {
                let mut inverse = self.inverse.clone();
                chain.levels[level].tree.divide(image, &mut inverse);
                let element = std::mem::replace(&mut self.element, inverse.inverse());
                Undo::Restore { element, inverse: std::mem::replace(&mut self.inverse, inverse) }
            }
            Group::Giant(giant) if giant.moves(level, image) => {
                giant.swaps(level, image).for_each(|(a, b)| self.swap(a, b));
                Undo::Unswap { image }
            }
            _ => return false,
        };
        self.history.push(undo);
        true
    }

    /// Goes back up to the coset at `level`.
    pub fn widen(&mut self, level: usize) {
        while self.level() > level {
            match (self.history.pop(), &self.group) {
                (Some(Undo::Restore { element, inverse }), _) => {
                    (self.element, self.inverse) = (element, inverse);
                }
                (Some(Undo::Unswap { image }), Group::Giant(giant)) => {
                    giant.swaps(self.level(), image).rev().for_each(|(a, b)| self.swap(a, b));
                }
                _ => {}
            }
        }
    }

    /// Calls `visit` on the coset's elements for as long as it returns true.
    pub fn for_each(&mut self, mut visit: impl FnMut(&Perm) -> bool) {
        let top = self.level();
        let mut choices: Vec<usize> = Vec::new();
        loop {
            while !self.is_single() {
                choices.push(0);
                self.history.push(Undo::Nothing);
            }
            if !visit(&self.element) {
                return self.widen(top);
            }
            loop {
                let Some(choice) = choices.pop() else { return };
                self.widen(top + choices.len());
                if let Some(&point) = self.group.orbit(self.level()).get(choice + 1) {
                    self.narrow(self.element.image(point));
                    choices.push(choice + 1);
                    break;
                }
            }
        }
    }

    fn swap(&mut self, a: Point, b: Point) {
        self.inverse.swap_images(self.element.image(a), self.element.image(b));
        self.element.swap_images(a, b);
    }
}
