//! Coset representatives, kept as a tree of short words.

use crate::chain::Generator;
use crate::perm::Perm;

/// A Schreier tree whose vertices are numbered cosets, most often named by a block.
pub struct Transversal {
    root: usize,
    /// For each coset reached, the one it was reached from and by what.
    edges: Vec<Option<(usize, Generator)>>,
    reached: Vec<usize>,
}

impl Transversal {
    pub fn new(count: usize, root: usize) -> Self {
        Self { root, edges: vec![None; count], reached: vec![root] }
    }

    /// The breadth-first tree of `generators`, which move the cosets as `image` says.
    pub fn spanning(
        count: usize,
        root: usize,
        generators: &[Generator],
        image: impl Fn(usize, &Perm) -> usize,
    ) -> Self {
        let mut tree = Self::new(count, root);
        let mut next = 0;
        while let Some(&from) = tree.reached.get(next) {
            generators.iter().for_each(|by| tree.reach(from, by, image(from, by)));
            next += 1;
        }
        tree
    }

    /// Makes the tree `factor` times as large by the powers of `generator`, which normalizes the
    /// group of its labels. Repeated squaring keeps the words short for a large factor.
    pub fn multiply(
        &mut self,
        generator: &Generator,
        factor: usize,
        image: impl Fn(usize, &Perm, usize) -> usize,
    ) {
        let goal = self.len() * factor;
        let mut power = generator.clone();
        loop {
            let known = self.len();
            for index in 0..known.min(goal - known) {
                let from = self.reached[index];
                self.reach(from, &power, image(from, &power, known));
            }
            if self.len() == goal {
                return;
            }
            power = Generator::new(&*power * &power);
        }
    }

    fn reach(&mut self, from: usize, by: &Generator, to: usize) {
        if !self.contains(to) {
            self.edges[to] = Some((from, by.clone()));
            self.reached.push(to);
        }
    }

    pub fn len(&self) -> usize {
        self.reached.len()
    }

    /// The cosets, the root first.
    pub fn cosets(&self) -> &[usize] {
        &self.reached
    }

    pub fn contains(&self, coset: usize) -> bool {
        coset == self.root || self.edges[coset].is_some()
    }

    /// Multiplies `map` by the element that takes `coset` back to the root.
    pub fn divide(&self, mut coset: usize, map: &mut Perm) {
        while let Some((from, by)) = &self.edges[coset] {
            *map *= by.backward();
            coset = *from;
        }
    }
}
